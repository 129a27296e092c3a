import type { Slots } from '../model/bracket';
import { isBracket } from '../model/broken-rules';
import { LIMITS } from '../model/limits';
import { compareMisses, missesOf } from '../model/misses';
import type { Problem } from '../model/problem';
import { readProblem } from '../model/reading/read-problem';
import { replay } from '../model/score';
import { plainBound, valueOf } from '../model/goals';
import type { Verdict } from './algorithm';
import { ALGORITHMS, assertCovers } from './algorithms';
import { balance } from './balance/balance';
import { isAsGood } from './local-search/tolerance';
import { SearchContext } from './search-context';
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
  const context = new SearchContext({
    seconds: options.timeLimitSeconds ?? LIMITS.defaultSolveSeconds,
    stallSeconds: options.stallSeconds,
    seed: options.seed,
    isCancelled: options.isCancelled,
    onChange: options.onProgress && reporter(problem, options.onProgress),
  });
  const named = options.algorithm ?? 'AUTO';
  checkOptions(options);
  assertCovers(named, problem);

  const verdict = await ALGORITHMS[named].run(problem, context);
  const result = await conclude(problem, verdict, context, options);
  return { ...result, algorithm: verdict.by ?? named, solveMs: context.elapsedMs };
}

async function conclude(
  problem: Problem,
  verdict: Verdict,
  context: SearchContext,
  options: SolveOptions,
): Promise<Omit<Outcome, 'algorithm' | 'solveMs'>> {
  if (verdict.status === 'INFEASIBLE') {
    return { status: 'INFEASIBLE', conflict: await findConflict(problem, context, options.explain ?? true) };
  }
  const found = verdict.status === 'OPTIMAL' ? verdict.slots : context.best?.slots;
  if (!found) return { status: 'UNKNOWN' };

  const slots = options.balance === false ? found : balanced(problem, found, context, options.seed);
  if (!isBracket(problem, slots)) throw new Error('The solver returned slots that are not a bracket.');
  const { value, brokenRules, ...report } = replay(problem, slots);
  if (brokenRules.length > 0) {
    throw new Error(`The solver's bracket breaks a rule: ${brokenRules[0].message}`);
  }

  if (isBelow(value, valueOf(problem, found))) throw new Error('Balancing lost value.');
  if (compareMisses(missesOf(problem, slots), missesOf(problem, found)) > 0) {
    throw new Error('Balancing missed a preference.');
  }
  const proven = provenBound(problem, context);
  if (isBelow(proven, value)) throw new Error(`The bound ${proven} is below a bracket's value, ${value}.`);

  const isOptimal = verdict.status === 'OPTIMAL' || (isAsGood(value, proven) && context.hasFewestMisses());
  const status = isOptimal ? 'OPTIMAL' : 'FEASIBLE';
  return {
    status,
    slots: namesIn(problem, slots),
    value,
    bound: isOptimal ? value : Math.max(value, proven),
    ...report,
  };
}

function balanced(problem: Problem, slots: Slots, context: SearchContext, seed: number | undefined): Slots {
  context.enter('balancing');
  const graceEndsAt = context.elapsedMs + 1000 * LEAST_BALANCING_SECONDS;
  const isCancelled = (): boolean => context.isSpent() && context.elapsedMs > graceEndsAt;
  return balance(problem, slots, new SearchContext({ seconds: LIMITS.solveSeconds, seed, isCancelled }));
}

/** Doubles lose their digits as they near 0, so there a difference shows nothing. */
const isBelow = (value: number, other: number): boolean => other > 1e-300 && !isAsGood(value, other);

const provenBound = (problem: Problem, context: SearchContext): number =>
  Math.min(context.bound, plainBound(problem));

const namesIn = ({ players }: Problem, slots: Slots): (string | null)[] =>
  slots.map((rank) => (rank === null ? null : players[rank].name));

/** Passes on each new phase and the first bracket at once, and the flood of small improvements at a readable rate. */
function reporter(
  problem: Problem,
  onProgress: (progress: Progress) => void,
): (context: SearchContext) => void {
  let last: Progress | undefined;
  return (context) => {
    const { phase, elapsedMs, best } = context;
    const isNews = phase !== last?.phase || (best !== undefined && last.slots === undefined);
    if (last && !isNews && elapsedMs - last.elapsedMs < PROGRESS_EVERY_MS) return;
    const bound = Math.max(provenBound(problem, context), best?.value ?? 0);
    last = {
      phase,
      elapsedMs,
      bound,
      ...(best && { value: best.value, slots: namesIn(problem, best.slots) }),
    };
    onProgress(last);
  };
}
