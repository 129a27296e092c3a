import { LIMITS } from '../../model/limits';
import { isTooLong, printable, quote } from '../../model/names';

/** Why this text cannot be a score, if it cannot. */
export function scoreFault(score: string): string | undefined {
  if (isTooLong(score)) return `A score has at most ${LIMITS.nameLength} characters. Shorten it.`;
  if (printable(score) === score) return undefined;
  return `${quote(score)} holds a control character. Write the score on one line, without it.`;
}
