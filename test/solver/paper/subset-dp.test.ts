import fc from 'fast-check';
import { brokenRules } from '../../../src/model/broken-rules';
import { readProblem } from '../../../src/model/reading/read-problem';
import { valueOf } from '../../../src/model/goals';
import { Random } from '../../../src/solver/random';
import { subsetDp } from '../../../src/solver/paper/subset-dp';
import { bestValue } from '../../support/exhaustive';
import { names, problems, versus } from '../../support/problems';
import { fieldWith, matchesOfSomeBracket } from './fields';
import { cancelledAt, provenValue } from './verdicts';

const everyPair = (count: number) =>
  names(count).flatMap((_, a) => names(a).map((_, b) => versus(a + 1, b + 1, { weight: 1 + ((a * b) % 7) })));

describe('SUBSET_DP', () => {
  it('agrees with exhaustive search under weights, byes, rounds, champions, seeds and groups', async () => {
    const agrees = fc.asyncProperty(problems(), async (file) => {
      const problem = readProblem(file);
      expect(await provenValue(subsetDp, problem)).toBe(bestValue(problem));
    });
    await fc.assert(agrees, { seed: 1, numRuns: 500 });
  });

  it('plays the most demands when every weight is 1', async () => {
    // The favourite has only four matches to play.
    const rivalries = [2, 3, 4, 5, 6, 7].map((rank) => versus(1, rank));
    const problem = readProblem({ players: names(16), rivalries, goal: 'MAX_WEIGHT' });
    expect(await provenValue(subsetDp, problem)).toBe(4);
  });

  it('finds the bracket that a field of 16 was planted with, among lighter rivalries', async () => {
    const random = new Random(2);
    const field = fieldWith(random, 16, 40);
    const planted = matchesOfSomeBracket(random, field, 1, 0.5).map((match) => ({ ...match, weight: 8 }));
    const isPlanted = ({ players }) =>
      planted.some((match) => match.players.every((name) => players.includes(name)));
    const rivalries = [...planted, ...everyPair(16).filter((pair) => !isPlanted(pair))];
    expect(await provenValue(subsetDp, readProblem({ ...field, rivalries, goal: 'MAX_WEIGHT' }))).toBe(
      15 * 8,
    );
  });

  it.each([
    ['TOP_RANKED', null],
    ['ANY', 1],
  ])('lets the favourite play in round 1 of 9 players only if byes are free: %s', async (byes, value) => {
    const problem = readProblem({ players: names(9), rivalries: [versus(1, 9, { round: 1 })], byes });
    expect(await provenValue(subsetDp, problem)).toBe(value);
  });

  it('leaves its best bracket in the context when it is cancelled', async () => {
    const problem = readProblem({
      players: names(16),
      rivalries: everyPair(16),
      goal: 'MAX_WEIGHT',
      seeds: 4,
    });
    const { context } = cancelledAt(2000);
    expect(await subsetDp.run(problem, context)).toEqual({ status: 'STOPPED' });
    expect(brokenRules(problem, context.best.slots)).toEqual([]);
    expect(context.best.value).toBe(valueOf(problem, context.best.slots));
  });
});
