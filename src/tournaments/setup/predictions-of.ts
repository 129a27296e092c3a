import { orderByRating, Predictions, type Arc } from '../../model/predictions';
import { ranksById, type SetupWith } from './setup';

/** The setup's upsets, between ranks. */
function arcsOf({ players, upsets }: SetupWith<'players' | 'upsets'>): Arc[] {
  const rankOf = ranksById(players);
  return upsets.map(({ winnerId, loserId }) => ({
    winner: rankOf.get(winnerId)!,
    loser: rankOf.get(loserId)!,
  }));
}

export const predictionsOf = (setup: SetupWith<'players' | 'upsets'>): Predictions =>
  new Predictions(
    setup.players.length,
    arcsOf(setup),
    setup.predictions === 'RATINGS' ? orderByRating(setup.players) : undefined,
  );
