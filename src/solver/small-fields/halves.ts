/**
 * Exact for the chance goals up to 16 slots. There are 638 million brackets, but only 6,435 ways to part the field
 * in two, and 315 ways to arrange each half. The halves bear on each other only through the final, so the best that
 * any arrangement of one half offers rules out nearly every arrangement of the other.
 */
import { compareMisses, missesOf } from '../../model/misses';
import type { Problem } from '../../model/problem';
import { valueOf } from '../../model/goals';
import type { Verdict } from '../algorithm';
import { isAsGood } from '../local-search/tolerance';
import { Halvings } from '../paper/subsets/halvings';
import type { SearchContext } from '../search-context';
import { Sections, type Section, type SectionChances, type Split } from './sections';

export const MOST_SLOTS_BY_HALVES = 16;

/** For a chance goal. A good bracket in the context saves it some work, but it needs none. */
export function searchHalves(problem: Problem, context: SearchContext): Verdict {
  const { players, rounds, predictions, champion } = problem;
  const halvings = new Halvings(problem);
  const { types } = halvings;
  const sections = new Sections(problem, halvings);
  const improves = (split: Split, top: Section, bottom: Outlook): boolean => {
    const { best } = context;
    if (!best) return true;
    const order = compareMisses(
      halvings.join(split.top, split.bottom, rounds, top.misses, bottom.misses),
      best.misses,
    );
    return order < 0 || (order === 0 && !isAsGood(best.value, sections.valueOf(split, top, bottom)));
  };
  context.enter('trying every half');
  for (const split of sections.splitsOf((1 << players.length) - 1, types.root)) {
    if (context.isSpent()) return { status: 'STOPPED' };
    if (split.isWorthless && context.hasFewestMisses()) continue;
    const tops = sections.of(split.top, types.root.halves![0]);
    const bottoms = tops.length > 0 ? sections.of(split.bottom, types.root.halves![1]) : [];
    if (bottoms.length === 0) continue;
    const bestBottom = bestOf(bottoms);
    for (const top of tops) {
      if (!improves(split, top, bestBottom)) continue;
      for (const bottom of bottoms) {
        if (!improves(split, top, bottom)) continue;
        const [a, b] = [top.predictedWinner, bottom.predictedWinner];
        if (champion !== undefined && champion !== (predictions.beats(a, b) ? a : b)) continue;
        const slots = types.toSlots([...top.slots(), ...bottom.slots()]);
        context.offer(slots, valueOf(problem, slots), missesOf(problem, slots));
      }
    }
  }
  return context.verdictWhenExhausted();
}

type Outlook = SectionChances & Pick<Section, 'misses'>;

/** An outlook that none of these betters in any respect. */
function bestOf(all: readonly Section[]): Outlook {
  const reach = [...all[0].reach];
  let { value, misses } = all[0];
  for (const section of all) {
    value = Math.max(value, section.value);
    if (compareMisses(section.misses, misses) < 0) misses = section.misses;
    for (let rank = 0; rank < reach.length; rank++) reach[rank] = Math.max(reach[rank], section.reach[rank]);
  }
  return { value, reach, misses };
}
