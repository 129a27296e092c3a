/**
 * A player who wins m candidates at level j or later gets through at least j + m rounds. The plain relaxation overlooks
 * this, and lets a player who is half a finalist win half of one candidate in each round; most of its gap comes from that.
 */
import { addExits, shareOf, type Formulation } from './formulation';
import { Sum, type Row } from './row';

const LEAST_VIOLATION = 0.02;

/** For each player, the most violated cut of this kind. */
export function runCuts({ candidates, plays, through }: Formulation, values: Float64Array): Row[] {
  const { rounds } = candidates.field;
  return candidates.wonBy.flatMap((won, player) => {
    if (won.length === 0) return [];
    const getsThrough = through[player].map((columns) =>
      columns.reduce((sum, column) => sum + values[column], 0),
    );
    let worst = { violation: LEAST_VIOLATION, first: -1, won: [] as number[] };
    for (let first = rounds - 1; first >= 0; first--) {
      const shares = won
        .map((candidate) => ({ candidate, share: shareOf(plays[candidate], values, first) }))
        .sort((a, b) => b.share - a.share);
      for (let count = 1, violation = 0; count <= Math.min(shares.length, rounds - first); count++) {
        violation += shares[count - 1].share - getsThrough[first + count - 1];
        if (violation <= worst.violation) continue;
        worst = { violation, first, won: shares.slice(0, count).map(({ candidate }) => candidate) };
      }
    }
    if (worst.first < 0) return [];
    const sum = new Sum();
    worst.won.forEach((candidate, index) => {
      addExits(sum, plays[candidate], worst.first);
      for (const column of through[player][worst.first + index]) sum.add(column, -1);
    });
    return [sum.between(-Infinity, 0)];
  });
}
