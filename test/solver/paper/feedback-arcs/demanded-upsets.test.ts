import fc from 'fast-check';
import { readProblem } from '../../../../src/model/reading/read-problem';
import { demandedUpsets } from '../../../../src/solver/paper/feedback-arcs/demanded-upsets';
import { subsetDp } from '../../../../src/solver/paper/subset-dp';
import { Random } from '../../../../src/solver/random';
import { bestValue } from '../../../support/exhaustive';
import { names, problems } from '../../../support/problems';
import { matchesOfSomeBracket, withUpsetsDemanded } from '../fields';
import { cancelledAt, provenValue } from '../verdicts';

const demanded = (playerCounts: number[]) =>
  problems({ playerCounts, goals: ['ALL'], rounds: 'exact', rules: false, mostUpsets: 5 }).map((file) =>
    readProblem(withUpsetsDemanded(file)),
  );

describe('DEMANDED_UPSETS', () => {
  it('agrees with exhaustive search', async () => {
    const agrees = fc.asyncProperty(demanded([2, 4, 8, 8, 8]), async (problem) => {
      expect(await provenValue(demandedUpsets, problem)).toBe(bestValue(problem));
    });
    await fc.assert(agrees, { seed: 1, numRuns: 250 });
  });

  it('agrees with SUBSET_DP on 16 players', async () => {
    const agrees = fc.asyncProperty(demanded([16]), async (problem) => {
      expect(await provenValue(demandedUpsets, problem)).toBe(await provenValue(subsetDp, problem));
    });
    await fc.assert(agrees, { seed: 2, numRuns: 150 });
  });

  it.each([1, 2, 3, 4, 5])(
    'guesses only the rounds of two upsets among 256 players: seed %i',
    async (seed) => {
      const random = new Random(seed);
      const players = names(256);
      const rivalries = matchesOfSomeBracket(random, { players }, 0.9, 0);
      const upsets = rivalries.slice(0, 2).map(({ players: [winner, loser] }) => [loser, winner]);
      const problem = readProblem({ players, upsets, rivalries });
      const { context } = cancelledAt(2 + 8 + 8 * 8);
      expect((await demandedUpsets.run(problem, context)).status).not.toBe('STOPPED');
    },
  );
});
