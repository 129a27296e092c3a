import { InputError } from '../model/input-error';
import { listInWords } from '../model/names';
import type { Problem } from '../model/problem';
import { ALGORITHM_NAMES, objectionOf, type Algorithm, type AlgorithmName } from './algorithm';
import { annealing } from './annealing/annealing';
import { auto } from './auto';
import { exitRounds } from './exit-rounds/exit-rounds';
import { demandedUpsets } from './paper/feedback-arcs/demanded-upsets';
import { feedbackArcs } from './paper/feedback-arcs/feedback-arcs';
import { subsetConvolution } from './paper/subset-convolution';
import { subsetDp } from './paper/subset-dp';

export const ALGORITHMS: Readonly<Record<AlgorithmName, Algorithm>> = {
  AUTO: auto,
  SUBSET_DP: subsetDp,
  SUBSET_CONVOLUTION: subsetConvolution,
  FEEDBACK_ARCS: feedbackArcs,
  DEMANDED_UPSETS: demandedUpsets,
  EXIT_ROUNDS: exitRounds,
  ANNEALING: annealing,
};

/** Throws an InputError that says why this algorithm does not cover the problem, and which would. */
export function assertCovers(algorithm: AlgorithmName, problem: Problem): void {
  const objection = objectionOf(ALGORITHMS[algorithm], problem);
  if (objection === undefined) return;
  const others = ALGORITHM_NAMES.filter((name) => objectionOf(ALGORITHMS[name], problem) === undefined);
  throw InputError.at(
    'algorithm',
    `${algorithm} ${objection}. Choose ${listInWords(others, Infinity, 'or')}.`,
  );
}
