import { InputError } from '../../src/model/input-error';
import { checkOptions } from '../../src/solver/options';
import type { SolveOptions } from '../../src/solver/outcome';
import type { OutputFlags } from './output-flags';

export interface SearchFlags {
  readonly algorithm?: string;
  readonly timeLimit?: string;
  readonly stall?: string;
  readonly seed?: string;
  readonly near?: string;
  readonly redraw?: boolean;
  readonly explain: boolean;
  readonly balance?: boolean;
}

export type SolveFlags = SearchFlags & OutputFlags;

const FLAG_OF_OPTION: Record<string, string> = {
  algorithm: '--algorithm',
  timeLimitSeconds: '--time-limit',
  stallSeconds: '--stall',
  seed: '--seed',
};

/** "exit-rounds" for EXIT_ROUNDS: on a command line, a name may be typed in any case and with hyphens. */
export const asConstant = (name: string | undefined): string | undefined =>
  name?.toUpperCase().replaceAll('-', '_');

/** What is no number stays text, for the check to quote. */
const asNumber = (text: string | undefined): unknown =>
  text?.trim() && !Number.isNaN(Number(text)) ? Number(text) : text;

export function readSolveOptions(flags: SearchFlags): SolveOptions {
  const { algorithm, timeLimit, stall, seed, explain, balance } = flags;
  const options = {
    algorithm: asConstant(algorithm),
    timeLimitSeconds: asNumber(timeLimit),
    stallSeconds: asNumber(stall),
    seed: asNumber(seed),
    explain,
    balance,
  } as SolveOptions;
  try {
    checkOptions(options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map(({ path, message }) => ({ path: FLAG_OF_OPTION[path], message })));
  }
  return options;
}
