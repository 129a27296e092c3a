import { Piscina } from 'piscina';
import { FairQueue } from '../../platform/fair-queue';
import { packagePath } from '../../platform/package-path';
import { Refusal } from '../../platform/refusal';
import { valueOf, type Reply, type Task } from './run-task';

const THREADS = 4;
const MEMORY_MB = 1024;
/** Less than a transaction may last, since a task can come to run within one. */
const SECONDS = 45;

/**
 * Worker threads, of which an account has one at a time. There is no thread until one is needed, and an idle one never
 * keeps the process alive.
 */
export class ThreadPool {
  private readonly turns = new FairQueue({ slots: THREADS, slotsEach: 1, waitingEach: 200 });
  private pool: Piscina<Task, Reply> | undefined;

  /** `keepsSpare`: whether to have a thread ready for the next account, since one takes a while to load its code. */
  constructor(private readonly keepsSpare = false) {}

  /** Runs a task within bounds of time and memory. */
  async run(account: string, task: Task): Promise<unknown> {
    return valueOf(await this.turns.run(account, () => this.runNow(task)));
  }

  private runNow(task: Task): Promise<Reply> {
    const signal = AbortSignal.timeout(1000 * SECONDS);
    this.pool ??= this.open();
    const reply = this.pool.run(task, { signal });
    if (this.keepsSpare && this.pool.threads.length <= Math.min(this.turns.inUse, THREADS - 1)) {
      this.pool.run({ file: task.file, args: [] }).catch(() => {});
    }
    return reply.catch((error: NodeJS.ErrnoException) => {
      if (!signal.aborted && error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      const limit = signal.aborted ? `${SECONDS} seconds` : `${MEMORY_MB} MB of memory`;
      throw new Refusal(
        'LIMIT_EXCEEDED',
        `This took more than ${limit}, and nothing was changed. Try again with less data.`,
      );
    });
  }

  private open(): Piscina<Task, Reply> {
    const opened = new Piscina<Task, Reply>({
      filename: packagePath('dist/src/tournaments/threads/run-task.js'),
      minThreads: 0,
      maxThreads: THREADS,
      idleTimeout: 30_000,
      closeTimeout: 1000 * SECONDS,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB },
    });
    // A thread that fails outside a task, such as while it loads, would otherwise end the process.
    opened.on('error', (error: Error) => {
      process.emitWarning(error);
      if (this.pool !== opened) return;
      this.pool = undefined;
      void opened.close({ force: true });
    });
    return opened;
  }
}
