import { setImmediate } from 'node:timers/promises';
import { SolverThread } from '../../jobs/solver-thread';
import { LIMITS } from '../../src/model/limits';
import type { Problem } from '../../src/model/problem';
import type { Outcome, SolveOptions } from '../../src/solver/outcome';
import { solveProblem } from '../../src/solver/solve';
import { solveInView } from './solve-in-view';

/** For this long, the main thread may be deaf to Ctrl-C. */
const QUICK_MS = 400;
const MOST_QUICK_SLOTS = 512;

/**
 * Solves on a thread, which leaves the main one free for Ctrl-C and the progress line. But most verdicts come sooner
 * than a thread starts, so the main thread has a short try at those first.
 */
export class CommandSolver {
  private thread: SolverThread | undefined;

  async solve(
    content: unknown,
    problem: Problem,
    options: SolveOptions,
    signal: AbortSignal,
  ): Promise<Outcome> {
    const seconds = options.timeLimitSeconds ?? LIMITS.defaultSolveSeconds;
    let spentMs = 0;
    if (problem.goal === 'ALL' && problem.size <= MOST_QUICK_SLOTS && 1000 * seconds > 4 * QUICK_MS) {
      const giveUpAt = performance.now() + QUICK_MS;
      let hasGivenUp = false;
      const isCancelled = (): boolean => (hasGivenUp ||= performance.now() > giveUpAt);
      const outcome = await solveProblem(problem, { ...options, isCancelled });
      // A signal is heard only when the event loop turns.
      await setImmediate();
      if (!hasGivenUp || signal.aborted) return outcome;
      spentMs = outcome.solveMs;
    }
    this.thread ??= new SolverThread();
    const timeLimitSeconds = seconds - spentMs / 1000;
    const outcome = await solveInView(this.thread, content, { ...options, timeLimitSeconds }, signal);
    return { ...outcome, solveMs: spentMs + outcome.solveMs };
  }

  async close(): Promise<void> {
    await this.thread?.close();
  }
}
