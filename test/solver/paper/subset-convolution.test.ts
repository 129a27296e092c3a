import fc from 'fast-check';
import { readProblem } from '../../../src/model/reading/read-problem';
import { subsetConvolution } from '../../../src/solver/paper/subset-convolution';
import { subsetDp } from '../../../src/solver/paper/subset-dp';
import { bestValue } from '../../support/exhaustive';
import { problems } from '../../support/problems';
import { provenValue } from './verdicts';

describe('SUBSET_CONVOLUTION', () => {
  it('agrees with exhaustive search under rounds, champions, seeds and groups', async () => {
    const agrees = fc.asyncProperty(
      problems({ playerCounts: [2, 4, 8, 8], goals: ['ALL'] }),
      async (file) => {
        const problem = readProblem(file);
        expect(await provenValue(subsetConvolution, problem)).toBe(bestValue(problem));
      },
    );
    await fc.assert(agrees, { seed: 1, numRuns: 300 });
  });

  it('agrees with SUBSET_DP on 16 players', async () => {
    const answers = new Set();
    const agrees = fc.asyncProperty(problems({ playerCounts: [16], goals: ['ALL'] }), async (file) => {
      const problem = readProblem(file);
      const value = await provenValue(subsetConvolution, problem);
      expect(value).toBe(await provenValue(subsetDp, problem));
      answers.add(value !== null);
    });
    await fc.assert(agrees, { seed: 2, numRuns: 12 });
    expect(answers).toEqual(new Set([true, false]));
  });
});
