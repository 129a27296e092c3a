/** Sets of small numbers, held in the bits of an integer. */

export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

export const highestBit = (bits: number): number => 31 - Math.clz32(bits);

/** The numbers from 0 to `limit - 1`. */
export const bitsBelow = (limit: number): number => (1 << limit) - 1;

/** The numbers from `low` to `high`, both included. */
export const bitsBetween = (low: number, high: number): number => ((1 << (high + 1)) - 1) & (-1 << low);

export function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The member that has `index` smaller members before it. */
export function nthBit(bits: number, index: number): number {
  for (let skipped = 0; skipped < index; skipped++) bits &= bits - 1;
  return lowestBit(bits);
}
