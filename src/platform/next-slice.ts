import { setImmediate as nextTick, setTimeout as sleep } from 'node:timers/promises';
import { FairQueue } from './fair-queue';

/** A slice that takes longer than this is followed by a rest. */
const LONG_MS = 25;
const LONGEST_REST_MS = 250;

/** One for the process, since it shares out the process's one event loop. */
const slices = new FairQueue({ slots: 1, slotsEach: 1 });

/**
 * Wait for this before a stretch of work that cannot leave the main thread. One such slice runs in each pass of the
 * event loop, and accounts take turns. A small request needs several passes, so a long slice is followed by a rest
 * in which it can have them all.
 */
export function nextSlice(account: string): Promise<void> {
  return new Promise((begin) => {
    void slices.run(account, async () => {
      const startedAt = performance.now();
      begin();
      await nextTick();
      const ms = performance.now() - startedAt;
      if (ms > LONG_MS) await sleep(Math.min(ms / 2, LONGEST_REST_MS));
    });
  });
}
