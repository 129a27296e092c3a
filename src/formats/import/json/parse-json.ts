import { InputError } from '../../../model/input-error';
import { printable } from '../../../model/names';

/** What comes along when JSON is copied from a chat or a manual. */
const FENCE_OR_COMMENT = /^[ \t]*(?:```|\/\/|#).*$/gm;
/** A name may begin with a bracket too, as in "[Owls] Ada", but then no quote or brace follows it. */
const JSON_START = /^\s*(?:\{\s*(?:["'}/]|\w+\s*:)|\[\s*["{[\]])/;

export function looksLikeJson(text: string): boolean {
  const start = text.slice(0, 2000).replace(FENCE_OR_COMMENT, '');
  return JSON_START.test(start) || /"players"\s*:\s*\[/.test(start);
}

/** One value, or one a line as in JSON Lines, which are returned as a list. Undefined if it need not be JSON, and is not. */
export function parseJson(source: string, mayBeText: boolean): unknown {
  const text = source.replace(FENCE_OR_COMMENT, '');
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const areLines =
    lines.length > 1 && lines.every((line) => line.startsWith('{') && line.trimEnd().endsWith('}'));
  try {
    return JSON.parse(areLines ? `[${lines.join(',\n')}]` : text);
  } catch (error) {
    if (mayBeText) return undefined;
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const path = position ? `row ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw InputError.at(
      path,
      `This is not valid JSON (${printable(message)}). Correct it, or give the "kind" option if it is a list or a table.`,
    );
  }
}
