import fc from 'fast-check';
import { standardDraw } from '../../../src/model/bracket';
import { brokenRules, isBracket } from '../../../src/model/broken-rules';
import { playOut } from '../../../src/model/play-out';
import { GOALS } from '../../../src/model/problem-file';
import { readProblem } from '../../../src/model/reading/read-problem';
import { valueOf } from '../../../src/model/goals';
import { Annealer } from '../../../src/solver/annealing/annealer';
import { BracketTree } from '../../../src/solver/local-search/bracket-tree';
import { balance } from '../../../src/solver/balance/balance';
import { compareImbalance, Seeding } from '../../../src/solver/balance/seeding';
import { SearchContext } from '../../../src/solver/search-context';
import { Random } from '../../../src/solver/random';
import { names, problems, versus } from '../../support/problems';

const context = (options = {}) => new SearchContext({ seconds: 60, ...options });
const inRankOrder = (count) => Array.from({ length: count }, (_, rank) => rank);
const imbalanceOf = (problem, slots) => new Seeding(new BracketTree(problem, slots)).imbalance;
const isSpread = (problem, slots, top) =>
  brokenRules(readProblem({ players: problem.players, seeds: top, byes: 'ANY' }), slots).length === 0;

function someBracket(problem) {
  const search = context();
  new Annealer(problem, search).advance(4000);
  return search.best?.slots;
}

test.each(GOALS)('under %s it loses no value, breaks no rule, and leaves no draw less balanced', (goal) => {
  fc.assert(
    fc.property(problems({ playerCounts: [2, 3, 6, 8, 13, 16, 27, 40], goals: [goal] }), (file) => {
      // Ratings in steps of 200 give equals, who may change places under a chance goal.
      const players = file.players.map(({ name, rating }) => ({ name, rating: rating - (rating % 200) }));
      const problem = readProblem({ ...file, players });
      const found = someBracket(problem);
      fc.pre(found !== undefined);
      const slots = balance(problem, found, context());
      expect(isBracket(problem, slots)).toBe(true);
      expect(brokenRules(problem, slots)).toEqual([]);
      expect(valueOf(problem, slots)).toBeGreaterThanOrEqual(valueOf(problem, found) * (1 - 1e-12));
      expect(compareImbalance(imbalanceOf(problem, slots), imbalanceOf(problem, found))).toBeLessThanOrEqual(
        0,
      );
    }),
    { seed: 8, numRuns: 25 },
  );
});

test.each([2, 4, 16, 128])('gives %i players without rivalries the standard draw', (count) => {
  const problem = readProblem({ players: names(count) });
  expect(balance(problem, inRankOrder(count), context())).toEqual(standardDraw(count, count));
});

test('changes the standard draw no more than one derby needs', () => {
  const problem = readProblem({ players: names(16), rivalries: [versus(1, 15, { round: 1 })] });
  const found = [0, 14, ...inRankOrder(16).filter((rank) => rank !== 0 && rank !== 14)];
  expect(balance(problem, found, context())).toEqual([0, 14, 7, 8, 3, 12, 4, 11, 1, 15, 6, 9, 2, 13, 5, 10]);
});

test('puts a derby of the best two in the final', () => {
  const problem = readProblem({ players: names(64), rivalries: [versus(1, 2), versus(40, 41)] });
  const found = [0, 1, 39, 40, ...inRankOrder(64).filter((rank) => ![0, 1, 39, 40].includes(rank))];
  expect(isSpread(problem, balance(problem, found, context()), 16)).toBe(true);
});

test('spreads the others when the best two must meet at once', () => {
  const problem = readProblem({ players: names(32), rivalries: [versus(1, 2, { round: 1 })] });
  const slots = balance(problem, inRankOrder(32), context());
  expect([...imbalanceOf(problem, slots)].slice(0, 4)).toEqual([1, 1, 1, 1]);
});

test('gives free byes to the strongest who can have them, and writes each beneath its player', () => {
  const problem = readProblem({ players: names(6), rivalries: [versus(1, 6, { round: 1 })], byes: 'ANY' });
  const slots = balance(problem, [5, 0, 1, 2, null, 3, null, 4], context());
  expect(slots.slice(0, 2)).toEqual([0, 5]);
  expect(slots[slots.indexOf(1) + 1]).toBeNull();
  expect(slots[slots.indexOf(2) + 1]).toBeNull();
});

test('trades a rivalry for another of its weight that leaves the better draw', () => {
  const rivalries = [versus(1, 2, { round: 1 }), versus(1, 15, { round: 1 })];
  const problem = readProblem({ players: names(16), rivalries, goal: 'MAX_WEIGHT' });
  expect(isSpread(problem, balance(problem, inRankOrder(16), context()), 8)).toBe(true);
});

test('spreads the players on whom no chance depends', () => {
  const players = names(32).map((name, rank) => ({ name, rating: 2000 - 10 * rank }));
  const problem = readProblem({ players, rivalries: [versus(31, 32)], goal: 'MAX_EXPECTED_WEIGHT' });
  expect(isSpread(problem, balance(problem, inRankOrder(32), context()), 8)).toBe(true);
});

test.each([
  [4, 3, 8],
  [8, 4, 8],
  [16, 4, 16],
])(
  'no lower seed has an easier first match for nothing, with %i groups of four',
  (groups, untilRound, seeds) => {
    const random = new Random(groups);
    const labels = [0, 1, 2, 3].flatMap(() => random.shuffle(inRankOrder(groups)));
    const players = names(4 * groups).map((name, rank) => ({ name, labels: { group: `${labels[rank]}` } }));
    const problem = readProblem({ players, seeds, apart: [{ label: 'group', untilRound }] });
    const slots = balance(problem, someBracket(problem), context());
    const opponentOf = (rank) => slots[slots.indexOf(rank) ^ 1];
    const swapped = (a, b) => slots.map((rank) => (rank === a ? b : rank === b ? a : rank));
    const unfair = inRankOrder(2 * groups).flatMap((lower) =>
      inRankOrder(lower).filter(
        (higher) =>
          opponentOf(higher) < opponentOf(lower) &&
          brokenRules(problem, swapped(opponentOf(higher), opponentOf(lower))).length === 0,
      ),
    );
    expect(unfair).toEqual([]);
  },
);

test('each group winner meets a fourth, where that is allowed', () => {
  const players = names(16).map((name, rank) => ({ name, labels: { group: 'ABCD'[rank % 4] } }));
  const problem = readProblem({ players, seeds: 8, apart: [{ label: 'group', untilRound: 3 }] });
  const slots = balance(problem, someBracket(problem), context());
  expect([0, 1, 2, 3].map((rank) => slots[slots.indexOf(rank) ^ 1])).toEqual([15, 14, 13, 12]);
});

describe('with forty required rivalries that allow sixteen seeds', () => {
  const random = new Random(9);
  const unseeded = random.shuffle(inRankOrder(128).slice(16));
  const hidden = standardDraw(128, 128).map((rank) => (rank < 16 ? rank : unseeded.pop()));
  const { conqueror } = playOut(readProblem({ players: names(128) }), hidden);
  const losers = random.shuffle(inRankOrder(128).slice(1)).slice(0, 40);
  const rivalries = losers.map((loser) => versus(conqueror[loser] + 1, loser + 1));
  const problem = readProblem({ players: names(128), rivalries });
  const unbalanced = readProblem({
    players: names(128),
    rivalries: [...rivalries, versus(3, 4, { round: 5 })],
  });

  test('it finds them', () => {
    const found = someBracket(unbalanced);
    expect(isSpread(problem, found, 4)).toBe(false);
    expect(isSpread(problem, balance(problem, found, context()), 16)).toBe(true);
  });

  test('it gives one draw whatever the seed, and a sound one if cancelled', () => {
    const found = someBracket(problem);
    expect(balance(problem, found, context({ seed: 1 }))).toEqual(
      balance(problem, found, context({ seed: 2 })),
    );
    expect(brokenRules(problem, balance(problem, found, context({ isCancelled: () => true })))).toEqual([]);
  });
});
