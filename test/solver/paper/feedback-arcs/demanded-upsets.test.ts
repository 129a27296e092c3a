import fc from 'fast-check';
import { brokenRules } from '../../../../src/model/broken-rules';
import { readProblem } from '../../../../src/model/reading/read-problem';
import { toArborescence, toSlots } from '../../../../src/solver/paper/arborescence';
import { demandedUpsets } from '../../../../src/solver/paper/feedback-arcs/demanded-upsets';
import { GreedyPass } from '../../../../src/solver/paper/feedback-arcs/greedy-pass';
import { Guess } from '../../../../src/solver/paper/feedback-arcs/guess';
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

  it('is never shown a match that goes against the predictions, whatever rounds it guesses', () => {
    let trees = 0;
    const isTrue = fc.property(demanded([8, 16, 32]), (problem) => {
      const guess = Guess.of(problem);
      if (!guess) return;
      const open = problem.predictions.upsets.filter(({ loser }) => guess.isUpsetOpen(loser));
      const tryFrom = (index: number) => {
        if (index < open.length) {
          const heights = guess.upsetsOf(open[index].loser, []);
          while (!heights.next().done) tryFrom(index + 1);
          return;
        }
        const tree = new GreedyPass(guess).run();
        if (!tree) return;
        trees++;
        expect(brokenRules(problem, toSlots(tree))).toEqual([]);
        expect(toArborescence(problem, toSlots(tree)).conqueror).toEqual(tree.conqueror);
      };
      tryFrom(0);
    });
    fc.assert(isTrue, { seed: 3, numRuns: 150 });
    expect(trees).toBeGreaterThan(100);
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
