import type { Slots } from '../model/bracket';
import { isBracket } from '../model/broken-rules';
import { LIMITS } from '../model/limits';
import type { Problem } from '../model/problem';
import { readProblem } from '../model/reading/read-problem';
import { replay } from '../model/score';
import { plainBound } from '../model/value';
import type { Verdict } from './algorithm';
import { ALGORITHMS, assertCovers } from './algorithms';
import { balance } from './balance/balance';
import { Budget } from './budget';
import { findConflict } from './conflict/find-conflict';
import { checkOptions } from './options';
import type { Outcome, Progress, SolveOptions } from './outcome';

/** A search that has used all its time, or was cancelled, still gets this long to balance what it found. */
const LEAST_BALANCING_SECONDS = 0.25;
const PROGRESS_EVERY_MS = 50;

/**
 * Solves a problem file. It holds its thread until it ends. Bad input is rejected with an InputError; a problem that
 * no bracket satisfies is not bad input, but `INFEASIBLE`.
 */
export async function solve(file: unknown, options: SolveOptions = {}): Promise<Outcome> {
  return solveProblem(readProblem(file), options);
}

export async function solveProblem(problem: Problem, options: SolveOptions = {}): Promise<Outcome> {
  const budget = new Budget({
    seconds: options.timeLimitSeconds ?? LIMITS.defaultSolveSeconds,
    seed: options.seed,
    isCancelled: options.isCancelled,
    onChange: options.onProgress && reporter(problem, options.onProgress),
  });
  const named = options.algorithm ?? 'AUTO';
  checkOptions(options);
  assertCovers(named, problem);

  const verdict = await ALGORITHMS[named].run(problem, budget);
  const result = await conclude(problem, verdict, budget, options);
  return { ...result, algorithm: verdict.by ?? named, solveMs: budget.elapsedMs };
}

async function conclude(
  problem: Problem,
  verdict: Verdict,
  budget: Budget,
  options: SolveOptions,
): Promise<Omit<Outcome, 'algorithm' | 'solveMs'>> {
  if (verdict.status === 'INFEASIBLE') {
    return { status: 'INFEASIBLE', conflict: await findConflict(problem, budget, options.explain ?? true) };
  }
  const found = verdict.status === 'OPTIMAL' ? verdict.slots : budget.best?.slots;
  if (!found) return { status: 'UNKNOWN' };

  const slots = options.balance === false ? found : balanced(problem, found, budget, options.seed);
  if (!isBracket(problem, slots)) throw new Error('The solver returned slots that are not a bracket.');
  const { value, leftOut, brokenRules } = replay(problem, slots);
  if (brokenRules.length > 0) {
    throw new Error(`The solver's bracket breaks a rule: ${brokenRules[0].message}`);
  }

  const bound = verdict.status === 'OPTIMAL' ? value : Math.max(value, provenBound(problem, budget));
  const status = bound === value ? 'OPTIMAL' : 'FEASIBLE';
  return { status, slots: namesIn(problem, slots), value, bound, leftOut };
}

function balanced(problem: Problem, slots: Slots, budget: Budget, seed: number | undefined): Slots {
  budget.enter('balancing');
  const graceEndsAt = budget.elapsedMs + 1000 * LEAST_BALANCING_SECONDS;
  const isCancelled = (): boolean => budget.isSpent() && budget.elapsedMs > graceEndsAt;
  return balance(problem, slots, new Budget({ seconds: LIMITS.solveSeconds, seed, isCancelled }));
}

const provenBound = (problem: Problem, budget: Budget): number => Math.min(budget.bound, plainBound(problem));

const namesIn = ({ players }: Problem, slots: Slots): (string | null)[] =>
  slots.map((rank) => (rank === null ? null : players[rank].name));

/** Passes on each new phase and the first bracket at once, and the flood of small improvements at a readable rate. */
function reporter(problem: Problem, onProgress: (progress: Progress) => void): (budget: Budget) => void {
  let last: Progress | undefined;
  return (budget) => {
    const { phase, elapsedMs, best } = budget;
    const isNews = phase !== last?.phase || (best !== undefined && last.slots === undefined);
    if (last && !isNews && elapsedMs - last.elapsedMs < PROGRESS_EVERY_MS) return;
    const bound = Math.max(provenBound(problem, budget), best?.value ?? 0);
    last = {
      phase,
      elapsedMs,
      bound,
      ...(best && { value: best.value, slots: namesIn(problem, best.slots) }),
    };
    onProgress(last);
  };
}
