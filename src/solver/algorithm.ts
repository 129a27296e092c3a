import type { Slots } from '../model/bracket';
import type { Problem } from '../model/problem';
import type { Budget } from './budget';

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

/** How a run ended. One that is `STOPPED` leaves its best bracket and bound, if any, in the budget. */
export type Verdict = (
  | { readonly status: 'OPTIMAL'; readonly slots: Slots }
  | { readonly status: 'INFEASIBLE' }
  | { readonly status: 'STOPPED' }
) & {
  /** Set by an algorithm that had another settle it. */
  readonly by?: AlgorithmName;
};

export interface Algorithm {
  readonly name: AlgorithmName;
  /** Why it does not cover this problem, as a clause that follows its name: "takes 16 slots at most, not 32". */
  objection(problem: Problem): string | undefined;
  /** May assume that there is no objection. */
  run(problem: Problem, budget: Budget): Verdict | Promise<Verdict>;
}
