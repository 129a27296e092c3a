import { registerEnumType } from 'type-graphql';
import { Algorithm, JobState, SolveStatus } from '../../platform/database';

registerEnumType(JobState, {
  name: 'JobState',
  description: 'Where a job is in its life. Every job ends in one of the last three.',
  valuesConfig: {
    QUEUED: { description: 'Waiting for a worker.' },
    RUNNING: { description: 'Being solved. It goes back to the queue if its worker stops.' },
    DONE: { description: 'The solve came to its end: see `status`.' },
    CANCELLED: { description: 'Stopped on request. It keeps the best bracket that it had found.' },
    FAILED: { description: 'It could not be solved: see `failure`.' },
  },
});

registerEnumType(SolveStatus, {
  name: 'SolveStatus',
  description: 'What a solve found out.',
  valuesConfig: {
    OPTIMAL: {
      description: 'A bracket that is proven best. Under the goal ALL, one that plays every rivalry.',
    },
    FEASIBLE: { description: 'The best bracket found before time ran out or the job was cancelled.' },
    INFEASIBLE: { description: 'Proven impossible: see `conflict`.' },
    UNKNOWN: { description: 'Neither a bracket nor a proof in the time.' },
  },
});

registerEnumType(Algorithm, {
  name: 'Algorithm',
  description:
    'A way to solve. One that does not cover the problem is refused at once, with those that would.',
  valuesConfig: {
    AUTO: { description: 'Chooses and combines the others. Covers every problem.' },
    SUBSET_DP: { description: 'A dynamic programme over sets of players. Exact, for small fields.' },
    SUBSET_CONVOLUTION: { description: 'Fast subset convolution. Exact, for small fields and the goal ALL.' },
    FEEDBACK_ARCS: { description: 'Exact, for fields of any size that some ranking orders with few upsets.' },
    DEMANDED_UPSETS: { description: 'Exact, for fields in which every upset is itself a rivalry.' },
    EXIT_ROUNDS: {
      description: 'Searches for the round in which each player goes out. Exact, for fields of any size.',
    },
    ANNEALING: { description: 'A local search that improves a bracket for as long as it is given.' },
  },
});

export { Algorithm, JobState, SolveStatus };
