import { distance } from 'fastest-levenshtein';
import { LIMITS } from './limits';

/** Control characters, line separators, direction overrides, lone surrogates and non-characters. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\p{Noncharacter_Code_Point}\u202A-\u202E\u2066-\u2069]/gu;
const QUOTED_LENGTH = 60;

/** What two spellings of one name share: trimmed, in Unicode NFC, and case-folded. */
export function nameKey(name: string): string {
  // Down, up and down again folds ß, ẞ and ss together. The dotless ı would come back as i, so it stays out.
  const fold = (part: string): string => part.toLowerCase().toUpperCase().toLowerCase();
  return name.trim().normalize('NFC').split('ı').map(fold).join('ı').normalize('NFC');
}

export const isTooLong = (text: string, limit: number = LIMITS.nameLength): boolean =>
  text.length > limit && (text.length > 2 * limit || [...text].length > limit);

const codePoint = (character: string): string =>
  `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;

/** Why this text cannot be a name, if it cannot. */
export function nameFault(name: string): string | undefined {
  if (isTooLong(name)) return `A name has at most ${LIMITS.nameLength} characters. Shorten ${quote(name)}.`;
  const [unprintable] = name.match(UNPRINTABLE) ?? [];
  if (unprintable) return `${quote(name)} holds the control character ${codePoint(unprintable)}. Remove it.`;
  return name.trim() === '' ? 'A name cannot be blank. Give it at least one character.' : undefined;
}

/** Any text, with what a terminal or a log would act on spelled out. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (found) => `<${codePoint(found)}>`);

/** A user's text for a message: in quotes, printable, and cut short if it is long. */
export function quote(text: string): string {
  const start = [...text.slice(0, 2 * QUOTED_LENGTH)].slice(0, QUOTED_LENGTH).join('');
  return `"${printable(start)}${start.length < text.length ? '…' : ''}"`;
}

/** The candidate that `text` most likely stands for. */
export function nearestName(text: string, candidates: Iterable<string>): string | undefined {
  const simplify = (name: string): string => name.slice(0, QUOTED_LENGTH).trim().toLowerCase();
  const wanted = simplify(text);
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const simple = simplify(candidate);
    // An abbreviation ("Arsenal" for "Arsenal FC") is nearer than its missing letters suggest.
    const isPart =
      Math.min(simple.length, wanted.length) >= 3 && (simple.includes(wanted) || wanted.includes(simple));
    const gap = distance(wanted, simple) / (isPart ? 4 : 1);
    if (gap < least) [nearest, least] = [candidate, gap];
  }
  return nearest;
}

/** "Ada", "Ada and Bo", "Ada, Bo and Cy"; past `most`, "Ada, Bo and 7 more". */
export function listInWords(items: readonly string[], most = Infinity, joiner = 'and'): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}
