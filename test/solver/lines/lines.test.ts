import fc from 'fast-check';
import { brokenRules } from '../../../src/model/broken-rules';
import { readProblem } from '../../../src/model/reading/read-problem';
import { bitSetOf, has } from '../../../src/solver/bit-set';
import { Contenders } from '../../../src/solver/lines/contenders';
import { Lines } from '../../../src/solver/lines/lines';
import { orient } from '../../../src/solver/lines/orient';
import { fewestPairs } from '../../../src/solver/lines/seating';
import { withSeedsOnLines } from '../../../src/solver/lines/seeds-on-lines';
import { toArborescence } from '../../../src/solver/paper/arborescence';
import { Random } from '../../../src/solver/random';
import { legalBrackets } from '../../support/exhaustive';
import { names, randomProblem } from '../../support/problems';

const cases = Array.from({ length: 120 }, (_, seed) => {
  const problem = readProblem({
    ...randomProblem(seed, { playerCounts: [6, 7, 8], lines: true }),
    rivalries: [],
  });
  const legal = new Random(seed).shuffle(legalBrackets(problem)).slice(0, 40);
  return { problem, lines: new Lines(problem), legal };
}).filter(({ problem, legal }) => problem.places.length > 0 && legal.length > 0);

function turned(slots, random) {
  if (slots.length === 1) return slots;
  const halves = [slots.slice(0, slots.length / 2), slots.slice(slots.length / 2)];
  return random.shuffle(halves).flatMap((half) => turned(half, random));
}

test('a bracket that has been turned upside down in parts is turned back onto its lines', () => {
  const random = new Random(1);
  let wereOff = 0;
  for (const { problem, lines, legal } of cases) {
    for (const slots of legal) {
      const given = turned(slots, random);
      if (brokenRules(problem, given).length > 0) wereOff++;
      const oriented = orient(given, problem.players.length, lines);
      expect(brokenRules(problem, oriented)).toEqual([]);
      expect(toArborescence(problem, oriented)).toEqual(toArborescence(problem, slots));
    }
  }
  expect(wereOff).toBeGreaterThan(500);
});

test.each([2, 3, 4, 6])(
  'with %i seeds, just the brackets that keep them fit the lines that stand for them',
  (seeds) => {
    const problem = readProblem({ players: names(8), seeds });
    const onLines = withSeedsOnLines(problem);
    const lines = new Lines(onLines);
    expect(onLines.places.length).toBeGreaterThan(0);
    for (const slots of legalBrackets(readProblem({ players: names(8) }))) {
      expect(orient(slots, 8, lines) !== undefined).toBe(brokenRules(problem, slots).length === 0);
    }
  },
);

test('the contenders foresee every match and height, and rule out many', () => {
  let ruledOut = 0;
  for (const { problem, lines, legal } of cases) {
    const contenders = new Contenders(problem, lines);
    const opponents = [0, 1, 2].map((level) => contenders.opponentsAt(level));
    const mayMeet = (a, b, level) => has(opponents[level].subarray(a), b);
    for (const { height, conqueror } of legal.map((slots) => toArborescence(problem, slots))) {
      const unforeseen = [...height.keys()].filter(
        (player) =>
          height[player] > contenders.highestOf(player) ||
          (conqueror[player] >= 0 && !mayMeet(player, conqueror[player], height[player])),
      );
      expect(unforeseen).toEqual([]);
    }
    if (!mayMeet(0, 1, 0)) ruledOut++;
  }
  expect(ruledOut).toBeGreaterThan(10);
});

test('the fewest pairs at a table are those of the best seating', () => {
  const fewest = ([open, ...rest], seated) =>
    open
      ? Math.min(
          ...open.map(
            (table) => seated.filter((other) => other === table).length + fewest(rest, [...seated, table]),
          ),
        )
      : 0;
  fc.assert(
    fc.property(fc.array(fc.subarray([0, 1, 2, 40], { minLength: 1 }), { maxLength: 7 }), (guests) => {
      expect(fewestPairs(guests.map((tables) => bitSetOf(64, tables)))).toBe(fewest(guests, []));
    }),
    { seed: 2, numRuns: 300 },
  );
});
