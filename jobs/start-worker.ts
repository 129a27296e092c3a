import { setMaxListeners } from 'node:events';
import type { Consumer } from '../src/platform/queue';
import type { Services } from '../src/platform/services';
import { runJob } from './run-job';
import { SolverThread, type ThreadSettings } from './solver-thread';

/** Takes jobs from the queue, `config.workers` at a time. Closing it hands those in progress back. */
export async function startWorker(services: Services, settings: ThreadSettings = {}): Promise<Consumer> {
  const { config, queue, log } = services;
  const threads = Array.from(
    { length: config.workers },
    () => new SolverThread({ memoryMb: config.solveMemoryMb, ...settings }),
  );
  // A stack, so that the thread whose code is warmest takes the next job.
  const idle = [...threads];
  const shutdown = new AbortController();
  setMaxListeners(threads.length, shutdown.signal);

  const run = async (jobId: string): Promise<void> => {
    const thread = idle.pop()!;
    try {
      await runJob(services, thread, jobId, shutdown.signal);
    } catch (err) {
      log.warn({ err, jobId }, 'Could not write to the job; the sweep will take it up');
    } finally {
      idle.push(thread);
    }
  };
  const closeThreads = (): Promise<unknown> => Promise.all(threads.map((thread) => thread.close()));
  const consumer = await queue.consume(threads.length, run).catch(async (error: unknown) => {
    await closeThreads();
    throw error;
  });

  return {
    async close() {
      const closed = consumer.close();
      shutdown.abort();
      await closed;
      await closeThreads();
    },
  };
}
