import type { Database, Transaction } from '../platform/database';
import { FairQueue } from '../platform/fair-queue';
import { LAST_PRIORITY } from '../platform/queue';
import { Refusal } from '../platform/refusal';
import { LOCKED, whenUnlocked } from '../platform/when-unlocked';

const lines = new FairQueue({ slotsEach: 1 });

/**
 * Stores a user's next job under its priority. It holds a lock of theirs, or requests that arrive together would all
 * pass the limit and all take the same turn. None holds a connection while it waits for that lock.
 */
export function takeTurn<Job>(
  db: Database,
  userId: string,
  activeLimit: number,
  store: (tx: Transaction, priority: number) => Promise<Job>,
): Promise<Job> {
  const attempt = (): Promise<Job | typeof LOCKED> =>
    db.$transaction(async (tx) => {
      const [{ isOurs }] = await tx.$queryRaw<{ isOurs: boolean }[]>`
        SELECT pg_try_advisory_xact_lock(hashtextextended(${`jobs:${userId}`}, 0)) AS "isOurs"`;
      return isOurs ? store(tx, await nextPriority(tx, userId, activeLimit)) : LOCKED;
    });
  return lines.run(userId, () => whenUnlocked(attempt));
}

/**
 * Users take turns. The queue is served in rounds, numbered by priority, and a user has at most one job in each:
 * a new job joins the round after its user's last, or the end of the present round if they have none waiting.
 * So it waits for at most one job of each other user, however many those have queued, and nothing starves.
 */
async function nextPriority(tx: Transaction, userId: string, activeLimit: number): Promise<number> {
  const [{ active, turn }] = await tx.$queryRaw<{ active: number; turn: number }[]>`
    SELECT count(*)::int AS active,
      coalesce(
        max(priority) FILTER (WHERE state = 'QUEUED') + 1,
        (SELECT min(priority) FROM "SolveJob" WHERE state = 'QUEUED'),
        1
      ) AS turn
    FROM "SolveJob" WHERE state IN ('QUEUED', 'RUNNING') AND "requestedById" = ${userId}::uuid`;
  if (active >= activeLimit) {
    throw new Refusal(
      'LIMIT_EXCEEDED',
      `You may have ${activeLimit} solves queued or running at a time. Wait for one to end, or cancel one.`,
    );
  }
  return Math.min(turn, LAST_PRIORITY);
}
