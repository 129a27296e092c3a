import { LRUCache } from 'lru-cache';

/** Remembers the latest results up to a size. Those who ask for one while it is being worked out share the work. */
export class SharedResults<Value extends NonNullable<unknown>> {
  private readonly done: LRUCache<string, Value>;
  private readonly inHand = new Map<string, Promise<Value>>();

  constructor(maxSize: number, sizeOf: (value: Value) => number) {
    this.done = new LRUCache({ maxSize, sizeCalculation: (value, key) => key.length + sizeOf(value) });
  }

  /** The key must name all that the result depends on. A failure is not remembered. */
  async get(key: string, work: () => Promise<Value>): Promise<Value> {
    const known = this.done.get(key) ?? this.inHand.get(key);
    if (known !== undefined) return known;
    const working = work();
    this.inHand.set(key, working);
    try {
      const value = await working;
      this.done.set(key, value);
      return value;
    } finally {
      this.inHand.delete(key);
    }
  }
}
