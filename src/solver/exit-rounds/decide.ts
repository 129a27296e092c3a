import { demanding, type Rivalry } from '../../model/problem';
import type { SearchContext } from '../search-context';
import type { Decision } from './decision';
import type { SideSearch, Turn } from './side-search';
import type { Field } from './field';
import type { BranchAndCut } from './lp/branch-and-cut';
import { movesBeforeLp, openLp, WORK_PER_MOVE } from './lp/open-lp';
import { Searches } from './searches';
import { CandidateRivalries } from './candidate-rivalries';

export interface Effort {
  /** The longest turn. Without it, the turns go on until time is up. */
  readonly moves?: number;
  readonly sideSearch?: SideSearch;
}

/** Whether some bracket plays all of these demands: the searches, joined in time by the LP. */
export async function decide(
  field: Field,
  demands: readonly Rivalry[],
  context: SearchContext,
  { moves = Infinity, sideSearch }: Effort = {},
): Promise<Decision> {
  const searches = Searches.start(field, demands);
  if (!(searches instanceof Searches)) return searches;
  // The others' brackets land here: the caller's context may be for another goal, and count other values.
  const aside = context.aside();
  let sideTurn: Turn | undefined;
  let lp: BranchAndCut | undefined;
  try {
    while (searches.moves <= moves && !context.isSpent()) {
      const decision = searches.takeTurn(context);
      if (decision !== 'open') return decision;

      sideTurn ??= sideSearch?.(demanding(field.problem, demands), aside);
      sideTurn?.(searches.moves);
      if (!aside.best && searches.moves >= movesBeforeLp(field, demands.length)) {
        lp ??= await openLp(new CandidateRivalries(field, demands, searches.bounds), aside);
        const isSettled = await lp.run(searches.moves * WORK_PER_MOVE, aside);
        if (isSettled && !aside.best) return 'impossible';
      }
      if (aside.best) return aside.best.slots;
    }
    return 'open';
  } finally {
    lp?.dispose();
  }
}
