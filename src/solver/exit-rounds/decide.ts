import type { Rivalry } from '../../model/problem';
import type { Budget } from '../budget';
import type { Field } from './field';
import type { BranchAndCut } from './programme/branch-and-cut';
import { fitsProgramme, openProgramme, WORK_PER_MOVE } from './programme/open-programme';
import { Searches, type Decision } from './searches';
import { Wishes } from './wishes';

/** By a turn of this length the searches have taken about as long as loading HiGHS does. */
const MOVES_BEFORE_PROGRAMME = 32_768;

/** Whether some bracket plays all of these demands: the searches, joined in time by the programme. */
export async function decide(
  field: Field,
  demands: readonly Rivalry[],
  budget: Budget,
  moves = Infinity,
): Promise<Decision> {
  const searches = Searches.start(field, demands);
  if (!(searches instanceof Searches)) return searches;
  let programme: { solver: BranchAndCut; budget: Budget } | undefined;
  try {
    while (searches.moves <= moves && !budget.isSpent()) {
      const decision = searches.takeTurn(budget);
      if (decision !== 'open') return decision;
      if (searches.moves <= MOVES_BEFORE_PROGRAMME || !fitsProgramme(field, demands.length)) continue;
      if (!programme) {
        const aside = budget.aside();
        programme = {
          solver: await openProgramme(new Wishes(field, demands, searches.bounds), aside),
          budget: aside,
        };
      }
      const isSettled = await programme.solver.run(searches.moves * WORK_PER_MOVE, programme.budget);
      if (programme.budget.best) return programme.budget.best.slots;
      if (isSettled) return 'impossible';
    }
    return 'open';
  } finally {
    programme?.solver.dispose();
  }
}
