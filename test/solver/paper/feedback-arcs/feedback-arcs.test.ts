import fc from 'fast-check';
import { brokenRules } from '../../../../src/model/broken-rules';
import { readProblem } from '../../../../src/model/reading/read-problem';
import { exitRounds } from '../../../../src/solver/exit-rounds/exit-rounds';
import { feedbackArcs } from '../../../../src/solver/paper/feedback-arcs/feedback-arcs';
import { subsetDp } from '../../../../src/solver/paper/subset-dp';
import { Random } from '../../../../src/solver/random';
import { bestValue } from '../../../support/exhaustive';
import { names, problems, versus, type Shape } from '../../../support/problems';
import { beating, fieldWith, matchesOfSomeBracket, relisted } from '../fields';
import { cancelledAt, hasBracket, provenValue } from '../verdicts';
import { bracketByPapersGuess } from './papers-guess';

const PLAIN: Shape = { goals: ['ALL'], rounds: 'exact', rules: false };
const NINE_UPSETS = [
  beating(3, 1),
  ...[20, 25, 30, 35, 40, 45, 50, 55].map((rank) => beating(rank + 4, rank)),
];

/** Most matches of one bracket are demanded, and then a few results are turned round: a near thing either way. */
function nearThing(seed: number, playerCount: number, upsetCount: number) {
  const random = new Random(seed);
  const players = names(playerCount);
  const matches = random.shuffle(matchesOfSomeBracket(random, { players }, 1, random.pick([0, 0.5, 1])));
  const upsets = matches.slice(0, upsetCount).map(({ players: [winner, loser] }) => [loser, winner]);
  return readProblem({ players, upsets, rivalries: matches.slice(upsetCount + random.below(4)) });
}

describe('FEEDBACK_ARCS', () => {
  it('agrees with exhaustive search, with any upsets, rounds for some demands, and a champion or none', async () => {
    const champions = fc.constantFrom(undefined, undefined, 'P1', 'P2');
    const agrees = fc.asyncProperty(
      problems({ ...PLAIN, playerCounts: [2, 4, 8, 8, 8] }),
      champions,
      async (file, champion) => {
        const problem = readProblem({ ...file, champion });
        expect(await provenValue(feedbackArcs, problem)).toBe(bestValue(problem));
      },
    );
    await fc.assert(agrees, { seed: 1, numRuns: 400 });
  });

  it('agrees with SUBSET_DP on 16 players', async () => {
    const agrees = fc.asyncProperty(
      problems({ ...PLAIN, playerCounts: [16], mostUpsets: 12 }),
      async (file) => {
        const problem = readProblem(file);
        expect(await provenValue(feedbackArcs, problem)).toBe(await provenValue(subsetDp, problem));
      },
    );
    await fc.assert(agrees, { seed: 2, numRuns: 150 });
  });

  it.each([
    ['SUBSET_DP', 16, subsetDp],
    ['EXIT_ROUNDS', 32, exitRounds],
  ])(
    'agrees with %s on %i players, where the upsets spoil the obvious bracket',
    async (_, playerCount, other) => {
      const answers = new Set();
      for (let seed = 0; seed < 150; seed++) {
        const problem = nearThing(seed, playerCount, 1 + (seed % 5));
        const answer = await hasBracket(feedbackArcs, problem);
        expect([seed, answer]).toEqual([seed, await hasBracket(other, problem)]);
        answers.add(answer);
      }
      expect(answers).toEqual(new Set([true, false]));
    },
  );

  it.each([
    [8, 2],
    [32, 1],
    [64, 1],
  ])("agrees with the paper's own guess on %i players and %i upsets", async (playerCount, upsetCount) => {
    const answers = new Set();
    for (let seed = 0; seed < 30; seed++) {
      const problem = nearThing(seed, playerCount, upsetCount);
      const slots = bracketByPapersGuess(problem);
      if (slots) expect(brokenRules(problem, slots)).toEqual([]);
      expect([seed, await hasBracket(feedbackArcs, problem)]).toEqual([seed, slots !== undefined]);
      answers.add(slots !== undefined);
    }
    expect(answers).toEqual(new Set([true, false]));
  });

  it.each([0, 0.5, 1])(
    'finds a planted bracket of 1,024 players, with a share of %d in given rounds',
    async (timed) => {
      const random = new Random(3);
      const field = fieldWith(random, 1024, 3);
      const rivalries = matchesOfSomeBracket(random, field, 0.8, timed);
      expect(await provenValue(feedbackArcs, readProblem({ ...field, rivalries }))).toBe(rivalries.length);
    },
  );

  it('keeps a demand without a round off the height of a stronger sibling that has one', async () => {
    const problem = readProblem({ players: names(4), rivalries: [versus(1, 2, { round: 1 }), versus(1, 3)] });
    expect(await hasBracket(feedbackArcs, problem)).toBe(true);
  });

  it('ranks a badly listed field afresh, and so needs few steps for its thousands of upsets', async () => {
    const random = new Random(4);
    const field = fieldWith(random, 128, 2);
    const problem = readProblem(
      relisted(random, { ...field, rivalries: matchesOfSomeBracket(random, field, 0.8, 0.3) }),
    );
    expect(problem.predictions.upsets.length).toBeGreaterThan(3000);
    const verdict = await feedbackArcs.run(problem, cancelledAt(1000).context);
    expect(verdict.status === 'OPTIMAL' && brokenRules(problem, verdict.slots)).toEqual([]);
  });

  it.each([
    ['a player who loses twice', { rivalries: [versus(1, 4), versus(2, 4)] }],
    ['a champion who loses', { rivalries: [versus(2, 3)], champion: 'P3' }],
    ['a circle of demands', { rivalries: [versus(1, 2), versus(2, 3), versus(3, 1)] }],
    ['more demands than rounds', { rivalries: [11, 12, 13, 14, 15, 16, 17].map((rank) => versus(2, rank)) }],
  ])('refutes %s before it guesses about any upset', async (_, rules) => {
    const problem = readProblem({ players: names(64), upsets: NINE_UPSETS, ...rules });
    expect(await feedbackArcs.run(problem, cancelledAt(200).context)).toEqual({ status: 'INFEASIBLE' });
  });

  it('tries every round for the one upset that matters before it tries the others together', async () => {
    const problem = readProblem({ players: names(64), upsets: NINE_UPSETS, champion: 'P3' });
    expect((await feedbackArcs.run(problem, cancelledAt(2000).context)).status).toBe('OPTIMAL');
  });
});
