import type { Slots } from '../../../model/bracket';
import type { Verdict } from '../../algorithm';
import { toArborescence } from '../../paper/arborescence';
import type { SearchContext } from '../../search-context';
import type { SideSearch } from '../side-search';
import type { BranchAndCut } from '../lp/branch-and-cut';
import { movesBeforeLp, openLp, WORK_PER_MOVE } from '../lp/open-lp';
import type { CandidateRivalries } from '../candidate-rivalries';
import { PriceBound } from './price-bound';
import { WeightSearch } from './weight-search';

const FIRST_MOVES_PER_PLAYER = 50;
const MOVES_PER_PLAYER_AND_PRICE_STEP = 4;
/** The first turns are too short to get rid of violations that were cheap to make. */
const FIRST_STRICTNESS = 8;

/**
 * Improves on a bracket that keeps the rules, until it is proven best. The search, the price bound and the
 * lp take turns that double in length, so the answer is good at once, whenever time runs out.
 */
export async function maximiseWeight(
  candidates: CandidateRivalries,
  start: Slots,
  context: SearchContext,
  sideSearch?: SideSearch,
): Promise<Verdict> {
  const { field } = candidates;
  const isOpen = (): boolean => candidates.couldBeat(context.bound, context.best!.value);
  context.offer(start, candidates.valueOf(toArborescence(field.problem, start)));
  const prices = new PriceBound(candidates);
  prices.improve(1, context);

  const lpFrom = movesBeforeLp(field, candidates.all.length);
  // With groups the LP is only a relaxation, and less likely to end the matter.
  const lpShare = field.groups.length === 0 ? 3 : 0.5;
  const sideTurn = sideSearch?.(field.problem, context);
  let strictness = FIRST_STRICTNESS;
  let lp: BranchAndCut | undefined;
  try {
    for (let moves = FIRST_MOVES_PER_PLAYER * field.playerCount; isOpen(); moves *= 2) {
      if (context.isSpent()) return { status: 'STOPPED' };
      context.enter('improving');
      const search = new WeightSearch(candidates, context.best!.slots, context.random);
      const isSound = search.cool(moves, strictness, context);
      // The search does best when violations are only just too dear to keep.
      strictness = isSound ? Math.max(1, strictness / 1.5) : 2 * strictness;
      sideTurn?.(moves);
      prices.improve(moves / field.playerCount / MOVES_PER_PLAYER_AND_PRICE_STEP, context);
      if (moves < lpFrom || !isOpen() || context.isSpent()) continue;
      context.enter('proving');
      lp ??= await openLp(candidates, context);
      if (await lp.run(moves * WORK_PER_MOVE * lpShare, context)) break;
    }
    return { status: 'OPTIMAL', slots: context.best!.slots };
  } finally {
    lp?.dispose();
  }
}
