import { setTimeout as sleep } from 'node:timers/promises';
import { forgetExpired } from '../src/accounts/forget-expired';
import type { Services } from '../src/platform/services';
import { LEASE_MS } from '../src/solve-jobs/job';
import { reclaimAbandonedJobs, restoreLostTickets } from '../src/solve-jobs/sweep';
import { purgeExpiredTournaments } from '../src/tournaments/deleted-tournaments';

const SWEEP_MS = 1000;
const TIDY_MS = 300_000;

/** Mends what crashes leave behind. Every process runs one, so there is no leader to lose. */
export function startSweeper(services: Services): { close(): Promise<void> } {
  const { db, log } = services;
  const closing = new AbortController();

  /** Only the first failure in a row is logged. */
  async function repeat(name: string, ms: number, chore: () => Promise<void>): Promise<void> {
    let isFailing = false;
    while (!closing.signal.aborted) {
      try {
        await chore();
        isFailing = false;
      } catch (err) {
        if (!isFailing) log.warn({ err }, `Could not ${name}; will keep trying`);
        isFailing = true;
      }
      await sleep(ms, undefined, { signal: closing.signal }).catch(() => {});
    }
  }

  // After an outage of the database, or a laptop's sleep, every lease has run out through no fault of its worker.
  // So a sweeper that has been out of touch lets one turn pass, in which the living renew theirs.
  let inTouchAt = -Infinity;
  async function reclaim(): Promise<void> {
    if (Date.now() - inTouchAt < LEASE_MS / 2) await reclaimAbandonedJobs(services);
    else await db.$executeRaw`SELECT 1`;
    inTouchAt = Date.now();
  }

  const chores = [
    repeat('look for abandoned jobs', SWEEP_MS, reclaim),
    repeat('check the queue', SWEEP_MS, () => restoreLostTickets(services)),
    repeat('delete what has expired', TIDY_MS, () => forgetExpired(db)),
    repeat('purge deleted tournaments', TIDY_MS, () => purgeExpiredTournaments(db, closing.signal)),
  ];

  return {
    async close() {
      closing.abort();
      await Promise.all(chores);
    },
  };
}
