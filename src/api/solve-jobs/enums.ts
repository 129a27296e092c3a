import type * as Stored from '../../platform/database';
import { enumOf } from '../enum-of';

export type JobKind = Stored.JobKind;
export const JobKind = enumOf<JobKind>('JobKind', 'What a job does.', {
  SOLVE: 'Arranges a bracket.',
  PREPARE_LOT:
    'Settles the terms of a `lot`. Its status is OPTIMAL if no bracket misses the preferences less than they allow.',
  DRAW_LOT: "Draws a lot's `bracket`, with the status FEASIBLE.",
});

export type JobState = Stored.JobState;
export const JobState = enumOf<JobState>(
  'JobState',
  'Where a job is in its life. Every job ends in one of the last three.',
  {
    QUEUED: 'Waiting for a worker.',
    RUNNING: 'Being solved. It goes back to the queue if its worker stops.',
    DONE: 'The solve came to its end: see `status`.',
    CANCELLED: 'Stopped on request. It keeps the best bracket that it had found.',
    FAILED: 'It could not be solved: see `failure`.',
  },
);

export type SolveStatus = Stored.SolveStatus;
export const SolveStatus = enumOf<SolveStatus>('SolveStatus', 'What a solve found out.', {
  OPTIMAL: 'A bracket that is proven best. Under the goal ALL, one that plays every rivalry.',
  FEASIBLE: 'The best bracket found before time ran out or the job was cancelled.',
  INFEASIBLE: 'Proven impossible: see `conflict`.',
  UNKNOWN: 'Neither a bracket nor a proof in the time.',
});

export type Algorithm = Stored.Algorithm;
export const Algorithm = enumOf<Algorithm>(
  'Algorithm',
  'A way to solve. One that does not cover the problem is refused at once, with those that would.',
  {
    AUTO: 'Chooses and combines the others. Covers every problem.',
    SUBSET_DP: 'A dynamic programme over sets of players. Exact, for small fields.',
    SUBSET_CONVOLUTION: 'Fast subset convolution. Exact, for small fields and the goal ALL.',
    FEEDBACK_ARCS: 'Exact, for fields of any size that some ranking orders with few upsets.',
    DEMANDED_UPSETS: 'Exact, for fields in which every upset is itself a rivalry.',
    EXIT_ROUNDS: 'Searches for the round in which each player goes out. Exact, for fields of any size.',
    ANNEALING: 'A local search that improves a bracket for as long as it is given.',
  },
);
