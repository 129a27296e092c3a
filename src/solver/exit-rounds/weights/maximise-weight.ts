import type { Slots } from '../../../model/bracket';
import type { Verdict } from '../../algorithm';
import type { Budget } from '../../budget';
import type { Companion } from '../companion';
import type { BranchAndCut } from '../programme/branch-and-cut';
import { movesBeforeProgramme, openProgramme, WORK_PER_MOVE } from '../programme/open-programme';
import { fromSlots } from '../slots';
import type { Wishes } from '../wishes';
import { PriceBound } from './price-bound';
import { WeightSearch } from './weight-search';

const FIRST_MOVES_PER_PLAYER = 50;
const MOVES_PER_PLAYER_AND_PRICE_STEP = 4;
/** The first turns are too short to get rid of faults that were cheap to make. */
const FIRST_STRICTNESS = 8;

/**
 * Improves on a bracket that keeps the rules, until it is proven best. The search, the price bound and the
 * programme take turns that double in length, so the answer is good at once, whenever time runs out.
 */
export async function maximiseWeight(
  wishes: Wishes,
  start: Slots,
  budget: Budget,
  companion?: Companion,
): Promise<Verdict> {
  const { field } = wishes;
  const isOpen = (): boolean => wishes.couldBeat(budget.bound, budget.best!.value);
  budget.offer(start, wishes.valueOf(fromSlots(field, start)));
  const prices = new PriceBound(wishes);
  prices.improve(1, budget);

  const programmeFrom = movesBeforeProgramme(field, wishes.all.length);
  // With groups the programme is only a relaxation, and less likely to end the matter.
  const programmeShare = field.groups.length === 0 ? 3 : 0.5;
  const companionsTurn = companion?.(field.problem, budget);
  let strictness = FIRST_STRICTNESS;
  let programme: BranchAndCut | undefined;
  try {
    for (let moves = FIRST_MOVES_PER_PLAYER * field.playerCount; isOpen(); moves *= 2) {
      if (budget.isSpent()) return { status: 'STOPPED' };
      budget.enter('improving');
      const search = new WeightSearch(wishes, budget.best!.slots, budget.random);
      const isSound = search.cool(moves, strictness, budget);
      // The search does best when faults are only just too dear to keep.
      strictness = isSound ? Math.max(1, strictness / 1.5) : 2 * strictness;
      companionsTurn?.(moves);
      prices.improve(moves / field.playerCount / MOVES_PER_PLAYER_AND_PRICE_STEP, budget);
      if (moves < programmeFrom || !isOpen() || budget.isSpent()) continue;
      budget.enter('proving');
      programme ??= await openProgramme(wishes, budget);
      if (await programme.run(moves * WORK_PER_MOVE * programmeShare, budget)) break;
    }
    return { status: 'OPTIMAL', slots: budget.best!.slots };
  } finally {
    programme?.dispose();
  }
}
