import { fold } from './fold';

/** What clubs put around their names, and writers leave out. */
const CLUB_WORDS = /^(?:a?fc|cf|sc|ac|sv|tsv|cc|rfc|tc|ttc|ev|club|the)$/;

export const wordsOf = (name: string): string[] =>
  fold(name.replace(/['’´`]|(?<=\b\p{L})\.(?=\p{L}\b)/gu, '')).split(' ');

/** What is left of a name without its accents, its punctuation and the order of its words. */
export const skeleton = (name: string): string => wordsOf(name).sort().join(' ') || name;

export const tellingWords = (name: string): string[] =>
  wordsOf(name).filter((word) => !CLUB_WORDS.test(word));

/** Whether `short` is `long` with letters left out after the first: "Utd" for "United", "BRI" for "Brill". */
export function abbreviates(short: string, long: string): boolean {
  const [few, many] = [short, long].map((text) => fold(text).replaceAll(' ', ''));
  let found = 0;
  for (const letter of many) if (few.startsWith(letter, found)) found += letter.length;
  return few[0] === many[0] && found === few.length;
}

/** Whether two names have a word in common, and each other word of one is the other's or is short for it. */
export function mayBeOne(first: string, second: string): boolean {
  if (wordsOf(first).join('') === wordsOf(second).join('')) return fold(first) !== '';
  const [a, b] = [tellingWords(first), tellingWords(second)];
  // "Jan" is no abbreviation of "Jana", nor "I" of "II".
  const isShort = (short: string, long: string): boolean =>
    !/\d|^[ivx]+$/.test(long) && long.length > short.length + 1 && abbreviates(short, long);
  return (
    a.length === b.length &&
    a.some((word, at) => word === b[at] && word.length > 2) &&
    a.every((word, at) => word === b[at] || isShort(word, b[at]) || isShort(b[at], word))
  );
}

/** Whether `long` is `short` with a word such as "Town" or "United" after it, as some sources write and others do not. */
export function lacksLastWord(short: string, long: string): boolean {
  const words = tellingWords(long);
  const isTeamMark = /^(?:.|\w?\d+|[ivx]+|reserves?|women|ladies|youth|jr|sr)$/.test(words.at(-1) ?? '');
  return words.length > 1 && !isTeamMark && words.slice(0, -1).join() === tellingWords(short).join();
}
