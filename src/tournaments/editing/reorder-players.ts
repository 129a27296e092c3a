import { InputError } from '../../model/input-error';
import { listInWords, quote } from '../../model/names';
import { orderByRating } from '../../model/predictions';
import { checkCount } from '../setup/check-setup';
import { withIds } from '../setup/from-problem-file';
import { predictionsOf } from '../setup/predictions-of';
import { NO_ROWS, pairKey, ranksById, type PlayerRow, type Setup, type UpsetRow } from '../setup/setup';
import type { EditKind } from './edit-kind';
import { pickRows } from './rows';

export interface Reordering {
  readonly playerIds?: readonly string[] | null;
  readonly byRating?: boolean | null;
  readonly keepPredictions?: boolean | null;
}

/**
 * Stated upsets hold in any order, and every other pair follows the new one. With `keepPredictions` no pair changes
 * its winner: the upsets become exactly the pairs that the new order, or the ratings, get wrong.
 */
export const reorderPlayers: EditKind<Reordering> = {
  scope: ({ keepPredictions }) => ({
    upsets: keepPredictions ? undefined : NO_ROWS,
    rivalries: NO_ROWS,
    apartRules: NO_ROWS,
  }),
  isSlow: ({ keepPredictions }) => keepPredictions === true,
  apply(before, input) {
    const players = newOrder(before.players, input);
    const upsets = input.keepPredictions ? upsetsUnder(players, before) : before.upsets;
    return { setup: { ...before, players, upsets } };
  },
};

function newOrder(players: readonly PlayerRow[], { playerIds, byRating }: Reordering): PlayerRow[] {
  if (Boolean(playerIds) === Boolean(byRating)) {
    throw InputError.at(
      'playerIds',
      'Give either "playerIds" or "byRating: true", to say what the new order is.',
    );
  }
  if (!playerIds) return orderByRating(players).map((rank) => players[rank]);
  const order = pickRows(players, 'player', playerIds, (index) => `playerIds[${index}]`);
  const listed = new Set(order);
  const missing = players.filter((player) => !listed.has(player)).map(({ name }) => quote(name));
  if (missing.length === 0) return order;
  throw InputError.at(
    'playerIds',
    `The order leaves out ${listInWords(missing, 5)}. List every player once.`,
  );
}

function upsetsUnder(order: readonly PlayerRow[], before: Setup): UpsetRow[] {
  const predictions = predictionsOf(before);
  const withoutUpsets = predictionsOf({ ...before, players: order, upsets: [] });
  const rankOf = ranksById(before.players);
  const oldRanks = order.map(({ id }) => rankOf.get(id)!);
  const upsets: Omit<UpsetRow, 'id'>[] = [];
  for (let stronger = 0; stronger < order.length; stronger++) {
    for (let weaker = stronger + 1; weaker < order.length; weaker++) {
      const weakerWins = predictions.beats(oldRanks[weaker], oldRanks[stronger]);
      if (weakerWins === withoutUpsets.beats(weaker, stronger)) continue;
      const [winner, loser] = weakerWins ? [weaker, stronger] : [stronger, weaker];
      upsets.push({ winnerId: order[winner].id, loserId: order[loser].id });
    }
    checkCount('upsets', upsets.length);
  }
  return withIds(before.upsets, upsets, ({ winnerId, loserId }) => pairKey(winnerId, loserId));
}
