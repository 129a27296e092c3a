import { InputError } from '../../../model/input-error';
import { printable } from '../../../model/names';
import type { ProblemFile } from '../../../model/problem-file';
import { readProblem } from '../../../model/reading/read-problem';

/** What comes along when JSON is copied from a chat or a manual. */
const FENCE_OR_COMMENT = /^[ \t]*(?:```|\/\/|#).*$/gm;
/** A name may begin with a bracket too, as in "[Owls] Ada", but then no quote or brace follows it. */
const JSON_START = /^\s*(?:\{\s*(?:["'}/]|\w+\s*:)|\[\s*["{[\]])/;

export function looksLikeJson(text: string): boolean {
  const start = text.slice(0, 2000).replace(FENCE_OR_COMMENT, '');
  return JSON_START.test(start) || /"players"\s*:\s*\[/.test(start);
}

/** A problem file, or just its list of players. */
export function readProblemFile(text: string): ProblemFile {
  const parsed = parseJson(text.replace(FENCE_OR_COMMENT, ''));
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
