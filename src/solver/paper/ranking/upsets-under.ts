import type { Arc, Predictions } from '../../../model/predictions';
import { lowestBit } from '../../bits';

/** The position of each player in a ranking. */
export function positionsIn(ranking: readonly number[]): Int32Array {
  const positions = new Int32Array(ranking.length);
  ranking.forEach((player, position) => (positions[player] = position));
  return positions;
}

/** Shows each upset that another ranking would have, in order of the losers. There may be millions. */
export function forEachUpsetUnder(
  { words, conquerors }: Predictions,
  ranking: readonly number[],
  visit: (winner: number, loser: number) => void,
): void {
  const below = new Int32Array(words).fill(-1);
  for (const loser of ranking) {
    below[loser >> 5] ^= 1 << loser;
    for (let word = 0; word < words; word++) {
      for (let rest = conquerors[loser * words + word] & below[word]; rest !== 0; rest &= rest - 1) {
        visit(32 * word + lowestBit(rest), loser);
      }
    }
  }
}

/** The same upsets as a list, between positions in that ranking. */
export function upsetsUnder(predictions: Predictions, ranking: readonly number[]): Arc[] {
  const positions = positionsIn(ranking);
  const upsets: Arc[] = [];
  forEachUpsetUnder(predictions, ranking, (winner, loser) =>
    upsets.push({ winner: positions[winner], loser: positions[loser] }),
  );
  return upsets;
}
