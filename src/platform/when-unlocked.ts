import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from './refusal';

const PATIENCE_MS = 60_000;
const LONGEST_PAUSE_MS = 100;

/** What an attempt returns if another process holds its lock. */
export const LOCKED = Symbol('locked');

/** Repeats a transaction that only tries for its lock. To wait for a lock in PostgreSQL would hold a connection. */
export async function whenUnlocked<Result>(attempt: () => Promise<Result | typeof LOCKED>): Promise<Result> {
  const giveUpAt = performance.now() + PATIENCE_MS;
  for (let pauseMs = 4; performance.now() < giveUpAt; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
    const result = await attempt();
    if (result !== LOCKED) return result;
    await sleep(pauseMs * (0.5 + Math.random()));
  }
  throw Refusal.busy();
}
