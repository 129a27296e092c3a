import fc from 'fast-check';
import { readProblem } from '../../../src/model/reading/read-problem';
import { plainBound } from '../../../src/model/goals';
import { expectedWeightBound } from '../../../src/solver/chance-bounds/expected-weight-bound';
import { jointChanceBound } from '../../../src/solver/chance-bounds/joint-chance-bound';
import { BestCase } from '../../../src/solver/chance-bounds/best-case';
import { openingsLp } from '../../../src/solver/chance-bounds/openings';
import { SearchContext } from '../../../src/solver/search-context';
import { reachChances } from '../../../src/model/chances';
import { meetingRound } from '../../../src/model/bracket';
import { solve } from '../../../src';
import { Annealer } from '../../../src/solver/annealing/annealer';
import { Random } from '../../../src/solver/random';
import { bestValue } from '../../support/exhaustive';
import { names, problems, randomProblem, versus } from '../../support/problems';

const BOUNDS = {
  MAX_EXPECTED_WEIGHT: (problem) =>
    expectedWeightBound(problem, new BestCase(problem), new SearchContext({ seconds: 60 })),
  MAX_CHANCE_OF_ALL: (problem) => jointChanceBound(problem, new BestCase(problem)),
};
const equals = (count) => names(count).map((name) => ({ name, rating: 1500 }));

describe.each(Object.keys(BOUNDS))('the bound on %s', (goal) => {
  const boundOn = (file) => BOUNDS[goal](readProblem({ ...file, goal }));

  test('is never under the best value, whatever the ratings', () => {
    const ratings = fc.array(fc.integer({ min: 800, max: 2800 }), { minLength: 8, maxLength: 8 });
    fc.assert(
      fc.property(
        fc.oneof(problems({ goals: [goal] }), problems({ goals: [goal], lines: true })),
        ratings,
        (file, ratings) => {
          const players = file.players.map(({ name }, rank) => ({ name, rating: ratings[rank] }));
          const problem = readProblem({ ...file, players });
          const bound = BOUNDS[goal](problem);
          expect(bound).toBeGreaterThanOrEqual((bestValue(problem) ?? 0) * (1 - 1e-12));
          expect(bound).toBeLessThanOrEqual(plainBound(problem));
        },
      ),
      { seed: 4, numRuns: 200 },
    );
  });

  test('is exact for one rivalry in the final among equals', () => {
    expect(boundOn({ players: equals(16), rivalries: [versus(1, 2, { round: 4 })] })).toBeCloseTo(1 / 64, 12);
  });

  test.each([{ seeds: 4 }, { tiers: [1, 2, 4] }])('knows that two seeds meet late, under %j', (seeding) => {
    expect(boundOn({ players: equals(16), rivalries: [versus(1, 2)], ...seeding })).toBeCloseTo(1 / 64, 12);
  });

  test('knows that a player with a bye plays nobody in round 1', () => {
    expect(boundOn({ players: equals(12), rivalries: [versus(1, 9, { round: 1 })] })).toBe(0);
  });
});

test('a player wanted by everyone is expected to play about two matches among equals', () => {
  const rivalries = Array.from({ length: 15 }, (_, other) => versus(1, other + 2));
  const problem = readProblem({ players: equals(16), rivalries, goal: 'MAX_EXPECTED_WEIGHT' });
  expect(BOUNDS.MAX_EXPECTED_WEIGHT(problem)).toBeCloseTo(2, 1);
});

test.each([
  ['a cycle', [versus(1, 2), versus(2, 3), versus(1, 3)]],
  ['more rivalries than rounds', [2, 3, 4, 5, 6].map((other) => versus(1, other))],
  ['two rivalries in one round', [versus(1, 2, { round: 2 }), versus(1, 3, { round: 2 })]],
])('the chance of all is proven to be 0 for %s', (_, rivalries) => {
  expect(BOUNDS.MAX_CHANCE_OF_ALL(readProblem({ players: equals(16), rivalries }))).toBe(0);
});

test('a chance of all too small for a double is not taken for 0', () => {
  const rivalries = Array.from({ length: 512 }, (_, pair) =>
    versus(2 * pair + 1, 2 * pair + 2, { round: 3 }),
  );
  expect(BOUNDS.MAX_CHANCE_OF_ALL(readProblem({ players: equals(4096), rivalries }))).toBeGreaterThan(0);
});

const withRandomRatings = (file, random) => ({
  ...file,
  players: file.players.map(({ name }) => ({ name, rating: 1000 + random.below(random.pick([300, 1500])) })),
});

test('no bracket is kinder to a player than their best case', () => {
  let tight = 0;
  for (let seed = 0; seed < 90; seed++) {
    const file = randomProblem(seed, {
      playerCounts: [8, 13, 16, 27, 32],
      goals: ['ALL'],
      lines: seed % 3 > 0,
    });
    const random = new Random(seed);
    const { players } = withRandomRatings(file, random);
    // A wish for one player's last rounds sends the search after their easiest way there.
    const rivalries = [versus(1 + random.below(2), 3 + random.below(6), { earliestRound: 3 })];
    const problem = readProblem({
      ...file,
      players,
      rivalries,
      goal: 'MAX_EXPECTED_WEIGHT',
      champion: undefined,
    });
    const context = new SearchContext({ seconds: 60 });
    new Annealer(problem, context).advance(3000);
    if (!context.best) continue;
    const { slots } = context.best;
    const best = new BestCase(problem);
    const reach = reachChances(problem, slots);
    for (const player of problem.players.keys()) {
      const shares = reach
        .slice(1)
        .map((row, level) => row[player] / reach[level][player] / best.getsThrough(player, level + 1));
      expect(Math.max(...shares)).toBeLessThanOrEqual(1 + 1e-9);
      if (shares[2] > 0.9) tight++;
      const roundAgainst = (other) => meetingRound(slots.indexOf(player), slots.indexOf(other));
      const unforeseen = [...problem.players.keys()].filter(
        (other) => other !== player && !best.mayMeet(player, other, roundAgainst(other)),
      );
      expect(unforeseen).toEqual([]);
    }
  }
  expect(tight).toBeGreaterThan(50);
});

describe('the LP of openings', () => {
  function boundOf(problem, runs) {
    const lp = openingsLp(problem, new BestCase(problem));
    return Math.min(...Array.from({ length: runs }, () => lp.improve()));
  }

  test('is never under the best value, and is mostly under the quick bound', () => {
    const gains = Array.from({ length: 200 }, (_, seed) => {
      const file = randomProblem(seed, { goals: ['MAX_EXPECTED_WEIGHT'], lines: seed % 2 === 0 });
      const problem = readProblem(withRandomRatings(file, new Random(seed)));
      const best = bestValue(problem);
      if (best === null) return 0;
      const bound = boundOf(problem, 12);
      expect(bound).toBeGreaterThanOrEqual(best);
      return Math.sign(Math.round(20 * (BOUNDS.MAX_EXPECTED_WEIGHT(problem) / bound - 1)) || 0);
    });
    expect(gains.filter((gain) => gain > 0).length).toBeGreaterThan(30);
  });

  test.each([1, 2, 3])('is never under the best value of 16 slots (seed %i)', async (seed) => {
    const random = new Random(seed);
    const pairs = random.shuffle(names(14).flatMap((_, a) => names(a).map((_, b) => [a + 1, b + 1])));
    const rivalries = pairs.slice(0, 8 * seed).map(([a, b]) => versus(a, b, { weight: 1 + random.below(9) }));
    const file = withRandomRatings(
      { players: equals(14), rivalries, goal: 'MAX_EXPECTED_WEIGHT', tiers: [2, 4] },
      random,
    );
    const { status, value } = await solve(file);
    expect(status).toBe('OPTIMAL');
    expect(boundOf(readProblem(file), 20)).toBeGreaterThanOrEqual(value);
  });
});
