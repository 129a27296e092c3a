import type { SolverThread } from '../../jobs/solver-thread';
import type { TaskOptions } from '../../jobs/thread-messages';
import type { Outcome } from '../../src/solver/outcome';
import { ProgressLine } from './progress-line';

/** The shell's own code for a command that Ctrl-C ended. */
export const EXIT_INTERRUPTED = 130;

/** Solves on the thread, with a line of progress on standard error. */
export async function solveInView(
  thread: SolverThread,
  content: unknown,
  options: TaskOptions,
  signal: AbortSignal,
): Promise<Outcome> {
  const line = new ProgressLine(process.stderr);
  try {
    return await thread.solve(content, {
      ...options,
      signal,
      onProgress: (progress) => line.update(progress),
    });
  } finally {
    line.end();
  }
}
