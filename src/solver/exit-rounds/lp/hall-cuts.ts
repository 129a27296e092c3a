/**
 * Hall's condition, pool by pool: no set of spare losers outnumbers the spare winners who may beat any of them.
 * A maximum flow from losers to winners finds the sets that do, in fractional solutions as well as whole ones.
 */
import { addAll, bitSetOf, has, intersects, type BitSet } from '../../bit-set';
import type { Field } from '../field';
import type { Formulation, Pool } from './formulation';
import { Sum, type Row } from './row';

const TINY = 1e-7;
const LEAST_VIOLATION = 1e-3;
const MOST_CUTS_A_POOL = 8;

export function hallCuts({ candidates: { field }, pools }: Formulation, values: Float64Array): Row[] {
  return pools.flatMap((pool) => {
    const losses = new Map([...pool.spareLoss].map(([player, column]) => [player, values[column]]));
    const wins = new Map([...pool.spareWins].map(([player, sum]) => [player, sum.valueAt(values)]));
    const cuts: Row[] = [];
    for (const stuck of stuckLosers(losses, wins, (loser) => field.conquerorsOf(loser, pool.level))) {
      if (cuts.push(hallRow(field, pool, stuck)) === MOST_CUTS_A_POOL) break;
    }
    return cuts;
  });
}

/** There are as many spare wins as spare losses, so the complements of the sets say the same, and often shorter. */
function hallRow(field: Field, { level, spareLoss, spareWins }: Pool, stuck: readonly number[]): Row {
  const conquerors = bitSetOf(field.playerCount);
  for (const loser of stuck) addAll(conquerors, field.conquerorsOf(loser, level));
  const others = bitSetOf(
    field.playerCount,
    [...spareWins.keys()].filter((winner) => !has(conquerors, winner)),
  );
  const direct = new Sum();
  const complement = new Sum();
  for (const [loser, column] of spareLoss) {
    // Whoever has no conqueror but these comes into the set for nothing.
    if (intersects(field.conquerorsOf(loser, level), others)) complement.add(column, -1);
    else direct.add(column, 1);
  }
  for (const [winner, wins] of spareWins) {
    if (has(others, winner)) complement.addSum(wins, 1);
    else direct.addSum(wins, -1);
  }
  const [one, other] = [direct, complement].map((sum) => sum.between(-Infinity, 0));
  return one.columns.length <= other.columns.length ? one : other;
}

/** Sends each loss to winners, strongest loser first. Yields the set around each loser who cannot be placed. */
function* stuckLosers(
  losses: ReadonlyMap<number, number>,
  room: Map<number, number>,
  conquerorsOf: (loser: number) => BitSet,
): Generator<number[]> {
  const winners = [...room.keys()].filter((winner) => room.get(winner)! > TINY).sort((a, b) => b - a);
  /** By winner and loser: how much of the loss has been sent there. */
  const sent = new Map(winners.map((winner) => [winner, new Map<number, number>()]));

  /** Looks for a chain of losers who each take over from the next, and the last goes to a winner with room. */
  const search = (
    start: number,
  ): { end?: number; reachedBy: Map<number, number>; leaves: Map<number, number> } => {
    const reachedBy = new Map<number, number>();
    const leaves = new Map([[start, -1]]);
    for (const loser of leaves.keys()) {
      const conquerors = conquerorsOf(loser);
      for (const winner of winners) {
        if (!has(conquerors, winner) || reachedBy.has(winner)) continue;
        reachedBy.set(winner, loser);
        if (room.get(winner)! > TINY) return { end: winner, reachedBy, leaves };
        for (const [other, amount] of sent.get(winner)!) {
          if (amount > TINY && !leaves.has(other)) leaves.set(other, winner);
        }
      }
    }
    return { reachedBy, leaves };
  };

  for (const [start, loss] of [...losses].sort(([a], [b]) => a - b)) {
    for (let left = loss; left > TINY;) {
      const { end, reachedBy, leaves } = search(start);
      if (end === undefined) {
        if (left > LEAST_VIOLATION) yield [...leaves.keys()];
        break;
      }
      const path: { loser: number; to: Map<number, number>; from?: Map<number, number> }[] = [];
      for (let winner = end; winner >= 0; winner = leaves.get(reachedBy.get(winner)!)!) {
        const loser = reachedBy.get(winner)!;
        path.push({ loser, to: sent.get(winner)!, from: sent.get(leaves.get(loser)!) });
      }
      const amount = Math.min(room.get(end)!, ...path.map(({ loser, from }) => from?.get(loser) ?? left));
      for (const { loser, to, from } of path) {
        to.set(loser, (to.get(loser) ?? 0) + amount);
        from?.set(loser, from.get(loser)! - amount);
      }
      room.set(end, room.get(end)! - amount);
      left -= amount;
    }
  }
}
