import { nameKey } from '../../../model/names';
import { cleanCell } from '../sheet';
import { isDayOrTime } from './dates';
import { LONGEST_VALUE } from './fold';

const PAIR_JOINER = / ?\/ ?| (?:[&+]|and) /;
const HTML_TAG = /<\/?[a-z][^<>]{0,200}>/gi;
const MOST_WORDS = 8;

/** What data and prose have, and names do not. */
const NOT_A_NAME = [
  /^\([^()]*\)$|^\[[^[\]]*\]$|^\[\W*['"]/, // An aside, or a program's list
  /[{}=]|->|: |:$/, // A key and its value
  /(?:^| )\d\d?[-–:]\d\d?(?:[ ,]|$)|\d['’](?!\p{L})/u, // A score, a time, or the minute of a goal
  /^(?:[^,;]+ [^,;]+[,;] ?){2}[^,;]+ /, // A squad
];

export const joinPair = (members: readonly string[]): string => members.join(' / ');

/** The two of a doubles pair, or else the one name. */
export const membersOf = (name: string): string[] => name.split(PAIR_JOINER);

/** A name with plain spaces, and letters of ordinary width. */
export const plainSpelling = (name: string): string => cleanCell(name.normalize('NFKC'));

/** What two spellings share if they differ only in case, width, the kind of space, dash or apostrophe, or a pair's order. */
export function spellingKey(name: string): string {
  const plain = plainSpelling(name.replace(/[’‘ʼ´`]/g, "'").replace(/[‐‑–—]/g, '-'));
  return joinPair(membersOf(nameKey(plain)).sort());
}

export const hasHtmlTags = (name: string): boolean => name.search(HTML_TAG) >= 0;

/** False for a date, a score, a sentence, or a row of figures. Anything may be a name, so this is only evidence. */
export function looksLikeName(cell: string): boolean {
  const text = cell.slice(0, 2 * LONGEST_VALUE).replace(HTML_TAG, '');
  if (NOT_A_NAME.some((pattern) => pattern.test(text)) || isDayOrTime(text)) return false;
  return membersOf(text).every((member) => {
    const words = member.split(' ');
    // "1. FC Aldermoor 1904" and "Year 7 Team 1" are names, and "Ada 1900 2.5" is a row.
    const numbers = words.filter((word) => /^\(?\d+(?:[.,]\d+)?\)?$/.test(word));
    const isRow = numbers.length > 2 || (numbers.length === 2 && numbers.some(({ length }) => length > 2));
    return words.length <= MOST_WORDS && !isRow;
  });
}
