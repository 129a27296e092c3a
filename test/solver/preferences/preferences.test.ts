import { problemOf } from '../../../bench/problems/kinds';
import { solve } from '../../../src';
import { slotsByRank } from '../../../src/model/bracket';
import { sharedSections } from '../../../src/model/constraints';
import { valueOf } from '../../../src/model/goals';
import { compareMisses, missesOf, straysFrom } from '../../../src/model/misses';
import { readProblem } from '../../../src/model/reading/read-problem';
import { Annealer } from '../../../src/solver/annealing/annealer';
import { subsetDp } from '../../../src/solver/paper/subset-dp';
import { LeastMisses } from '../../../src/solver/preferences/least-misses';
import { maximiseWeightWithPreferences } from '../../../src/solver/preferences/weight-with-preferences';
import { SearchContext } from '../../../src/solver/search-context';
import { bestDraw, expectBest, legalBrackets } from '../../support/exhaustive';
import { names, randomProblem } from '../../support/problems';

const cases = Array.from({ length: 240 }, (_, seed) => {
  const file = randomProblem(seed, { playerCounts: [4, 5, 7, 8], preferences: true, lines: seed % 2 === 0 });
  // Pins on eight lines leave tens of thousands of brackets to try, so most cases go without.
  if (file.players.length > 4 && seed % 12 > 1) {
    file.places = file.places.filter(({ required }) => required !== false);
  }
  const problem = readProblem(file);
  return { problem, best: bestDraw(problem) };
});
const possible = cases.filter(({ best }) => best?.misses.length > 0);

test('no bracket misses less than the bound, and the best mostly meets it', () => {
  const met = possible.filter(({ problem, best }) => {
    const order = compareMisses(new LeastMisses(problem).misses, best.misses);
    expect(order).toBeLessThanOrEqual(0);
    return order === 0 && best.misses.some(Boolean);
  });
  expect(met.length).toBeGreaterThan(30);
});

test('a bracket that meets the bound keeps the hard rules that are drawn from it', () => {
  for (const { problem } of possible.filter(
    ({ problem }) => problem.preferredPlaces.length === 0 || problem.size < 8,
  )) {
    const least = new LeastMisses(problem);
    const { groups, places } = least.asHardRules();
    const breaking = legalBrackets(problem).filter((slots) => {
      if (compareMisses(missesOf(problem, slots), least.misses) !== 0) return false;
      const slotOf = slotsByRank(slots, problem.players.length);
      return (
        groups.some((group) => sharedSections(group, slotOf).length > 0) ||
        places.some((place) => straysFrom(place, slotOf).length > 0)
      );
    });
    expect(breaking).toEqual([]);
  }
});

test('the subset programme finds the fewest misses, and then the most value', () => {
  for (const { problem, best } of cases) {
    expectBest(problem, subsetDp.run(problem, new SearchContext({ seconds: 600 })), best);
  }
});

test('the engine and annealing together claim only the best, and mostly can', async () => {
  const weighted = possible.filter(
    ({ problem }) => problem.goal === 'MAX_WEIGHT' && problem.rivalries.length > 0,
  );
  let proven = 0;
  for (const { problem, best } of weighted) {
    let looks = 0;
    const context = new SearchContext({ seconds: 600, isCancelled: () => ++looks > 60 });
    const annealer = new Annealer(problem, context);
    annealer.advance(2000);
    if (!context.best) continue;
    const verdict = await maximiseWeightWithPreferences(problem, annealer, context);
    expect(context.best.value).toBe(valueOf(problem, context.best.slots));
    expect(context.bound).toBeGreaterThanOrEqual(best.value);
    if (verdict.status !== 'OPTIMAL') continue;
    expectBest(problem, verdict, best);
    proven++;
  }
  expect(proven).toBeGreaterThan(weighted.length / 2);
});

test('five clubmates go over four quarters with one clash, and a proof', async () => {
  const apart = [{ players: names(5), untilRound: 4, required: false }];
  const outcome = await solve({ players: names(32), apart });
  expect(outcome).toMatchObject({ status: 'OPTIMAL', clashes: [0, 0, 1, 0, 0] });
});

test.each([1, 2, 3])("a Grand Slam's draw is proven to spread its countries best (seed %i)", async (seed) => {
  expect((await solve(problemOf('slam', 128, seed), { timeLimitSeconds: 50 })).status).toBe('OPTIMAL');
});
