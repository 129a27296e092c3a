import type { Transaction } from '../platform/database';
import { LAST_PRIORITY } from '../platform/queue';
import { Refusal } from '../platform/refusal';

/**
 * The priority of a user's next job, which the caller must store in the same transaction.
 *
 * Users take turns. The queue is served in rounds, numbered by priority, and a user has at most one job in each:
 * a new job joins the round after its user's last, or the end of the present round if they have none waiting.
 * So it waits for at most one job of each other user, however many those have queued, and nothing starves.
 */
export async function takeTurn(tx: Transaction, userId: string, activeLimit: number): Promise<number> {
  // Without the lock, requests that arrive together would all pass the limit and all take the same turn.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`jobs:${userId}`}, 0))`;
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
