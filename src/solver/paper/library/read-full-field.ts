import { InputError } from '../../../model/input-error';
import type { Problem } from '../../../model/problem';
import { readProblem } from '../../../model/reading/read-problem';

/** Reads a problem file for a result of the paper, whose brackets have no byes. */
export function readFullField(file: unknown): Problem {
  const problem = readProblem(file);
  const { players, size } = problem;
  if (players.length === size) return problem;
  throw InputError.at(
    'players',
    `This needs a power of two of players, and there are ${players.length}. Make it ${size / 2} or ${size}.`,
  );
}
