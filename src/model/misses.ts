import { slotsByRank, type Slots } from './bracket';
import type { Place, PreferredGroup } from './constraints';
import type { Problem } from './problem';

/** How far a bracket is from its preferences: the misplaced, and then the clashes of round 1, round 2, and so on. */
export type Misses = readonly number[];

/** Those of any bracket, where there are no preferences. */
export const NO_MISSES: Misses = [];

/** The clashes of one group at one match. */
export interface Clashes {
  readonly round: number;
  /** The members in the match's two halves. */
  readonly sides: readonly [readonly number[], readonly number[]];
  /** The pairs of one from each side, but for the exempt. */
  readonly count: number;
}

/** Negative if the first misses less. An earlier number counts for more than all after it. */
export function compareMisses(first: Misses, second: Misses): number {
  for (let index = 0; index < first.length; index++) {
    if (first[index] !== second[index]) return first[index] - second[index];
  }
  return 0;
}

export function missesOf(
  { players, rounds, preferredPlaces, preferredGroups }: Problem,
  slots: Slots,
): Misses {
  if (preferredPlaces.length + preferredGroups.length === 0) return NO_MISSES;
  const misses = new Array<number>(rounds + 1).fill(0);
  const slotOf = slotsByRank(slots, players.length);
  for (const place of preferredPlaces) misses[0] += straysFrom(place, slotOf).length;
  for (const group of preferredGroups) {
    for (const { round, count } of clashesIn(group, slotOf)) misses[round] += count;
  }
  return misses;
}

/** The members who stand elsewhere. */
export function straysFrom({ members, slots }: Place, slotOf: Int32Array): number[] {
  const own = new Set(slots);
  return members.filter((rank) => slotOf[rank] >= 0 && !own.has(slotOf[rank]));
}

/** By round, and then from top to bottom. */
export function clashesIn({ members, untilRound, exempt }: PreferredGroup, slotOf: Int32Array): Clashes[] {
  const found: Clashes[] = [];
  let sections = members
    .filter((rank) => slotOf[rank] >= 0)
    .sort((a, b) => slotOf[a] - slotOf[b])
    .map((rank) => [rank]);
  for (let round = 1; round < untilRound; round++) {
    const excused = new Map<number, number>();
    for (const [a, b] of exempt) {
      if (slotOf[a] < 0 || (slotOf[a] ^ slotOf[b]) >> (round - 1) !== 1) continue;
      excused.set(slotOf[a] >> round, (excused.get(slotOf[a] >> round) ?? 0) + 1);
    }
    const joined: number[][] = [];
    for (const bottom of sections) {
      const match = slotOf[bottom[0]] >> round;
      const top = joined.at(-1);
      if (!top || slotOf[top[0]] >> round !== match) {
        joined.push(bottom);
        continue;
      }
      const count = top.length * bottom.length - (excused.get(match) ?? 0);
      if (count > 0) found.push({ round, sides: [top, bottom], count });
      joined[joined.length - 1] = top.concat(bottom);
    }
    sections = joined;
  }
  return found;
}
