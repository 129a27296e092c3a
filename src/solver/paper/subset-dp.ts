import type { Problem, Rivalry } from '../../model/problem';
import type { Algorithm, Verdict } from '../algorithm';
import type { SearchContext } from '../search-context';
import { countBits } from '../bits';
import { tooManySubsets } from './objections';
import { Halvings } from './subsets/halvings';
import { SectionTable, slotsOf, type Play } from './subsets/section-table';

/**
 * Theorem 3, and its weighted form. A section is two halves and a match between their winners, so the best play
 * of every set of players, for each winner, follows from those of the sets half its size. A required rivalry
 * that is split between two halves has to be that match (Claim 1). Time O*(3^n), memory O*(2^n).
 */
export const subsetDp: Algorithm = {
  name: 'SUBSET_DP',
  covers: {
    ALL: true,
    MAX_WEIGHT: true,
    MAX_EXPECTED_WEIGHT: false,
    MAX_CHANCE_OF_ALL: false,
    rankedByes: true,
    groups: true,
    places: true,
    champion: true,
    preferredGroups: true,
    preferredPlaces: true,
  },
  limit: tooManySubsets,
  run: searchSubsets,
};

/** The table has the sections. The final needs only its best play, and passes over any halving that cannot better it. */
function searchSubsets(problem: Problem, context: SearchContext): Verdict {
  context.enter('subsets');
  const { players, champion } = problem;
  const halvings = new Halvings(problem);
  const { types } = halvings;
  const table = new SectionTable(problem, halvings);
  const heaviestFirst = problem.rivalries.toSorted((a, b) => b.weight - a.weight);
  const finals = new Array<Play | undefined>(players.length);
  let isStopped = false;

  halvings.halve((1 << players.length) - 1, types.root, (top, bottom) => {
    if (countBits(table.boundToWin(top)) > 1 || countBits(table.boundToWin(bottom)) > 1) return true;
    if (context.hasFewestMisses() && ceiling(heaviestFirst, top) <= context.best!.value) return true;
    isStopped = context.isSpent();
    if (isStopped) return false;
    table.join(top, bottom, types.root, finals);
    for (const final of champion === undefined ? finals : [finals[champion]]) {
      if (!final || !context.wouldImprove(final.value, final.misses)) continue;
      context.offer(types.toSlots(slotsOf(final)), final.value, final.misses);
    }
    return !context.best || !table.isAnyPlayBest;
  });
  return isStopped ? { status: 'STOPPED' } : context.verdictWhenExhausted();
}

/** No bracket with this top half is worth more: each player loses once, and only the final crosses the halves. */
function ceiling(heaviestFirst: readonly Rivalry[], top: number): number {
  let within = 0;
  let across = 0;
  let losers = 0;
  for (const { winner, loser, weight } of heaviestFirst) {
    if (((top >> winner) ^ (top >> loser)) & 1) across ||= weight;
    else if (((losers >> loser) & 1) === 0) {
      losers |= 1 << loser;
      within += weight;
    }
  }
  return within + across;
}
