/**
 * Fast subset convolution of two families whose sets all have one size, in O(n 2^n).
 * Afterwards `first` holds, for each set of twice that size, the number of ways to cut it into
 * a set of the first family and a set of the second. Its other entries, and `second`, hold nothing of use.
 *
 * The general method ranks its transforms by size, to tell disjoint pairs from overlapping ones. Here each
 * family has one rank, and a pair is disjoint exactly when its union has twice the size.
 */
export function convolve(first: Int32Array, second: Int32Array): void {
  sumOverSubsets(first);
  sumOverSubsets(second);
  // With 16 players an entry is at most 12,870 here, so the products stay within 32 bits.
  for (let set = 0; set < first.length; set++) first[set] *= second[set];
  transform(first, MOBIUS);
}

/** The zeta transform sums each set's entry over its subsets, and the Möbius transform undoes that. */
const ZETA = 1;
const MOBIUS = -1;

export const sumOverSubsets = (table: Int32Array): void => transform(table, ZETA);

function transform(table: Int32Array, sign: number): void {
  for (let bit = 1; bit < table.length; bit *= 2) {
    for (let set = bit; set < table.length; set = (set + 1) | bit) {
      table[set] += sign * table[set ^ bit];
    }
  }
}
