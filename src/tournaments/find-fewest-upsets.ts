import { InputError } from '../model/input-error';
import type { SuggestedRanking } from './threads/search-tasks';
import { runSearch } from './threads/tasks';

export const RANKING_SECONDS = { usual: 1, most: 10 } as const;

/** The order of the players that the fewest predictions contradict, or the best that is found in the time. */
export function findFewestUpsets(
  account: string,
  setupJson: string,
  seconds: number,
): Promise<SuggestedRanking> {
  if (seconds <= 0 || seconds > RANKING_SECONDS.most) {
    const message = `Give more than 0 seconds, and ${RANKING_SECONDS.most} at most.`;
    throw InputError.at('timeLimitSeconds', message, seconds > 0 ? 'LIMIT_EXCEEDED' : 'BAD_USER_INPUT');
  }
  return runSearch(account, 'suggestRanking', setupJson, seconds);
}
