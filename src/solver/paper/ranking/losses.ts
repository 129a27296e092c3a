import type { Predictions } from '../../../model/predictions';

/** How many players beat each player. */
export function countLosses({ playerCount, upsets }: Predictions): Int32Array {
  const losses = Int32Array.from({ length: playerCount }, (_, rank) => rank);
  for (const { winner, loser } of upsets) {
    losses[winner]--;
    losses[loser]++;
  }
  return losses;
}

export const fewestLossesFirst = (losses: Int32Array): number[] =>
  [...losses.keys()].sort((a, b) => losses[a] - losses[b]);
