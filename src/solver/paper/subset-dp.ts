import type { Slots } from '../../model/bracket';
import type { Problem, Rivalry } from '../../model/problem';
import type { Algorithm, Verdict } from '../algorithm';
import type { SearchContext } from '../search-context';
import { countBits } from '../bits';
import { tooManySubsets } from './objections';
import { SectionTable, type Play } from './subsets/section-table';

/**
 * Theorem 3, and its weighted form. A section is two halves and a match between their winners, so the best play
 * of every set of players, for each winner, follows from those of the sets half its size. A required rivalry
 * that is split between two halves has to be that match (Claim 1). Time O*(3^n), memory O*(2^n).
 *
 * Here is the final, which needs only its best play: it passes over any halving that cannot better it.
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
    places: false,
    champion: true,
    preferredGroups: false,
    preferredPlaces: false,
  },
  limit: tooManySubsets,

  run(problem: Problem, context: SearchContext): Verdict {
    context.enter('subsets');
    const { players, rounds, champion, goal } = problem;
    const table = new SectionTable(problem);
    const heaviestFirst = problem.rivalries.toSorted((a, b) => b.weight - a.weight);
    const finals = new Array<Play | undefined>(players.length);
    let best: Play | undefined;
    let isStopped = false;

    table.halve((1 << players.length) - 1, rounds, (top, bottom) => {
      if (countBits(table.boundToWin(top)) > 1 || countBits(table.boundToWin(bottom)) > 1) return true;
      if (best && ceiling(heaviestFirst, top) <= best.value) return true;
      if ((isStopped = context.isSpent())) return false;
      table.join(top, bottom, rounds, finals);
      for (const final of champion === undefined ? finals : [finals[champion]]) {
        if (!final || (best && final.value <= best.value)) continue;
        best = final;
        context.offer(slotsOf(final, rounds), final.value);
      }
      return !best || goal !== 'ALL';
    });

    if (isStopped) return { status: 'STOPPED' };
    return best ? { status: 'OPTIMAL', slots: slotsOf(best, rounds) } : { status: 'INFEASIBLE' };
  },
};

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

function slotsOf({ winner, halves }: Play, round: number): Slots {
  if (halves) return halves.flatMap((half) => slotsOf(half, round - 1));
  return round === 0 ? [winner] : [winner, null];
}
