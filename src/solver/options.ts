import { LIMITS } from '../model/limits';
import { InputReader } from '../model/reading/input-reader';
import { ALGORITHM_NAMES } from './algorithm';
import type { SolveOptions } from './outcome';

/** Throws an InputError unless the algorithm, the time limits and the seed will do. */
export function checkOptions({ algorithm, timeLimitSeconds, stallSeconds, seed }: SolveOptions): void {
  const reader = new InputReader();
  reader.choice('algorithm', algorithm, ALGORITHM_NAMES);
  reader.number('seed', seed, 'a whole number', Number.isSafeInteger);
  const readSeconds = (path: string, given: unknown): number | undefined =>
    reader.number(path, given, 'a positive number of seconds', (n) => n > 0);
  readSeconds('stallSeconds', stallSeconds);
  const seconds = readSeconds('timeLimitSeconds', timeLimitSeconds);
  if (seconds !== undefined && seconds > LIMITS.solveSeconds) {
    const message = `A solve may take ${LIMITS.solveSeconds} seconds at most. Ask for less than ${seconds}.`;
    reader.fault('timeLimitSeconds', message, 'LIMIT_EXCEEDED');
  }
  reader.finish();
}
