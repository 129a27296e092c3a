import { setTimeout as sleep } from 'node:timers/promises';

interface Lane<Value> {
  /** Settles when the latest run and the rest after it are over. */
  free: Promise<unknown>;
  /** The run that has not started yet, which newcomers join. */
  waiting?: Promise<Value>;
}

const LONGEST_REST_MS = 1000;

/**
 * Lets a crowd share work, such as rendering one draw. Unlike a cache it is never stale: a caller's value comes from
 * a run that started after they asked. Runs for one key follow each other, with a rest as long as the run between,
 * so however many ask, they leave the process time for other requests.
 */
export class SharedWork<Value> {
  private readonly lanes = new Map<string, Lane<Value>>();

  run(key: string, work: () => Promise<Value>): Promise<Value> {
    const lane = this.lanes.get(key) ?? { free: Promise.resolve() };
    if (lane.waiting) return lane.waiting;
    this.lanes.set(key, lane);

    let startedAt = 0;
    const run = lane.free.then(() => {
      lane.waiting = undefined;
      startedAt = performance.now();
      return work();
    });
    const rest = async (): Promise<void> => {
      await sleep(Math.min(LONGEST_REST_MS, performance.now() - startedAt));
      if (!lane.waiting) this.lanes.delete(key);
    };
    lane.waiting = run;
    lane.free = run.then(rest, rest);
    return run;
  }
}
