import type { Predictions } from '../../../model/predictions';
import { lowestBit } from '../../bits';

/** Three players who beat each other in a circle. Whatever the ranking, one of the three results is an upset. */
export type Triangle = readonly [number, number, number];

/**
 * Triangles of which no two share a pair, found greedily: their number is a lower bound on the upsets of any
 * ranking. Each is built on one of the present upsets, the shortest first, since those are in the fewest triangles.
 */
export function packTriangles(
  { words, conquerors, upsets }: Predictions,
  isSpent: () => boolean,
): Triangle[] {
  /** Row v is the set of players whose pair with v is spoken for. */
  const used = new Int32Array(conquerors.length);
  const use = (a: number, b: number): void => {
    used[a * words + (b >> 5)] |= 1 << b;
    used[b * words + (a >> 5)] |= 1 << a;
  };
  // Each upset is kept for a triangle of its own.
  for (const { winner, loser } of upsets) use(winner, loser);

  const triangles: Triangle[] = [];
  for (const { winner, loser } of upsets.toSorted((a, b) => a.winner - a.loser - (b.winner - b.loser))) {
    if (isSpent()) break;
    for (let word = loser >> 5; word <= winner >> 5; word++) {
      const [ofWinner, ofLoser] = [winner * words + word, loser * words + word];
      const thirds = conquerors[ofWinner] & ~conquerors[ofLoser] & ~used[ofWinner] & ~used[ofLoser];
      if (thirds === 0) continue;
      const third = 32 * word + lowestBit(thirds);
      use(loser, third);
      use(third, winner);
      triangles.push([loser, third, winner]);
      break;
    }
  }
  return triangles;
}
