import type { Problem } from '../../../model/problem';
import { objectionOf, type Verdict } from '../../algorithm';
import { SearchContext } from '../../search-context';
import { feedbackArcs } from './feedback-arcs';
import { searchGuesses } from './search-guesses';

/** Each upset shrinks the lead over EXIT_ROUNDS. With one more, it is gone. */
const MOST_UPSETS = 2;
/** About what it takes to try two upsets in every round. */
const MOST_GUESSES = 200;

/**
 * FEEDBACK_ARCS as AUTO uses it: on the given ranking, since with so few upsets a better one costs more than it saves.
 * Returns nothing for a problem with more upsets or other rules, or if a few guesses do not settle it.
 * `npm run bench -- paper` times it beside EXIT_ROUNDS.
 */
export function settleIfOrdered(problem: Problem, context: SearchContext): Verdict | undefined {
  if (
    problem.predictions.firstUpsets(MOST_UPSETS + 1).length > MOST_UPSETS ||
    objectionOf(feedbackArcs, problem)
  ) {
    return undefined;
  }
  let guesses = 0;
  const isCancelled = (): boolean => ++guesses > MOST_GUESSES || context.isSpent();
  const verdict = searchGuesses(problem, new SearchContext({ seconds: Infinity, isCancelled }));
  return verdict.status === 'STOPPED' ? undefined : { ...verdict, by: feedbackArcs.name };
}
