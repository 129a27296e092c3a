/** The number of members of a set that is held as the bits of one word. */
export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The least member of a set that is not empty. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);
