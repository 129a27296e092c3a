import { meetingRound, slotsByRank, type Slots } from './bracket';
import type { Place, PreferredGroup } from './constraints';
import type { Problem } from './problem';

/** How far a bracket is from its preferences: the misplaced, and then the clashes of round 1, round 2, and so on. */
export type Misses = readonly number[];

/** Those of any bracket, where there are no preferences. */
export const NO_MISSES: Misses = [];

/** The clashes of one group at one match. */
export interface Clashes {
  readonly round: number;
  /** In the group's `lineUp`, the members in the match's top half begin at `start`, and those in the other at `middle`. */
  readonly start: number;
  readonly middle: number;
  readonly end: number;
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

/** The slots of those members who have one, from top to bottom. */
export function lineUp(members: readonly number[], slotOf: Int32Array): Int32Array {
  const slots = members.map((rank) => slotOf[rank]).filter((slot) => slot >= 0);
  return Int32Array.from(slots).sort();
}

/** From top to bottom. At each match where members can meet, just one pair of neighbours in the line-up can. */
export function clashesIn({ members, untilRound, exempt }: PreferredGroup, slotOf: Int32Array): Clashes[] {
  // A match is known by the first slot of its bottom half.
  const matchOf = (a: number, b: number): number => Math.max(a, b) & (-1 << (meetingRound(a, b) - 1));
  const excused = new Map<number, number>();
  for (const [a, b] of exempt) {
    if (slotOf[a] < 0 || slotOf[b] < 0) continue;
    const match = matchOf(slotOf[a], slotOf[b]);
    excused.set(match, (excused.get(match) ?? 0) + 1);
  }

  const slots = lineUp(members, slotOf);
  const found: Clashes[] = [];
  for (let middle = 1; middle < slots.length; middle++) {
    const round = meetingRound(slots[middle - 1], slots[middle]);
    if (round >= untilRound) continue;
    const section = slots[middle] >> round;
    let start = middle - 1;
    while (start > 0 && slots[start - 1] >> round === section) start--;
    let end = middle + 1;
    while (end < slots.length && slots[end] >> round === section) end++;
    const pairs = (middle - start) * (end - middle);
    const count = pairs - (excused.get(matchOf(slots[middle - 1], slots[middle])) ?? 0);
    if (count > 0) found.push({ round, start, middle, end, count });
  }
  return found;
}
