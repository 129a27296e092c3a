import { InputError } from '../model/input-error';
import type { SetupWith } from './setup/load-setup';
import { arcsOf } from './setup/predictions-of';
import { playersOf, type PlayerView } from './setup/views';
import { onThread } from './threads/on-thread';

export const RANKING_SECONDS = { usual: 1, most: 10 } as const;

export interface SuggestedRanking {
  readonly players: readonly PlayerView[];
  readonly upsetCount: number;
  readonly isExact: boolean;
}

/** The order of the players that the fewest predictions contradict, or the best that is found in the time. */
export async function findFewestUpsets(
  setup: SetupWith<'players' | 'upsets'>,
  seconds: number = RANKING_SECONDS.usual,
): Promise<SuggestedRanking> {
  if (seconds <= 0 || seconds > RANKING_SECONDS.most) {
    const message = `Give more than 0 seconds, and ${RANKING_SECONDS.most} at most.`;
    throw InputError.at('timeLimitSeconds', message, seconds > 0 ? 'LIMIT_EXCEEDED' : 'BAD_USER_INPUT');
  }
  const players = playersOf(setup);
  if (setup.upsets.length === 0) return { players, upsetCount: 0, isExact: true };
  const { ranking, upsetCount, isExact } = await onThread(
    'fewestUpsets',
    players.length,
    arcsOf(setup),
    seconds,
  );
  return { players: ranking.map((rank) => players[rank]), upsetCount, isExact };
}
