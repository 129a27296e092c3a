import fc from 'fast-check';
import { readProblem } from '../../../src/model/reading/read-problem';
import { plainBound } from '../../../src/model/goals';
import { expectedWeightBound } from '../../../src/solver/annealing/expected-weight-bound';
import { jointChanceBound } from '../../../src/solver/annealing/joint-chance-bound';
import { SearchContext } from '../../../src/solver/search-context';
import { bestValue } from '../../support/exhaustive';
import { names, problems, versus } from '../../support/problems';

const BOUNDS = {
  MAX_EXPECTED_WEIGHT: (problem) => expectedWeightBound(problem, new SearchContext({ seconds: 60 })),
  MAX_CHANCE_OF_ALL: jointChanceBound,
};
const equals = (count) => names(count).map((name) => ({ name, rating: 1500 }));

describe.each(Object.keys(BOUNDS))('the bound on %s', (goal) => {
  const boundOn = (file) => BOUNDS[goal](readProblem({ ...file, goal }));

  test('is never under the best value, whatever the ratings', () => {
    const ratings = fc.array(fc.integer({ min: 800, max: 2800 }), { minLength: 8, maxLength: 8 });
    fc.assert(
      fc.property(problems({ goals: [goal] }), ratings, (file, ratings) => {
        const players = file.players.map(({ name }, rank) => ({ name, rating: ratings[rank] }));
        const problem = readProblem({ ...file, players });
        const bound = BOUNDS[goal](problem);
        expect(bound).toBeGreaterThanOrEqual((bestValue(problem) ?? 0) * (1 - 1e-12));
        expect(bound).toBeLessThanOrEqual(plainBound(problem));
      }),
      { seed: 4, numRuns: 150 },
    );
  });

  test('is exact for one rivalry in the final among equals', () => {
    expect(boundOn({ players: equals(16), rivalries: [versus(1, 2, { round: 4 })] })).toBeCloseTo(1 / 64, 12);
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
  expect(jointChanceBound(readProblem({ players: equals(16), rivalries }))).toBe(0);
});

test('a chance of all too small for a double is not taken for 0', () => {
  const rivalries = Array.from({ length: 512 }, (_, pair) =>
    versus(2 * pair + 1, 2 * pair + 2, { round: 3 }),
  );
  expect(jointChanceBound(readProblem({ players: equals(4096), rivalries }))).toBeGreaterThan(0);
});
