/**
 * Two who meet before a group's round share a section at its level, and so do all who are linked by a chain of such
 * matches. So a chain of candidates from one member of a group to another cannot all be played that early.
 */
import type { Group } from '../../../model/constraints';
import { addExits, shareOf, type Formulation } from './formulation';
import { Sum, type Row } from './row';

const LEAST_VIOLATION = 0.02;

export function chainCuts(formulation: Formulation, groups: readonly Group[], values: Float64Array): Row[] {
  const { candidates, plays } = formulation;
  const { all, wonBy, lostBy } = candidates;
  return groups.flatMap(({ members, untilRound }) => {
    const level = untilRound - 1;
    return members.flatMap((start) => {
      // Dijkstra's search, in which a candidate is as long as the share of it that is not played early.
      const reached = new Map([[start, { length: 0, chain: [] as number[] }]]);
      const waiting = [start];
      while (waiting.length > 0) {
        const player = waiting.sort((a, b) => reached.get(b)!.length - reached.get(a)!.length).pop()!;
        const { length, chain } = reached.get(player)!;
        if (player !== start && members.includes(player)) {
          // The other end finds the same chain, or a shorter one.
          if (player < start) return [];
          const sum = chain.reduce((total, link) => addExits(total, plays[link], 0, level), new Sum());
          return [sum.between(-Infinity, chain.length - 1)];
        }
        for (const link of [...wonBy[player], ...lostBy[player]]) {
          const other = all[link].winner + all[link].loser - player;
          const further = length + Math.max(0, 1 - shareOf(plays[link], values, 0, level));
          if (further >= (reached.get(other)?.length ?? 1 - LEAST_VIOLATION)) continue;
          if (!reached.has(other)) waiting.push(other);
          reached.set(other, { length: further, chain: [...chain, link] });
        }
      }
      return [];
    });
  });
}
