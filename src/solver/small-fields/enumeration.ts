/** Exact for every goal and rule, by trying every bracket. Eight slots have only 315. */
import type { Slots } from '../../model/bracket';
import { brokenRules } from '../../model/broken-rules';
import type { Problem } from '../../model/problem';
import { valueOf } from '../../model/goals';
import type { Verdict } from '../algorithm';
import { BracketTree } from '../local-search/bracket-tree';
import { isAsGood } from '../local-search/tolerance';
import { compareImbalance, Seeding } from '../balance/seeding';
import type { SearchContext } from '../search-context';

/** How many different brackets keep the rule on byes: what `enumerate` would look at. Infinity for large fields. */
export function countBrackets({ players, size, rankedByes }: Problem): number {
  const byes = size - players.length;
  let count = pairingsOf(players.length - byes);
  for (let chosen = 0; chosen < byes - rankedByes; chosen++)
    count *= (players.length - chosen) / (chosen + 1);
  for (let sections = size / 2; sections > 1; sections /= 2) count *= pairingsOf(sections);
  return Math.round(count);
}

/** Of the most valuable brackets it returns the best balanced, laid out with the stronger side on top. */
export function enumerate(problem: Problem, context: SearchContext): Verdict {
  context.enter('trying every draw');
  let best: { value: number; seeding: Seeding } | undefined;
  let tried = 0;
  for (const slots of everyBracket(problem)) {
    if (++tried % 512 === 0 && context.isSpent()) return { status: 'STOPPED' };
    const value = valueOf(problem, slots);
    if ((best && !isAsGood(value, best.value)) || brokenRules(problem, slots).length > 0) continue;
    const seeding = new Seeding(new BracketTree(problem, slots));
    const isTie = best && isAsGood(best.value, value);
    if (best && isTie && compareImbalance(seeding.imbalance, best.seeding.imbalance) >= 0) continue;
    best = { value, seeding };
    context.offer(slots, value);
  }
  return best ? { status: 'OPTIMAL', slots: best.seeding.layOut() } : { status: 'INFEASIBLE' };
}

function* everyBracket({ players, size, rankedByes }: Problem): Generator<Slots> {
  const sections = players.map((_, rank) => (rank < rankedByes ? [rank, null] : [rank]));
  yield* pairOff(
    sections.slice(rankedByes),
    sections.slice(0, rankedByes),
    size - players.length - rankedByes,
  );
}

/** Every way to finish a round, and all later ones. The first section waiting picks its opponent, so none repeats. */
function* pairOff(waiting: readonly Slots[], paired: readonly Slots[], byes: number): Generator<Slots> {
  if (waiting.length === 0) {
    if (paired.length === 1) yield paired[0];
    else yield* pairOff(paired, [], 0);
    return;
  }
  const [first, ...others] = waiting;
  if (byes > 0) yield* pairOff(others, [...paired, [...first, null]], byes - 1);
  if (byes === waiting.length) return;
  for (let i = 0; i < others.length; i++) {
    yield* pairOff(others.toSpliced(i, 1), [...paired, first.concat(others[i])], byes);
  }
}

function pairingsOf(count: number): number {
  let pairings = 1;
  for (let others = count - 1; others > 1; others -= 2) pairings *= others;
  return pairings;
}
