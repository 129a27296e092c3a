import { InputError } from '../../model/input-error';
import type { Problem } from '../../model/problem';
import { isRecord } from '../../model/reading/input-reader';
import { readProblem } from '../../model/reading/read-problem';
import type { Frame } from '../../model/reading/roster';
import { checkCount } from './check-setup';

/** Reads one part of a caller's input, so that its faults have their paths from the whole. */
export function faultsUnder<Value>(prefix: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.faults.map(({ path, message }) => ({
      path: path ? `${prefix}.${path}` : prefix,
      message,
    }));
    throw new InputError(faults, error.code);
  }
}

/** Checks a problem file that stands at `path` in a caller's input, and that a tournament has room for it. */
export function readGivenProblem(path: string, file: unknown, frame?: Frame): Problem {
  return faultsUnder(path, () => {
    if (isRecord(file) && Array.isArray(file.upsets)) checkCount('upsets', file.upsets.length);
    return readProblem(file, frame);
  });
}
