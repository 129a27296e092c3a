import type { Rivalry } from '../../model/problem';
import type { Budget } from '../budget';
import type { Companion, Turn } from './companion';
import type { Field } from './field';
import type { BranchAndCut } from './programme/branch-and-cut';
import { movesBeforeProgramme, openProgramme, WORK_PER_MOVE } from './programme/open-programme';
import { Searches, type Decision } from './searches';
import { Wishes } from './wishes';

export interface Effort {
  /** The longest turn. Without it, the turns go on until the budget is spent. */
  readonly moves?: number;
  readonly companion?: Companion;
}

/** Whether some bracket plays all of these demands: the searches, joined in time by the programme. */
export async function decide(
  field: Field,
  demands: readonly Rivalry[],
  budget: Budget,
  { moves = Infinity, companion }: Effort = {},
): Promise<Decision> {
  const searches = Searches.start(field, demands);
  if (!(searches instanceof Searches)) return searches;
  // The others' brackets land here: the caller's budget may be for another goal, and count other values.
  const aside = budget.aside();
  let companionsTurn: Turn | undefined;
  let programme: BranchAndCut | undefined;
  try {
    while (searches.moves <= moves && !budget.isSpent()) {
      const decision = searches.takeTurn(budget);
      if (decision !== 'open') return decision;

      companionsTurn ??= companion?.({ ...field.problem, goal: 'ALL', rivalries: demands }, aside);
      companionsTurn?.(searches.moves);
      if (!aside.best && searches.moves >= movesBeforeProgramme(field, demands.length)) {
        programme ??= await openProgramme(new Wishes(field, demands, searches.bounds), aside);
        const isSettled = await programme.run(searches.moves * WORK_PER_MOVE, aside);
        if (isSettled && !aside.best) return 'impossible';
      }
      if (aside.best) return aside.best.slots;
    }
    return 'open';
  } finally {
    programme?.dispose();
  }
}
