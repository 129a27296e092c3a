import { InputError, type Fault, type InputErrorCode } from '../input-error';
import { didYouMean, isTooLong, listInWords, nameFault, printable, quote } from '../names';

/** Past this many faults the input is of the wrong kind altogether, and a longer list helps nobody. */
const MOST_FAULTS = 1000;

export const isAbsent = (value: unknown): value is null | undefined => value === undefined || value === null;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return isAbsent(value) ? 'nothing' : 'an object';
}

/** Reads untrusted JSON. A value that will not do is noted and read as undefined, so all faults come back together. */
export class InputReader {
  private readonly faults: Fault[] = [];
  private code: InputErrorCode = 'BAD_USER_INPUT';

  fault(path: string, message: string, code?: InputErrorCode): undefined {
    if (code === 'LIMIT_EXCEEDED') this.code = code;
    if (this.faults.push({ path, message }) >= MOST_FAULTS) this.finish();
    return undefined;
  }

  /** Throws an InputError if anything was wrong. */
  finish(): void {
    if (this.faults.length > 0) throw new InputError(this.faults, this.code);
  }

  expected(path: string, wanted: string, value: unknown): undefined {
    return this.fault(path, `Expected ${wanted}, but found ${describe(value)}.`);
  }

  record(path: string, value: unknown, keys: readonly string[]): Record<string, unknown> | undefined {
    if (!isRecord(value)) return this.expected(path, `an object with keys such as "${keys[0]}"`, value);
    for (const key of Object.keys(value)) {
      if (keys.includes(key)) continue;
      this.fault(
        (path ? `${path}.` : '') + printable(key.slice(0, 60)),
        `Unknown key ${quote(key)}.${didYouMean(key, keys)} The keys are ${listInWords(keys)}.`,
      );
    }
    return value;
  }

  /** An absent list is empty. One past its limit is refused at once, unread. */
  list(path: string, value: unknown, limit = Infinity): readonly unknown[] {
    if (isAbsent(value)) return [];
    if (!Array.isArray(value)) return this.expected(path, 'a list', value) ?? [];
    if (value.length > limit) {
      this.fault(
        path,
        `There are ${value.length}, and the limit is ${limit}. Leave some out.`,
        'LIMIT_EXCEEDED',
      );
      this.finish();
    }
    return Array.from(value as unknown[]);
  }

  name(path: string, value: unknown): string | undefined {
    if (typeof value !== 'string') return this.expected(path, 'a name in quotes', value);
    const fault = nameFault(value);
    return fault ? this.fault(path, fault, isTooLong(value) ? 'LIMIT_EXCEEDED' : undefined) : value;
  }

  /** An optional number that `accepts` agrees with. */
  number(
    path: string,
    value: unknown,
    wanted: string,
    accepts: (value: number) => boolean,
  ): number | undefined {
    if (isAbsent(value)) return undefined;
    return typeof value === 'number' && accepts(value) ? value : this.expected(path, wanted, value);
  }

  boolean(path: string, value: unknown): boolean | undefined {
    if (isAbsent(value)) return undefined;
    return typeof value === 'boolean' ? value : this.expected(path, 'true or false', value);
  }

  choice<Choice extends string>(
    path: string,
    value: unknown,
    choices: readonly Choice[],
  ): Choice | undefined {
    if (isAbsent(value)) return undefined;
    const wanted = listInWords(choices, Infinity, 'or');
    return choices.find((choice) => choice === value) ?? this.expected(path, wanted, value);
  }
}
