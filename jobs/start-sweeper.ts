import { setTimeout as sleep } from 'node:timers/promises';
import { forgetExpired } from '../src/accounts/forget-expired';
import type { Services } from '../src/platform/services';
import { reclaimAbandonedJobs, restoreLostTickets } from '../src/solving/sweep';

const SWEEP_MS = 1000;
const TIDY_MS = 300_000;

/** Mends what crashes leave behind. Every process runs one, so there is no leader to lose. */
export function startSweeper(services: Services): { close(): Promise<void> } {
  const { db, log } = services;
  const closing = new AbortController();

  /** `chore` is told whether its last turn went well. Only the first failure in a row is logged. */
  async function repeat(
    name: string,
    ms: number,
    chore: (wasWell: boolean) => Promise<unknown>,
  ): Promise<void> {
    let last: 'none' | 'well' | 'failed' = 'none';
    while (!closing.signal.aborted) {
      try {
        await chore(last === 'well');
        last = 'well';
      } catch (err) {
        if (last !== 'failed') log.warn({ err }, `Could not ${name}; will keep trying`);
        last = 'failed';
      }
      await sleep(ms, undefined, { signal: closing.signal }).catch(() => {});
    }
  }

  const chores = [
    // After an outage of the database every lease has run out: living workers get a turn to renew theirs.
    repeat('look for abandoned jobs', SWEEP_MS, (wasWell) =>
      wasWell ? reclaimAbandonedJobs(services) : db.$executeRaw`SELECT 1`,
    ),
    repeat('check the queue', SWEEP_MS, () => restoreLostTickets(services)),
    repeat('delete what has expired', TIDY_MS, () => forgetExpired(db)),
  ];

  return {
    async close() {
      closing.abort();
      await Promise.all(chores);
    },
  };
}
