import { Piscina } from 'piscina';
import { InputError } from '../../model/input-error';
import { packagePath } from '../../platform/package-path';
import { Refusal } from '../../platform/refusal';
import type { Reply, Request, Tasks } from './tasks';

const THREADS = 2;
const MOST_WAITING = 50;
const MEMORY_MB = 1024;
/** Less than a transaction may last, since an import can come to run within one. */
const SECONDS = 45;

/** One for the process. It has no thread until it is needed, and an idle one never keeps the process alive. */
let pool: Piscina<Request, Reply> | undefined;

function openPool(): Piscina<Request, Reply> {
  const opened = new Piscina<Request, Reply>({
    filename: packagePath('dist/src/tournaments/threads/tasks.js'),
    minThreads: 0,
    maxThreads: THREADS,
    idleTimeout: 10_000,
    closeTimeout: 1000 * SECONDS,
    recordTiming: false,
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB },
  });
  // A thread that fails outside a task, such as while it loads, would otherwise end the process.
  opened.on('error', (error: Error) => {
    process.emitWarning(error);
    if (pool !== opened) return;
    pool = undefined;
    void opened.close({ force: true });
  });
  return opened;
}

/** Runs one of the tasks on a worker thread, within bounds of time and memory. */
export async function onThread<Name extends keyof Tasks>(
  task: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  pool ??= openPool();
  if (pool.queueSize >= MOST_WAITING) {
    throw new Refusal(
      'RATE_LIMITED',
      'The service is busy with other imports and rankings. Try again in a minute.',
    );
  }

  const signal = AbortSignal.timeout(1000 * SECONDS);
  const reply = await pool.run({ task, args }, { signal }).catch((error: NodeJS.ErrnoException) => {
    if (!signal.aborted && error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    const limit = signal.aborted ? `${SECONDS} seconds` : `${MEMORY_MB} MB of memory`;
    throw new Refusal(
      'LIMIT_EXCEEDED',
      `This took more than ${limit}, and nothing was changed. Try again with less data.`,
    );
  });
  if ('faults' in reply) throw new InputError(reply.faults, reply.code);
  return reply.value as Awaited<ReturnType<Tasks[Name]>>;
}
