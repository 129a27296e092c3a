/** The bounds that are sharper than a goal's plain one. docs/chances.md has their arguments. */
import type { Problem } from '../../model/problem';
import type { Goal } from '../../model/problem-file';
import type { SearchContext } from '../search-context';
import { BestCase } from './best-case';
import { expectedWeightBound } from './expected-weight-bound';
import { jointChanceBound } from './joint-chance-bound';
import { openingsLp } from './openings';

const TUNING = {
  /** The steps of annealing that go by before the LP of openings is set up, for each rivalry. */
  stepsBeforeLp: 100,
  /** So many of its terms take as long as a step of annealing. */
  termsPerStep: 128,
  /** After so many runs it has all but stopped falling. */
  lpRuns: 40,
};

/** Proves ever better bounds to the context. Each yield is the work since the last, in steps of annealing. */
type Bounds = (problem: Problem, context: SearchContext) => Generator<number, void>;

export const GOAL_BOUNDS: Readonly<Record<Goal, Bounds | undefined>> = {
  ALL: undefined,
  MAX_WEIGHT: undefined,

  *MAX_EXPECTED_WEIGHT(problem, context) {
    const best = new BestCase(problem);
    context.prove(expectedWeightBound(problem, best, context));
    yield TUNING.stepsBeforeLp * problem.rivalries.length;
    const lp = openingsLp(problem, best);
    if (!lp) return;
    for (let run = 0; run < TUNING.lpRuns; run++) {
      const workBefore = lp.work;
      context.prove(lp.improve());
      yield (lp.work - workBefore) / TUNING.termsPerStep;
    }
  },

  *MAX_CHANCE_OF_ALL(problem, context) {
    context.prove(jointChanceBound(problem, new BestCase(problem)));
    yield 0;
  },
};
