import type { Rivalry } from '../../model/problem';
import type { SearchContext } from '../search-context';
import { CandidateRivalries } from './candidate-rivalries';
import type { Decision } from './decision';
import type { Field } from './field';
import { movesBeforeLp, Prover } from './lp/prover';
import { Searches } from './searches';

/** Whether some bracket plays all of these demands. The turns go on up to this length, or until time is up. */
export async function decide(
  field: Field,
  demands: readonly Rivalry[],
  context: SearchContext,
  longestTurn = Infinity,
): Promise<Decision> {
  const searches = Searches.openOrDecide(field, demands);
  return searches instanceof Searches ? decideWith(searches, context, longestTurn) : searches;
}

/** The searches, joined in time by the LP. */
export async function decideWith(
  searches: Searches,
  context: SearchContext,
  longestTurn = Infinity,
): Promise<Decision> {
  const { field, demands, bounds } = searches;
  const decision = searches.run(
    Math.min(longestTurn, movesBeforeLp(field, demands.length, context)),
    context,
  );
  if (decision !== 'open') return decision;

  // The LP's brackets land here: the caller's context may be for another goal, and count other values.
  const aside = context.aside();
  const prover = new Prover(new CandidateRivalries(field, demands, bounds));
  try {
    while (searches.moves <= longestTurn && !context.isSpent()) {
      const isSettled = await prover.run(searches.moves, aside);
      if (aside.best || isSettled) return aside.best?.slots ?? 'impossible';
      const found = searches.run(searches.moves, context);
      if (found !== 'open') return found;
    }
    return 'open';
  } finally {
    prover.dispose();
  }
}
