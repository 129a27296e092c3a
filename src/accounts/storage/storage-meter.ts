import { LRUCache } from 'lru-cache';
import type { Database } from '../../platform/database';
import { measureStorage } from './measure-storage';

/** More than one account's requests can store. A reading holds until this rate could have used up the room left. */
const FASTEST_BYTES_PER_MS = 50_000;
const OLDEST_MS = 60_000;
/** A reading that took longer than this is repeated only after a rest of so many times as long. */
const SLOW_MS = 250;
const REST = 10;

interface Reading {
  readonly bytes: number;
  readonly takenAt: number;
  readonly restUntil: number;
}

/**
 * Tells how much accounts have stored. Measuring reads all their rows, so it is done seldom for an account that is far
 * from its allowance, and at every change for one that is near it.
 */
export class StorageMeter {
  private readonly readings = new LRUCache<string, Reading>({ max: 10_000, ttl: OLDEST_MS });
  private readonly underWay = new Map<string, Promise<number>>();

  constructor(
    private readonly db: Database,
    readonly allowedBytes: number,
  ) {}

  async hasRoom(userId: string): Promise<boolean> {
    const last = this.readings.get(userId);
    const atMost = last && last.bytes + (performance.now() - last.takenAt) * FASTEST_BYTES_PER_MS;
    return (atMost ?? Infinity) < this.allowedBytes || (await this.usedBytes(userId)) < this.allowedBytes;
  }

  async usedBytes(userId: string): Promise<number> {
    const last = this.readings.get(userId);
    if (last && performance.now() < last.restUntil) return last.bytes;
    const bytes = this.underWay.get(userId) ?? this.read(userId).finally(() => this.underWay.delete(userId));
    this.underWay.set(userId, bytes);
    return bytes;
  }

  private async read(userId: string): Promise<number> {
    const takenAt = performance.now();
    const bytes = await measureStorage(this.db, userId);
    const ms = performance.now() - takenAt;
    this.readings.set(userId, { bytes, takenAt, restUntil: ms > SLOW_MS ? takenAt + REST * ms : 0 });
    return bytes;
  }
}
