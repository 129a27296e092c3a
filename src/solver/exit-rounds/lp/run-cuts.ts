/**
 * A player who wins m candidates at level j or later gets through at least j + m rounds. The plain relaxation overlooks
 * this, and lets a player who is half a finalist win half of one candidate in each round; most of its gap comes from that.
 */
import { Sum, type Formulation } from './formulation';
import type { Row } from './linear-programme';

const LEAST_VIOLATION = 0.02;

/** For each player, the most violated cut of this kind. */
export function runCuts(formulation: Formulation, values: Float64Array): Row[] {
  const { field, wonBy } = formulation.candidates;
  return wonBy.flatMap((won, player) => {
    const shares = won.map((candidate) => ({ candidate, share: 0 }));
    let worst = { violation: LEAST_VIOLATION, first: -1, candidates: [] as number[] };
    for (let first = field.rounds - 1; first >= 0; first--) {
      for (const entry of shares) entry.share += formulation.played(values, [entry.candidate], first);
      shares.sort((a, b) => b.share - a.share);
      for (let count = 1, violation = 0; count <= Math.min(shares.length, field.rounds - first); count++) {
        violation += shares[count - 1].share - values[formulation.reach(player, first + count)];
        if (violation > worst.violation) {
          worst = { violation, first, candidates: shares.slice(0, count).map(({ candidate }) => candidate) };
        }
      }
    }
    if (worst.first < 0) return [];
    const sum = new Sum();
    worst.candidates.forEach((candidate, index) => {
      formulation
        .addPlayed(sum, candidate, worst.first)
        .add(formulation.reach(player, worst.first + index + 1), -1);
    });
    return [sum.between(-Infinity, 0)];
  });
}
