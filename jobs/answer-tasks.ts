import { getHeapStatistics } from 'node:v8';
import type { MessagePort } from 'node:worker_threads';
import { InputError } from '../src/model/input-error';
import type { Outcome, Progress, SolveOptions } from '../src/solver/outcome';
import type { News, Report, Task } from './thread-messages';

const PROGRESS_MS = 50;

type Solve = (file: unknown, options: SolveOptions) => Promise<Outcome>;

/** The thread's side of a `SolverThread`. */
export function answerTasks(port: MessagePort, solve: Solve): void {
  const send = (news: News): void => {
    // Typed arrays and WebAssembly memory are external: outside the heap, and outside the heap's limit.
    const { used_heap_size: heap, external_memory: external } = getHeapStatistics();
    port.postMessage({ ...news, bytes: heap + external } satisfies Report);
  };

  const answer = async ({ file, options, cancelled }: Task): Promise<void> => {
    try {
      const outcome = await solve(file, {
        ...options,
        isCancelled: () => Atomics.load(cancelled, 0) === 1,
        onProgress: thinned((progress) => send({ kind: 'progress', progress })),
      });
      send({ kind: 'outcome', outcome });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      send({ kind: 'refusal', faults: error.faults, code: error.code });
    }
  };
  port.on('message', (task: Task) => void answer(task));
}

/**
 * A search can improve thousands of times a second, and few of those need be told. But the thread may go deaf in its
 * next phase and be terminated, so the first bracket is never held back, nor the best one of a phase that has ended.
 */
function thinned(tell: (progress: Progress) => void): (progress: Progress) => void {
  let told: Progress | undefined;
  return (progress) => {
    const isDue = !told || progress.elapsedMs - told.elapsedMs >= PROGRESS_MS;
    const isAtRisk = progress.value !== told?.value && (!told?.slots || progress.phase !== told.phase);
    if (isDue || isAtRisk) tell((told = progress));
  };
}
