/** A seeded source of randomness: Marsaglia's xorshift, which stays in 32-bit integers. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    // Neighbouring seeds must not give neighbouring streams, and the state may never be zero.
    let mixed = Math.imul((seed | 0) ^ Math.floor(seed / 2 ** 32) ^ 0x5bd1e995, 0x9e3779b1);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    this.state[0] = mixed ^ (mixed >>> 13) || 1;
  }

  /** Uniform in [0, 1). */
  next(): number {
    let x = this.state[0];
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state[0] = x;
    return (Math.imul(x, 0x2545f491) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `count - 1`. */
  below(count: number): number {
    return (this.next() * count) | 0;
  }

  /** True with this chance. */
  happens(chance: number): boolean {
    return this.next() < chance;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** Shuffles in place. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }
}
