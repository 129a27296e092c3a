import type { Slots } from '../../src/model/bracket';
import { brokenRules, isBracket } from '../../src/model/broken-rules';
import type { Problem } from '../../src/model/problem';
import { valueOf } from '../../src/model/goals';

/** Every way to pair off these sections, and then the pairs, until one bracket is left. */
function* brackets(waiting: Slots[], paired: Slots[] = []): Generator<Slots> {
  if (waiting.length === 1) yield waiting[0];
  else if (waiting.length === 0) yield* brackets(paired);
  for (let other = 1; other < waiting.length; other++) {
    const rest = waiting.filter((_, index) => index !== 0 && index !== other);
    yield* brackets(rest, [...paired, [...waiting[0], ...waiting[other]]]);
  }
}

/** Every bracket that keeps the rules, up to mirroring. For 8 slots at most. */
export function legalBrackets(problem: Problem): Slots[] {
  if (problem.size > 8) throw new Error('16 slots have 638 million brackets.');
  const seats = Array.from({ length: problem.size }, (_, rank) => [
    rank < problem.players.length ? rank : null,
  ]);
  return [...brackets(seats)].filter(
    (slots) => isBracket(problem, slots) && brokenRules(problem, slots).length === 0,
  );
}

/** The best value of any bracket, or null if none keeps the rules. */
export function bestValue(problem: Problem): number | null {
  const values = legalBrackets(problem).map((slots) => valueOf(problem, slots));
  return values.length > 0 ? Math.max(...values) : null;
}
