/**
 * Exact for the chance goals up to 16 slots. There are 638 million brackets, but only 6,435 ways to part the field
 * in two, and 315 ways to arrange each half. The halves bear on each other only through the final, so the best that
 * any arrangement of one half offers rules out nearly every arrangement of the other.
 */
import type { Problem } from '../../model/problem';
import { valueOf } from '../../model/goals';
import type { Verdict } from '../algorithm';
import { isAsGood } from '../local-search/tolerance';
import type { SearchContext } from '../search-context';
import { Sections, type SectionChances } from './sections';

export const MOST_SLOTS_BY_HALVES = 16;

/** For a chance goal. A good bracket in the context saves it some work, but it needs none. */
export function searchHalves(problem: Problem, context: SearchContext): Verdict {
  const { players, rounds, predictions, champion } = problem;
  const sections = new Sections(problem);
  const improves = (value: number): boolean => !context.best || !isAsGood(context.best.value, value);
  context.enter('trying every half');
  for (const split of sections.splitsOf((1 << players.length) - 1, rounds)) {
    if (context.isSpent()) return { status: 'STOPPED' };
    if (split.isWorthless && context.best) continue;
    const tops = sections.of(split.top, rounds - 1);
    const bottoms = sections.of(split.bottom, rounds - 1);
    if (tops.length === 0 || bottoms.length === 0) continue;
    const bestBottom = bestOf(bottoms);
    for (const top of tops) {
      if (!improves(sections.valueOf(split, top, bestBottom))) continue;
      for (const bottom of bottoms) {
        if (!improves(sections.valueOf(split, top, bottom))) continue;
        const [a, b] = [top.predictedWinner, bottom.predictedWinner];
        if (champion !== undefined && champion !== (predictions.beats(a, b) ? a : b)) continue;
        const slots = [...top.slots(), ...bottom.slots()];
        context.offer(slots, valueOf(problem, slots));
      }
    }
  }
  return context.best ? { status: 'OPTIMAL', slots: context.best.slots } : { status: 'INFEASIBLE' };
}

/** Chances that none of these exceeds in any respect. */
function bestOf(all: readonly SectionChances[]): SectionChances {
  const reach = [...all[0].reach];
  let value = 0;
  for (const chances of all) {
    value = Math.max(value, chances.value);
    for (let rank = 0; rank < reach.length; rank++) {
      reach[rank] = Math.max(reach[rank], chances.reach[rank]);
    }
  }
  return { value, reach };
}
