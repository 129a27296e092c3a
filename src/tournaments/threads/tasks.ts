/** The work that would hold up other requests. This file runs on a worker thread, and imports only pure code. */
import { importFile, type Imported } from '../../formats/import/import-file';
import { InputError, type Fault, type InputErrorCode } from '../../model/input-error';
import { Predictions, type Arc } from '../../model/predictions';
import { SearchContext } from '../../solver/search-context';
import { fewestUpsets } from '../../solver/paper/fewest-upsets';

const TASKS = {
  importFile: (...args: Parameters<typeof importFile>): Promise<Imported> => importFile(...args),
  fewestUpsets: (
    playerCount: number,
    upsets: readonly Arc[],
    seconds: number,
  ): ReturnType<typeof fewestUpsets> =>
    fewestUpsets(new Predictions(playerCount, upsets), new SearchContext({ seconds })),
};

export type Tasks = typeof TASKS;

export interface Request {
  readonly task: keyof Tasks;
  readonly args: readonly unknown[];
}

/** An error loses its class and its fields between threads, so an InputError travels as a value. */
export type Reply =
  { readonly value: unknown } | { readonly faults: readonly Fault[]; readonly code: InputErrorCode };

export default async function runTask({ task, args }: Request): Promise<Reply> {
  try {
    return { value: await (TASKS[task] as (...args: readonly unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.faults, code: error.code };
    throw error;
  }
}
