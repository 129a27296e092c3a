/** What a worker thread runs: one exported function of a module that imports no database, queue or API. */
import { InputError, type Fault, type InputErrorCode } from '../../model/input-error';
import { Refusal } from '../../platform/refusal';

export interface Task {
  readonly file: string;
  /** Without it, the module is only loaded. */
  readonly name?: string;
  readonly args: readonly unknown[];
}

/** An error loses its class and its fields between threads, so those that are for the caller travel as values. */
export type Reply =
  | { readonly value: unknown }
  | { readonly faults: readonly Fault[]; readonly code: InputErrorCode }
  | Pick<Refusal, 'code' | 'message' | 'details'>;

export default async function runTask({ file, name, args }: Task): Promise<Reply> {
  const tasks = (await import(file)) as Record<string, (...args: readonly unknown[]) => unknown>;
  try {
    return { value: name && (await tasks[name](...args)) };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.faults, code: error.code };
    if (error instanceof Refusal) return { code: error.code, message: error.message, details: error.details };
    throw error;
  }
}

export function valueOf(reply: Reply): unknown {
  if ('value' in reply) return reply.value;
  if ('faults' in reply) throw new InputError(reply.faults, reply.code);
  throw new Refusal(reply.code, reply.message, reply.details);
}
