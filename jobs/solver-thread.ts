import { Worker } from 'node:worker_threads';
import { InputError } from '../src/model/input-error';
import { LIMITS } from '../src/model/limits';
import { packagePath } from '../src/platform/package-path';
import { codeOf } from '../src/platform/setup-error';
import type { Outcome, Progress } from '../src/solver/outcome';
import { MemoryGauge } from './memory-gauge';
import { outcomeSoFar } from './outcome-so-far';
import { ORDERS, type Report, type Task, type TaskOptions } from './thread-messages';

const WATCH_MS = 50;
/** How long a solve has to heed a cancellation. HiGHS can be deaf for longer than a user should wait. */
const CANCEL_GRACE_MS = 750;
/** WebAssembly memory never shrinks, so a thread that holds more than this after a solve is replaced. */
const RETIRE_MB = 256;

export interface ThreadSettings {
  /** The cap on a solve's memory: heap, typed arrays and WebAssembly together. Default: none. */
  readonly memoryMb?: number;
  /** How long a solve may run past its time limit before its thread is terminated. */
  readonly overrunMs?: number;
  /** The thread's program, which calls `answerTasks`. */
  readonly script?: string;
}

export interface ThreadSolveOptions extends Omit<TaskOptions, 'isCancelled'> {
  /** Ends the solve with the best bracket that it has. */
  readonly signal?: AbortSignal;
}

export class MemoryCapError extends Error {
  override readonly name = 'MemoryCapError';
}

function give(order: Int32Array, value: number): void {
  Atomics.store(order, 0, value);
  Atomics.notify(order, 0);
}

/**
 * Runs solves, one at a time, on a thread that stays warm between them. Whatever a solve does, its promise settles:
 * a thread that crashes, outgrows its memory or will not stop is replaced, and the next solve is none the worse.
 */
export class SolverThread {
  private worker: Worker | undefined;
  /** That of the latest solve. */
  private order: Int32Array = new Int32Array(new SharedArrayBuffer(4));
  private isPaused = false;

  constructor(private readonly settings: ThreadSettings = {}) {
    this.worker = this.spawn();
  }

  /** As `solve`, with a signal in place of `isCancelled`. */
  solve(file: unknown, options: ThreadSolveOptions = {}): Promise<Outcome> {
    return this.solveGiven({ file }, options);
  }

  /** The same for a job's snapshot, which only the thread parses. */
  solveSnapshot(snapshotJson: string, options: ThreadSolveOptions): Promise<Outcome> {
    return this.solveGiven({ snapshotJson }, options);
  }

  private async solveGiven(
    given: Task['given'],
    { signal, onProgress, ...options }: ThreadSolveOptions,
  ): Promise<Outcome> {
    this.order = new Int32Array(new SharedArrayBuffer(4));
    this.setPaused(this.isPaused);
    const task = { given, options, order: this.order };
    const startedAt = performance.now();
    let latest: Progress | undefined;
    let last: Report | undefined;
    try {
      last = await this.run(task, signal, (progress) => {
        latest = progress;
        onProgress?.(progress);
      });
    } finally {
      const retireMb = Math.min(RETIRE_MB, (this.settings.memoryMb ?? Infinity) / 2);
      if (!last || last.bytes / 2 ** 20 > retireMb) void this.close();
    }
    if (last?.kind === 'refusal') throw new InputError(last.faults, last.code);
    return last?.kind === 'outcome'
      ? last.outcome
      : outcomeSoFar(task, latest, performance.now() - startedAt);
  }

  /** A solve pauses when it next asks whether it is cancelled, and its clock with it. One that is cancelled goes on. */
  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    if (this.order[0] !== ORDERS.cancel) give(this.order, isPaused ? ORDERS.pause : ORDERS.run);
  }

  /** Ends the thread. Another is started if there is another solve. */
  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private spawn(): Worker {
    const { memoryMb, script = packagePath('dist/jobs/solver-thread-start.js') } = this.settings;
    const worker = new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: memoryMb } });
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.on('error', forget).on('exit', forget);
  }

  /** Resolves with the thread's last report, or with none if it would not stop. */
  private run(
    task: Task,
    signal: AbortSignal | undefined,
    onProgress: (progress: Progress) => void,
  ): Promise<Report | undefined> {
    const { memoryMb = Infinity, overrunMs = 15_000 } = this.settings;
    const worker = (this.worker ??= this.spawn());
    const gauge = new MemoryGauge();
    const { timeLimitSeconds = LIMITS.defaultSolveSeconds } = task.options;
    let deadline = performance.now() + 1000 * timeLimitSeconds + overrunMs;
    let watchedAt = performance.now();
    let cleanUp: () => void;

    return new Promise<Report | undefined>((resolve, reject) => {
      const onCancel = (): void => {
        give(task.order, ORDERS.cancel);
        deadline = Math.min(deadline, performance.now() + CANCEL_GRACE_MS);
      };
      const onReport = (report: Report): void => {
        if (report.kind !== 'progress') return resolve(report);
        gauge.report(report.bytes);
        onProgress(report.progress);
        watch();
      };
      const onCap = (): void =>
        reject(new MemoryCapError(`The solve needed more than ${memoryMb} MB of memory.`));
      const onError = (error: Error): void =>
        codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' && memoryMb < Infinity ? onCap() : reject(error);
      const onExit = (code: number): void =>
        reject(new Error(`The solver's thread ended with code ${code}.`));
      const watch = (): void => {
        const sinceMs = performance.now() - watchedAt;
        watchedAt += sinceMs;
        if (task.order[0] === ORDERS.pause) {
          deadline += sinceMs;
          gauge.excuse(sinceMs);
        }
        if (gauge.readMegabytes() > memoryMb) onCap();
        else if (performance.now() > deadline) resolve(undefined);
      };

      const timer = setInterval(watch, WATCH_MS);
      worker.on('message', onReport).on('error', onError).on('exit', onExit);
      signal?.addEventListener('abort', onCancel);
      cleanUp = () => {
        clearInterval(timer);
        worker.off('message', onReport).off('error', onError).off('exit', onExit);
        signal?.removeEventListener('abort', onCancel);
      };
      if (signal?.aborted) onCancel();
      worker.postMessage(task);
    }).finally(() => cleanUp());
  }
}
