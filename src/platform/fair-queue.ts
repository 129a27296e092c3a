import { Refusal } from './refusal';

export interface Shares {
  /** How many run at once. Default: any number. */
  readonly slots?: number;
  /** How many of one key's run at once. */
  readonly slotsEach: number;
  /** How many of one key's may wait. One more is told to try again. Default: any number. */
  readonly waitingEach?: number;
}

interface Lane {
  running: number;
  /** In the order of their coming. Unlike an array, a set gives up its first in constant time. */
  readonly waiting: Set<() => void>;
}

/**
 * Shares something scarce among keys, such as threads among accounts. One key's work starts in order. Keys take
 * turns, so a newcomer waits for at most one piece of each other key's, however much those have queued.
 */
export class FairQueue {
  private readonly lanes = new Map<string, Lane>();
  /** The lanes that wait only for a slot, in the order of their turns. */
  private readonly ready = new Set<Lane>();
  private running = 0;

  constructor(private readonly shares: Shares) {}

  /** How many slots are taken. */
  get inUse(): number {
    return this.running;
  }

  async run<Result>(key: string, work: () => Result | Promise<Result>): Promise<Result> {
    const release = await this.take(key);
    try {
      return await work();
    } finally {
      release();
    }
  }

  /** Waits for a slot. The function that it gives must be called once, to give the slot back. */
  async take(key: string): Promise<() => void> {
    const lane = this.lanes.get(key) ?? { running: 0, waiting: new Set() };
    if (lane.waiting.size >= (this.shares.waitingEach ?? Infinity)) throw Refusal.busy();
    this.lanes.set(key, lane);
    await new Promise<void>((start) => {
      lane.waiting.add(start);
      this.advance(lane);
    });
    return () => {
      this.running--;
      if (--lane.running === 0 && lane.waiting.size === 0) this.lanes.delete(key);
      this.advance(lane);
    };
  }

  private advance(changed: Lane): void {
    this.lineUp(changed);
    for (const lane of this.ready) {
      if (this.running >= (this.shares.slots ?? Infinity)) return;
      const [start] = lane.waiting;
      lane.waiting.delete(start);
      lane.running++;
      this.running++;
      this.ready.delete(lane);
      this.lineUp(lane);
      start();
    }
  }

  private lineUp(lane: Lane): void {
    if (lane.waiting.size > 0 && lane.running < this.shares.slotsEach) this.ready.add(lane);
  }
}
