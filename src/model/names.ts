import { distance } from 'fastest-levenshtein';
import { LIMITS } from './limits';

/** Control characters, line separators, direction overrides, lone surrogates and non-characters. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\p{Noncharacter_Code_Point}\u202A-\u202E\u2066-\u2069]/gu;
/** Spaces that pass for the plain one, and marks with no width. Joiners are left alone, since scripts need them. */
const UNSEEN = /[^\S \u3000]|[\u00AD\u115F\u1160\u200B\u200E\u200F\u2060\u2800\u3164\uFFA0]/gu;
const QUOTED_LENGTH = 60;

/** What two spellings of one name share: trimmed, in Unicode NFC, and case-folded. */
export function nameKey(name: string): string {
  // Down, up and down again folds ß, ẞ and ss together. The dotless ı would come back as i, so it stays out.
  const fold = (part: string): string => part.toLowerCase().toUpperCase().toLowerCase();
  return name.trim().normalize('NFC').split('ı').map(fold).join('ı').normalize('NFC');
}

/** Gives each name back as it is, unless it has been given before: then as "Ada (2)". */
export function uniqueNamer(taken: readonly string[] = []): (name: string) => string {
  const keys = new Set(taken.map(nameKey));
  const counts = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (keys.has(nameKey(unique))) {
      counts.set(name, (counts.get(name) ?? 1) + 1);
      unique = `${[...name].slice(0, LIMITS.nameLength - 10).join('')} (${counts.get(name)})`;
    }
    keys.add(nameKey(unique));
    return unique;
  };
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

/** A user's text for a message: in quotes, with all that cannot be seen spelled out, and cut short if it is long. */
export function quote(text: string): string {
  const start = [...text.slice(0, 2 * QUOTED_LENGTH)].slice(0, QUOTED_LENGTH).join('');
  const shown = printable(start).replace(UNSEEN, (found) => `<${codePoint(found)}>`);
  return `"${shown}${start.length < text.length ? '…' : ''}"`;
}

/** Whether nothing shows where this name is printed. */
export const isInvisible = (name: string): boolean =>
  /^[\s\p{Default_Ignorable_Code_Point}\u2800]*$/u.test(name);

/** A name as it is compared for slips of the pen: in lower case, without accents, and in words. */
const simplify = (name: string): string =>
  name
    .slice(0, QUOTED_LENGTH)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[\s,]+/g, ' ')
    .trim();

/** The letters that must change to make one of the other. "Arsenal" is nearer to "Arsenal FC" than that suggests. */
function gapBetween(a: string, b: string): number {
  const isPart = Math.min(a.length, b.length) >= 3 && (a.includes(b) || b.includes(a));
  if (isPart) return Math.min(1, distance(a, b) / 4);
  const letters = (text: string): string => [...text].sort().join('');
  const isShuffled = a !== b && a.length === b.length && letters(a) === letters(b);
  return isShuffled ? 1 : distance(a, b);
}

/** Whether one could be a slip for the other: no more than a letter, or one in four, differs. */
export function areAlike(first: string, second: string): boolean {
  const [a, b] = [simplify(first), simplify(second)];
  const length = Math.max(a.length, b.length);
  return gapBetween(a, b) <= Math.max(length / 4, length > 1 ? 1 : 0);
}

/** The candidate that differs least from `text`, however much that is. */
export function leastDifferent(text: string, candidates: Iterable<string>): string | undefined {
  const wanted = simplify(text);
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const gap = gapBetween(wanted, simplify(candidate));
    if (gap < least) [nearest, least] = [candidate, gap];
  }
  return nearest;
}

/** The candidate that `text` most likely stands for, if any is like it. */
export function nearestName(text: string, candidates: Iterable<string>): string | undefined {
  const nearest = leastDifferent(text, candidates);
  return nearest !== undefined && areAlike(text, nearest) ? nearest : undefined;
}

/** ` Did you mean "Bo"?`, to follow a sentence; or nothing, if no candidate is like `text`. */
export function didYouMean(text: string, candidates: Iterable<string>): string {
  const nearest = nearestName(text, candidates);
  return nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
}

/** "Ada", "Ada and Bo", "Ada, Bo and Cy"; past `most`, "Ada, Bo and 7 more". */
export function listInWords(items: readonly string[], most = Infinity, joiner = 'and'): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}
