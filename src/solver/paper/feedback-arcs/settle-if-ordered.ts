import type { Problem } from '../../../model/problem';
import { objectionOf, type Verdict } from '../../algorithm';
import { SearchContext } from '../../search-context';
import { feedbackArcs } from './feedback-arcs';
import { searchGuesses } from './search-guesses';

const MOST_UPSETS = 3;
/** About what it takes to try three upsets in every round. */
const MOST_GUESSES = 2000;

/**
 * FEEDBACK_ARCS as AUTO uses it. On a field with next to no upsets it is about as quick as EXIT_ROUNDS as a rule,
 * and has none of its long searches. Returns nothing for any other problem, or if a few guesses do not settle it.
 */
export function settleIfOrdered(problem: Problem, context: SearchContext): Verdict | undefined {
  if (
    problem.predictions.firstUpsets(MOST_UPSETS + 1).length > MOST_UPSETS ||
    objectionOf(feedbackArcs, problem)
  )
    return undefined;
  let guesses = 0;
  const isCancelled = (): boolean => ++guesses > MOST_GUESSES || context.isSpent();
  const verdict = searchGuesses(problem, new SearchContext({ seconds: Infinity, isCancelled }));
  return verdict.status === 'STOPPED' ? undefined : { ...verdict, by: feedbackArcs.name };
}
