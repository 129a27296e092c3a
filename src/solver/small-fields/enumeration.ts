/** Exact for every goal and rule, by trying every bracket. Eight slots have only 315, and tight lines leave few too. */
import type { Slots } from '../../model/bracket';
import { brokenRules } from '../../model/broken-rules';
import { valueOf } from '../../model/goals';
import { compareMisses, missesOf, type Misses } from '../../model/misses';
import type { Problem } from '../../model/problem';
import type { Verdict } from '../algorithm';
import { compareImbalance, Seeding } from '../balance/seeding';
import { Lines } from '../lines/lines';
import { BracketTree } from '../local-search/bracket-tree';
import { isAsGood } from '../local-search/tolerance';
import type { SearchContext } from '../search-context';

const STEPS_BETWEEN_PAUSES = 4096;

/**
 * The most ways to fill the lines that the places can leave, with byes counted as one. It is Bregman's bound on a
 * number of matchings, and exact where the entrants fall into tiers.
 */
export function mostDraws(problem: Problem): number {
  const logFactorial = [0];
  for (let count = 1; count <= problem.size; count++) {
    logFactorial.push(logFactorial[count - 1] + Math.log(count));
  }
  let log = -logFactorial[problem.size - problem.players.length];
  for (const { positions } of new Lines(problem).rooms) {
    log += logFactorial[positions.length] / positions.length;
  }
  // An entrant with no line at all has made that NaN.
  return Math.round(Math.exp(log)) || 0;
}

/** Of the best brackets it returns the best balanced, laid out with the stronger side first. */
export function enumerate(problem: Problem, context: SearchContext): Verdict {
  context.enter('trying every draw');
  const lines = new Lines(problem);
  // The search would find that out only at the last line, once for every way to fill the others.
  if (!lines.hasLineForEach()) return { status: 'INFEASIBLE' };
  let best: { value: number; misses: Misses; seeding: Seeding } | undefined;
  let steps = 0;
  for (const slots of everyBracket(problem, lines)) {
    if (++steps % STEPS_BETWEEN_PAUSES === 0 && context.isSpent()) return { status: 'STOPPED' };
    if (!slots) continue;
    const misses = missesOf(problem, slots);
    const order = best ? compareMisses(misses, best.misses) : -1;
    if (order > 0 || brokenRules(problem, slots).length > 0) continue;
    const value = valueOf(problem, slots);
    if (order === 0 && !isAsGood(value, best!.value)) continue;
    const seeding = new Seeding(new BracketTree(problem, slots, lines));
    const isTie = order === 0 && isAsGood(best!.value, value);
    if (isTie && compareImbalance(seeding.imbalance, best!.seeding.imbalance) >= 0) continue;
    best = { value, misses, seeding };
    context.offer(slots, value, misses);
  }
  return best ? { status: 'OPTIMAL', slots: best.seeding.layOut() } : { status: 'INFEASIBLE' };
}

/**
 * Every bracket that keeps the lines and the byes, but only one of those that differ by swapping equal halves. It
 * fills the positions in turn, and yields nothing at each step back, so that a run of dead ends can be stopped.
 */
export function* everyBracket(problem: Problem, lines: Lines): Generator<Slots | undefined> {
  const { players, size, rankedByes } = problem;
  const bye = players.length;
  const choices = Array.from({ length: size }, (): number[] => []);
  for (let entrant = 0; entrant < Math.min(size, bye + 1); entrant++) {
    for (const position of lines.rooms[entrant].positions) choices[position].push(entrant);
  }
  const left = Array.from({ length: bye + 1 }, (_, entrant) => (entrant === bye ? size - bye : 1));
  const placed: number[] = [];

  const fits = (entrant: number, position: number): boolean => {
    if (left[entrant] === 0) return false;
    const stronger = Math.min(entrant, placed[position - 1]);
    const hasBye = Math.max(entrant, placed[position - 1]) === bye;
    if (position % 2 === 1 && (stronger === bye || (stronger < rankedByes && !hasBye))) return false;
    // Of two equal halves, the first has the strongest player.
    for (let section = size + position, width = 1; section > 1; section >>= 1, width *= 2) {
      if (section % 2 === 0 || lines.types.typeAt[section] !== lines.types.typeAt[section - 1]) continue;
      const start = (section - 1) * width - size;
      if (entrant < Math.min(...placed.slice(start, start + width))) return false;
    }
    return true;
  };

  /** For each position up to the open one, how many of its choices have been tried. */
  const tried = [0];
  while (tried.length > 0) {
    const position = placed.length;
    const entrant = choices[position]?.[tried[position]++];
    if (entrant === undefined) {
      yield position === size
        ? lines.types.toSlots(placed.map((rank) => (rank === bye ? null : rank)))
        : undefined;
      tried.pop();
      if (position > 0) left[placed.pop()!]++;
    } else if (fits(entrant, position)) {
      left[entrant]--;
      placed.push(entrant);
      tried.push(0);
    }
  }
}
