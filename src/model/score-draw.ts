import { readDraw } from './reading/read-draw';
import { readProblem } from './reading/read-problem';
import { score, type Score } from './score';

/** Scores a draw made by hand or elsewhere: names from top to bottom, null for a bye. Throws an InputError. */
export function scoreDraw(file: unknown, slots: readonly (string | null)[]): Score {
  const problem = readProblem(file);
  return score(problem, readDraw(problem, slots));
}
