import { InputError } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import { isTooLong, printable, quote } from '../../model/names';

/** The texts of a match, and of a lot. */
export type LineKind = 'score' | 'venue' | 'note' | 'source' | 'text';

/** Why this text cannot be one, if it cannot. */
export function lineFault(kind: LineKind, text: string): string | undefined {
  if (isTooLong(text)) return `A ${kind} has at most ${LIMITS.nameLength} characters. Shorten it.`;
  if (printable(text) === text) return undefined;
  return `${quote(text)} holds a control character. Write the ${kind} on one line, without it.`;
}

/** Trimmed, and null if nothing is left. */
export function readLine(kind: LineKind, given: string | null | undefined): string | null {
  const text = given?.trim();
  if (!text) return null;
  const fault = lineFault(kind, text);
  if (fault) throw InputError.at(kind, fault, isTooLong(text) ? 'LIMIT_EXCEEDED' : undefined);
  return text;
}
