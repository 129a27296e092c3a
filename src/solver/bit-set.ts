/** Sets of numbers of any size, 32 to a word. */
import { lowestBit } from './bits';

export type BitSet = Int32Array;

export const has = (set: BitSet, member: number): boolean => (set[member >> 5] & (1 << member)) !== 0;

export function add(set: BitSet, member: number): void {
  set[member >> 5] |= 1 << member;
}

/** A set with room for the numbers below `limit`. */
export function bitSetOf(limit: number, members: Iterable<number> = []): BitSet {
  const set = new Int32Array((limit + 31) >> 5);
  for (const member of members) add(set, member);
  return set;
}

/** In rising order. */
export function membersOf(set: BitSet): number[] {
  const members: number[] = [];
  for (let word = 0; word < set.length; word++) {
    for (let rest = set[word]; rest !== 0; rest &= rest - 1) members.push(32 * word + lowestBit(rest));
  }
  return members;
}

export function addAll(set: BitSet, others: BitSet): void {
  for (let word = 0; word < set.length; word++) set[word] |= others[word];
}

export function intersection(a: BitSet, b: BitSet): BitSet {
  const common = a.slice();
  for (let word = 0; word < common.length; word++) common[word] &= b[word];
  return common;
}

export function intersects(a: BitSet, b: BitSet): boolean {
  for (let word = 0; word < a.length; word++) {
    if ((a[word] & b[word]) !== 0) return true;
  }
  return false;
}
