import { InputError } from '../../model/input-error';
import { COMPARISON, type Comparison } from '../../solver/lot/compare-with-lots';
import type { DrawSource } from '../brackets/draw-sources';
import { searches } from '../threads/on-thread';
import type * as task from './comparison-task';

export const COMPARISON_SECONDS = { usual: COMPARISON.usualSeconds, most: 20 } as const;

const runTask = searches<typeof task>('src/tournaments/lots/comparison-task');

/** Compares a saved draw with fair lots, in the turn of the account that asks. */
export function compareBracket(
  account: string,
  { snapshot, json }: DrawSource,
  seconds: number,
): Promise<Comparison | null> {
  if (seconds <= 0 || seconds > COMPARISON_SECONDS.most) {
    const message = `Give more than 0 seconds, and ${COMPARISON_SECONDS.most} at most.`;
    throw InputError.at('timeLimitSeconds', message, seconds > 0 ? 'LIMIT_EXCEEDED' : 'BAD_USER_INPUT');
  }
  return runTask(account, 'compareSavedDraw', snapshot.json, json, seconds);
}
