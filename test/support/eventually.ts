import { setTimeout as sleep } from 'node:timers/promises';

/** Runs `check` until it stops throwing, and returns what it returns. Its last failure is the test's. */
export async function eventually<Result>(
  check: () => Result | Promise<Result>,
  seconds = 120,
): Promise<Result> {
  for (const end = Date.now() + 1000 * seconds; ; await sleep(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}
