import { InputError } from '../../../model/input-error';
import { printable } from '../../../model/names';
import type { ProblemFile } from '../../../model/problem-file';
import { readProblem } from '../../../model/reading/read-problem';

/** A name may begin with a bracket too, as in "[NaVi] Ada", but then no quote or brace follows it. */
export const looksLikeJson = (text: string): boolean =>
  /^\s*(?:\{\s*["'}/]|\{\s*\w+\s*:|\[\s*["{[\]])/.test(text.slice(0, 1000));

/** A problem file, or just its list of players. */
export function readProblemFile(text: string): ProblemFile {
  const parsed = parseJson(text);
  const file = Array.isArray(parsed) ? { players: parsed } : parsed;
  readProblem(file);
  return file as ProblemFile;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const path = position ? `row ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw InputError.at(
      path,
      `This is not valid JSON (${printable(message)}). Correct it, or give the "kind" option if it is no problem file.`,
    );
  }
}
