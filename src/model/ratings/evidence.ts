/** How much a set of games says about its players. */
import type { PairRecord } from './head-to-head';

export function gameCounts(playerCount: number, records: readonly PairRecord[]): Float64Array {
  const counts = new Float64Array(playerCount);
  for (const { first, second, firstPoints, secondPoints } of records) {
    counts[first] += firstPoints + secondPoints;
    counts[second] += firstPoints + secondPoints;
  }
  return counts;
}

/** A number for each player, which is the same for two if a chain of games links them. */
export function linkedGroups(playerCount: number, records: readonly PairRecord[]): number[] {
  const parents = Array.from({ length: playerCount }, (_, player) => player);
  const rootOf = (player: number): number => {
    let root = player;
    while (parents[root] !== root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  };
  for (const { first, second } of records) parents[rootOf(first)] = rootOf(second);
  return parents.map((_, player) => rootOf(player));
}
