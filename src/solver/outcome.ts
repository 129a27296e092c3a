import type { Rule } from '../model/rules/rule';
import type { PreferenceReport } from '../model/score';
import type { AlgorithmName } from './algorithm';

export const SOLVE_STATUSES = ['OPTIMAL', 'FEASIBLE', 'INFEASIBLE', 'UNKNOWN'] as const;
export type SolveStatus = (typeof SOLVE_STATUSES)[number];

export interface Conflict {
  /** Indexes of required rivalries that cannot all be played under the other rules. */
  readonly rivalries: readonly number[];
  /** True if dropping any one of them makes the rest playable. */
  readonly minimal: boolean;
  /** The kinds of rule that take part in making them impossible. */
  readonly rules: readonly Rule['name'][];
  readonly reason: string;
}

export interface Outcome extends PreferenceReport {
  readonly status: SolveStatus;
  /** Names from top to bottom; null is a bye. */
  readonly slots?: readonly (string | null)[];
  readonly value?: number;
  /** No bracket is worth more. */
  readonly bound?: number;
  /** With `slots`: indexes of the rivalries that are not played under the predictions. */
  readonly leftOut?: readonly number[];
  readonly conflict?: Conflict;
  /** The algorithm that settled it. */
  readonly algorithm: AlgorithmName;
  readonly solveMs: number;
}

export interface Progress {
  readonly phase: string;
  readonly elapsedMs: number;
  /** The value of the best bracket so far, and that bracket. */
  readonly value?: number;
  readonly slots?: readonly (string | null)[];
  readonly bound: number;
}

export interface SolveOptions {
  /** Default: `AUTO`. */
  readonly algorithm?: AlgorithmName;
  /** Default: 30; at most 3,600. */
  readonly timeLimitSeconds?: number;
  /**
   * Ends the search once it has a bracket, and neither that nor the bound has improved by a thousandth for this long.
   * By default it goes on to the time limit.
   */
  readonly stallSeconds?: number;
  /** With one seed, a solve that ends before its limit always gives the same bracket. Default: 0. */
  readonly seed?: number;
  /** Shrink a conflict until it is minimal. Default: true. */
  readonly explain?: boolean;
  /** Spread the strong players, where that costs no value. Default: true. */
  readonly balance?: boolean;
  /** Polled while the solve holds its thread. Once it returns true, the solve ends with the best that it has. */
  readonly isCancelled?: () => boolean;
  readonly onProgress?: (progress: Progress) => void;
}
