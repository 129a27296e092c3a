import type { Slots } from '../model/bracket';
import type { ConstraintKind } from '../model/constraints';
import { listInWords } from '../model/names';
import type { Problem } from '../model/problem';
import { GOALS, type Goal } from '../model/problem-file';
import type { SearchContext } from './search-context';

export const ALGORITHM_NAMES = [
  'AUTO',
  'SUBSET_DP',
  'SUBSET_CONVOLUTION',
  'FEEDBACK_ARCS',
  'DEMANDED_UPSETS',
  'EXIT_ROUNDS',
  'ANNEALING',
] as const;
export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];

/** How a run ended. One that is `STOPPED` leaves its best bracket and bound, if any, in the context. */
export type Verdict = (
  | { readonly status: 'OPTIMAL'; readonly slots: Slots }
  | { readonly status: 'INFEASIBLE' }
  | { readonly status: 'STOPPED' }
) & {
  /** Set by an algorithm that had another settle it. */
  readonly by?: AlgorithmName;
};

/** Whether an algorithm heeds each goal and each kind of constraint. A new one does not compile until all have said. */
export type Coverage = Readonly<Record<Goal | ConstraintKind, boolean>>;

export interface Algorithm {
  readonly name: AlgorithmName;
  readonly covers: Coverage;
  /** A limit of its own that the problem is past, as a clause that follows its name: "takes 16 players at most". */
  readonly limit?: (problem: Problem) => string | undefined;
  /** May assume that there is no objection. */
  run(problem: Problem, context: SearchContext): Verdict | Promise<Verdict>;
}

/** Why an algorithm cannot take a problem, as a clause that follows its name. */
export function objectionOf({ covers, limit }: Algorithm, problem: Problem): string | undefined {
  if (!covers[problem.goal]) {
    const goals = GOALS.filter((goal) => covers[goal]);
    return `takes the goal${goals.length > 1 ? 's' : ''} ${listInWords(goals)}, not ${problem.goal}`;
  }
  const isCovered = (kind: string): boolean => covers[kind as ConstraintKind];
  const unheeded = [...problem.rules, ...problem.preferences].find(
    ({ constraints }) => !Object.keys(constraints).every(isCovered),
  );
  return limit?.(problem) ?? (unheeded && `takes no ${unheeded.noun}`);
}
