import { getHeapStatistics } from 'node:v8';
import type { MessagePort } from 'node:worker_threads';
import { InputError } from '../src/model/input-error';
import type { Outcome } from '../src/solver/outcome';
import { ORDERS, problemIn, type News, type Report, type Task, type TaskOptions } from './thread-messages';

/** Most solves are over before anybody could read their progress. A bracket is always sent: the thread may go deaf. */
const QUIET_MS = 100;

type Solve = (file: unknown, options: TaskOptions) => Promise<Outcome>;

/** Makes this thread's `performance.now`, by which a solver keeps its time limit, stand still during some calls. */
function stoppableClock(): (wait: () => void) => void {
  const now = performance.now.bind(performance);
  let stoppedMs = 0;
  performance.now = () => now() - stoppedMs;
  return (wait) => {
    const stoppedAt = now();
    wait();
    stoppedMs += now() - stoppedAt;
  };
}

/** The thread's side of a `SolverThread`. */
export function answerTasks(port: MessagePort, solve: Solve): void {
  const offTheClock = stoppableClock();
  const send = (news: News): void => {
    // Typed arrays and WebAssembly memory are external: outside the heap, and outside the heap's limit.
    const { used_heap_size: heap, external_memory: external } = getHeapStatistics();
    port.postMessage({ ...news, bytes: heap + external } satisfies Report);
  };

  const answer = async (task: Task): Promise<void> => {
    const { options, order } = task;
    try {
      const outcome = await solve(problemIn(task), {
        ...options,
        isCancelled() {
          if (Atomics.load(order, 0) === ORDERS.pause) {
            offTheClock(() => Atomics.wait(order, 0, ORDERS.pause));
          }
          return Atomics.load(order, 0) === ORDERS.cancel;
        },
        onProgress: (progress) => {
          if (progress.slots || progress.elapsedMs >= QUIET_MS) send({ kind: 'progress', progress });
        },
      });
      send({ kind: 'outcome', outcome });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      send({ kind: 'refusal', faults: error.faults, code: error.code });
    }
  };
  port.on('message', (task: Task) => void answer(task));
}
