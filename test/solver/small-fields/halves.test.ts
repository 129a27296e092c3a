import fc from 'fast-check';
import { missesOf } from '../../../src/model/misses';
import { readProblem } from '../../../src/model/reading/read-problem';
import { valueOf } from '../../../src/model/goals';
import { SearchContext } from '../../../src/solver/search-context';
import { enumerate } from '../../../src/solver/small-fields/enumeration';
import { searchHalves } from '../../../src/solver/small-fields/halves';
import { expectBest } from '../../support/exhaustive';
import { problems, randomProblem } from '../../support/problems';

const goals = ['MAX_EXPECTED_WEIGHT', 'MAX_CHANCE_OF_ALL'];

function agreesWithEnumeration(file) {
  const problem = readProblem(file);
  const [verdict, known] = [searchHalves, enumerate].map((run) =>
    run(problem, new SearchContext({ seconds: 60 })),
  );
  const best = known.slots && {
    misses: missesOf(problem, known.slots),
    value: valueOf(problem, known.slots),
  };
  expectBest(problem, verdict, best ?? null);
}

test('agrees with trying every bracket of up to 8 slots, under every rule', () => {
  fc.assert(fc.property(problems({ goals }), agreesWithEnumeration), { seed: 10, numRuns: 150 });
});

test('and under lines and preferences', () => {
  const files = problems({ goals, lines: true, preferences: true });
  fc.assert(fc.property(files, agreesWithEnumeration), { seed: 12, numRuns: 80 });
});

test('and of 16 slots, where byes keep their number down', () => {
  const files = problems({ goals, playerCounts: [9, 10] }).map((file) => ({ ...file, byes: 'TOP_RANKED' }));
  fc.assert(fc.property(files, agreesWithEnumeration), { seed: 11, numRuns: 15 });
});

test('claims nothing when it is cancelled', () => {
  const problem = readProblem(randomProblem(1, { goals, playerCounts: [16], rules: false }));
  expect(searchHalves(problem, new SearchContext({ seconds: 60, isCancelled: () => true })).status).toBe(
    'STOPPED',
  );
});
