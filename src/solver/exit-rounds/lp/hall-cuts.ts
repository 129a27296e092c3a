/**
 * Hall's condition, level by level: no set of spare losers outnumbers the spare winners who may beat any of them.
 * A maximum flow from losers to winners finds the sets that do, in fractional solutions as well as whole ones.
 */
import { Sum, type Formulation } from './formulation';
import type { Row } from './linear-programme';

const TINY = 1e-7;
const LEAST_VIOLATION = 1e-3;
const MOST_CUTS_A_LEVEL = 8;

export function hallCuts(formulation: Formulation, values: Float64Array): Row[] {
  const { field } = formulation.candidates;
  const players = Array.from({ length: field.playerCount }, (_, player) => player);
  const cuts: Row[] = [];
  for (let level = 0; level < field.rounds; level++) {
    const mayBeat = (winner: number, loser: number): boolean => field.mayBeat(winner, loser, level);
    const losses = players.map((player) => formulation.spareLoss(values, player, level));
    const wins = players.map((player) => formulation.spareWin(values, player, level));
    const enough = cuts.length + MOST_CUTS_A_LEVEL;
    for (const stuck of stuckLosers(losses, wins, mayBeat)) {
      const winners = new Set(players.filter((winner) => stuck.some((loser) => mayBeat(winner, loser))));
      const others = players.filter((player) => !winners.has(player));
      // Whoever has no conqueror but these comes into the set for nothing.
      const losers = new Set(players.filter((loser) => !others.some((winner) => mayBeat(winner, loser))));
      if (cuts.push(hallRow(formulation, level, losers, winners)) === enough) break;
    }
  }
  return cuts;
}

/** The spare wins outnumber the spare losses by the byes, so the complements of the sets say the same, often shorter. */
function hallRow(formulation: Formulation, level: number, losers: Set<number>, winners: Set<number>): Row {
  const { playerCount, size } = formulation.candidates.field;
  const isDirect = losers.size + winners.size <= playerCount;
  const sign = isDirect ? 1 : -1;
  const sum = new Sum();
  for (let player = 0; player < playerCount; player++) {
    if (losers.has(player) === isDirect) formulation.addSpareLoss(sum, player, level, sign);
    if (winners.has(player) === isDirect) formulation.addSpareWin(sum, player, level, -sign);
  }
  return sum.between(-Infinity, isDirect || level > 0 ? 0 : size - playerCount);
}

/** Sends each loss to winners, strongest loser first. Yields the set around each loser who cannot be placed. */
function* stuckLosers(
  losses: readonly number[],
  wins: number[],
  mayBeat: (winner: number, loser: number) => boolean,
): Generator<number[]> {
  const winners = wins.flatMap((win, player) => (win > TINY ? [player] : [])).reverse();
  const flow = new Map(winners.map((winner) => [winner, new Map<number, number>()]));

  for (let start = 0; start < losses.length; start++) {
    let left = losses[start];
    while (left > TINY) {
      const reachedBy = new Map<number, number>();
      const displacedFrom = new Map([[start, -1]]);
      let end = -1;
      for (const loser of displacedFrom.keys()) {
        for (const winner of winners) {
          if (reachedBy.has(winner) || !mayBeat(winner, loser)) continue;
          reachedBy.set(winner, loser);
          if (wins[winner] > TINY) {
            end = winner;
            break;
          }
          for (const [other, amount] of flow.get(winner)!) {
            if (amount > TINY && !displacedFrom.has(other)) displacedFrom.set(other, winner);
          }
        }
        if (end >= 0) break;
      }
      if (end < 0) {
        if (left > LEAST_VIOLATION) yield [...displacedFrom.keys()];
        break;
      }

      const path: { loser: number; to: Map<number, number>; from?: Map<number, number> }[] = [];
      for (let winner = end; winner >= 0; winner = displacedFrom.get(reachedBy.get(winner)!)!) {
        const loser = reachedBy.get(winner)!;
        path.push({ loser, to: flow.get(winner)!, from: flow.get(displacedFrom.get(loser)!) });
      }
      const amount = path.reduce(
        (least, { loser, from }) => Math.min(least, from?.get(loser) ?? left),
        wins[end],
      );
      for (const { loser, to, from } of path) {
        to.set(loser, (to.get(loser) ?? 0) + amount);
        from?.set(loser, from.get(loser)! - amount);
      }
      wins[end] -= amount;
      left -= amount;
    }
  }
}
