import type { Slots } from '../../src/model/bracket';
import { brokenRules, isBracket } from '../../src/model/broken-rules';
import { hasLines } from '../../src/model/constraints';
import { compareMisses, missesOf, type Misses } from '../../src/model/misses';
import { withRules, type Problem } from '../../src/model/problem';
import { valueOf } from '../../src/model/goals';
import type { Verdict } from '../../src/solver/algorithm';

/** Every way to pair off these sections, and then the pairs, until one bracket is left. */
function* brackets(waiting: Slots[], paired: Slots[] = []): Generator<Slots> {
  if (waiting.length === 1) yield waiting[0];
  else if (waiting.length === 0) yield* brackets(paired);
  for (let other = 1; other < waiting.length; other++) {
    const rest = waiting.filter((_, index) => index !== 0 && index !== other);
    yield* brackets(rest, [...paired, [...waiting[0], ...waiting[other]]]);
  }
}

/** The bracket with its sections turned every way, as far as the places allow. */
function mirrors(problem: Problem, slots: Slots, start = 0): Slots[] {
  if (slots.length === 1) {
    const entrant = slots[0] ?? problem.players.length;
    const fits = problem.places.every(
      (place) => !place.members.includes(entrant) || place.slots.includes(start),
    );
    return fits ? [slots] : [];
  }
  const halves = [slots.slice(0, slots.length / 2), slots.slice(slots.length / 2)];
  return [halves, halves.toReversed()].flatMap(([top, bottom]) => {
    const bottoms = mirrors(problem, bottom, start + top.length);
    return mirrors(problem, top, start).flatMap((upper) => bottoms.map((lower) => [...upper, ...lower]));
  });
}

/** Every bracket that keeps the rules; up to mirroring, unless lines matter. For 8 slots at most. */
export function legalBrackets(problem: Problem): Slots[] {
  if (problem.size > 8) throw new Error('16 slots have 638 million brackets.');
  const seats = Array.from({ length: problem.size }, (_, rank) => [
    rank < problem.players.length ? rank : null,
  ]);
  const offLines = withRules(
    problem,
    problem.rules.filter(({ constraints }) => !constraints.places),
  );
  const legal = [...brackets(seats)].filter(
    (slots) => isBracket(problem, slots) && brokenRules(offLines, slots).length === 0,
  );
  return hasLines(problem) ? legal.flatMap((slots) => mirrors(problem, slots)) : legal;
}

/** The fewest misses of any bracket and the best value with those, or null if none keeps the rules. */
export function bestDraw(problem: Problem): { misses: Misses; value: number } | null {
  let best = null;
  for (const slots of legalBrackets(problem)) {
    const misses = missesOf(problem, slots);
    const order = best ? compareMisses(misses, best.misses) : -1;
    if (order <= 0) best = { misses, value: Math.max(valueOf(problem, slots), order < 0 ? 0 : best.value) };
  }
  return best;
}

export const bestValue = (problem: Problem): number | null => bestDraw(problem)?.value ?? null;

/** Holds the verdict of an exact search against the best draw. */
export function expectBest(problem: Problem, verdict: Verdict, best = bestDraw(problem)) {
  expect(verdict.status).toBe(best ? 'OPTIMAL' : 'INFEASIBLE');
  if (verdict.status !== 'OPTIMAL') return;
  expect([isBracket(problem, verdict.slots), brokenRules(problem, verdict.slots)]).toEqual([true, []]);
  expect(missesOf(problem, verdict.slots)).toEqual(best.misses);
  expect(valueOf(problem, verdict.slots)).toBeCloseTo(best.value, 9);
}
