/**
 * A player who wins m wishes at level j or later gets through at least j + m rounds. The plain relaxation overlooks
 * this, and lets a player who is half a finalist win half of one wish in each round; most of its gap comes from that.
 */
import { Sum, type Formulation } from './formulation';
import type { Row } from './linear-programme';

const LEAST_VIOLATION = 0.02;

/** For each player, the most violated cut of this kind. */
export function runCuts(formulation: Formulation, values: Float64Array): Row[] {
  const { field, wonBy } = formulation.wishes;
  return wonBy.flatMap((won, player) => {
    const shares = won.map((wish) => ({ wish, share: 0 }));
    let worst = { violation: LEAST_VIOLATION, first: -1, wishes: [] as number[] };
    for (let first = field.rounds - 1; first >= 0; first--) {
      for (const entry of shares) entry.share += formulation.played(values, [entry.wish], first);
      shares.sort((a, b) => b.share - a.share);
      for (let count = 1, violation = 0; count <= Math.min(shares.length, field.rounds - first); count++) {
        violation += shares[count - 1].share - values[formulation.reach(player, first + count)];
        if (violation > worst.violation) {
          worst = { violation, first, wishes: shares.slice(0, count).map(({ wish }) => wish) };
        }
      }
    }
    if (worst.first < 0) return [];
    const sum = new Sum();
    worst.wishes.forEach((wish, index) => {
      formulation
        .addPlayed(sum, wish, worst.first)
        .add(formulation.reach(player, worst.first + index + 1), -1);
    });
    return [sum.between(-Infinity, 0)];
  });
}
