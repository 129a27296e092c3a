import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Consumer } from '../src/platform/queue';
import type { Services } from '../src/platform/services';
import { findHeldUpJob } from '../src/solve-jobs/find-held-up-job';
import { runJob } from './run-job';
import type { ThreadSettings } from './solver-thread';
import { SolverThreads } from './solver-threads';

const LOOK_MS = 200;
/** While jobs end sooner than this, the queue's own order is fair enough. */
const LONG_JOB_MS = 400;

/**
 * Takes jobs from the queue, `config.workers` at a time. While all of those are long, it also takes up to
 * `config.extraSolves` that other users are waiting for. Closing it hands those in progress back.
 */
export async function startWorker(services: Services, settings: ThreadSettings = {}): Promise<Consumer> {
  const { config, db, queue, log } = services;
  const { workers, extraSolves } = config;
  const threads = new SolverThreads(workers, { memoryMb: config.solveMemoryMb, ...settings });
  const shutdown = new AbortController();
  setMaxListeners(0, shutdown.signal);

  const run = (jobId: string): Promise<void> =>
    runJob(services, threads, jobId, shutdown.signal).catch((err: unknown) =>
      log.warn({ err, jobId }, 'Could not write to the job; the sweep will take it up'),
    );

  const drawn = { count: 0, latestAt: 0 };
  async function runDrawn(jobId: string): Promise<void> {
    drawn.count++;
    drawn.latestAt = performance.now();
    await run(jobId);
    drawn.count--;
  }

  /** An extra job's ticket stays in the queue, where it does no harm: a job can be claimed only once. */
  async function takeExtraJobs(): Promise<void> {
    const extra = new Set<Promise<void>>();
    while (await sleep(LOOK_MS, true, { signal: shutdown.signal }).catch(() => false)) {
      const isHeldUp = drawn.count === workers && performance.now() - drawn.latestAt > LONG_JOB_MS;
      if (!isHeldUp || extra.size === extraSolves) continue;
      // Half of the room is kept for users who have nothing running. The sweeper reports a database that is away.
      const jobId = await findHeldUpJob(db, extra.size < extraSolves / 2 ? workers : 1).catch(
        () => undefined,
      );
      if (jobId === undefined || shutdown.signal.aborted) continue;
      const running = run(jobId).finally(() => extra.delete(running));
      extra.add(running);
    }
    await Promise.all(extra);
  }

  const consumer = await queue.consume(workers, runDrawn).catch(async (error: unknown) => {
    await threads.close();
    throw error;
  });
  const takingExtraJobs = takeExtraJobs();

  return {
    async close() {
      const closed = consumer.close();
      shutdown.abort();
      await Promise.all([closed, takingExtraJobs]);
      await threads.close();
    },
  };
}
