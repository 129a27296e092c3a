import { nameKey } from '../../../model/names';
import { cleanCell } from '../sheet';
import { isDayOrTime } from './dates';
import { LONGEST_VALUE } from './fold';
import { isEntryCode } from './seeds';

const PAIR_JOINER = / ?\/ ?| (?:[&+]|and) /;
const HTML_TAG = /<\/?[a-z][^<>]{0,200}>/gi;
const MOST_WORDS = 8;

/** What data and prose have, and names do not. */
const NOT_A_NAME = [
  /^\([^()]*\)$|^\[[^[\]]*\]$|^\[\W*['"]/, // An aside, or a program's list
  /[{}=]|->|: |:$|^[A-Z-]{3,}:/, // A key and its value
  /(?:^| )\d\d?[-–:]\d\d?(?:[ ,:]|$)|\d['’](?!\p{L})/u, // A score, a time, or the minute of a goal
  /\d{4}[-/.]\d\d[-/.]\d\d|\d\d[-/.]\d\d[-/.]\d{4}/, // A date
  /^(?:[^,;]+ [^,;]+[,;] ?){2}[^,;]+ /, // A squad
  /(?: \p{Ll}+){2} \S+\.$|,$/u, // A sentence
  /[-_─]{3}|\([^()]*['"][^()]*\)$|\d[-+=]\/[wb]| @\p{L}/u, // A drawing, code, or a game in a crosstable
];
/** Where a match was played, who won it, a colour, or a game in a crosstable. */
const CODE =
  /^(?:[hanwlb]|home|away|neutral|white|black|red|blue|yes|no|true|false|win|loss|[wbldxf] \d{1,3})$/i;
/** Full names with commas between them, or any with semicolons. */
const SQUAD = /\p{L} \p{L}[^,]*, ?[^ ,]+ \p{L}|[;|]/u;

/** Any one of these could be a name, but a whole column of them is not the players. */
export const isCodeOrSquad = (cell: string): boolean =>
  CODE.test(cell) || isEntryCode(cell) || SQUAD.test(cell.slice(0, LONGEST_VALUE));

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
