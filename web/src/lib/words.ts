const LOCALE = 'en-GB';

export const count = (number: number, one: string, many = `${one}s`): string =>
  `${number.toLocaleString(LOCALE)} ${number === 1 ? one : many}`;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A user's text inside a sentence, where a right-to-left name would otherwise pull its neighbours about. */
export const isolate = (text: string): string => `\u2068${text}\u2069`;

export const versus = (names: readonly string[]): string => names.map(isolate).join(' v ');

export function inWords(items: readonly string[], most = 6): string {
  const shown = items.slice(0, most).map(isolate);
  if (items.length > most) shown.push(`${items.length - most} more`);
  return new Intl.ListFormat(LOCALE).format(shown);
}

/** Only what is certain is called 0% or 100%. */
export function percentage(chance: number): string {
  if (chance > 0 && chance < 0.005) return '<1%';
  if (chance < 1 && chance >= 0.995) return '>99%';
  return `${Math.round(100 * chance)}%`;
}

export const day = (moment: string): string =>
  new Date(moment).toLocaleDateString(LOCALE, { dateStyle: 'medium' });

export const dayAndTime = (moment: string): string =>
  new Date(moment).toLocaleString(LOCALE, {
    day: 'numeric',
    month: 'short',
    hour: '2-digit',
    minute: '2-digit',
  });

/** Whether a search finds a name, whatever the case and the accents. */
export function isFound(name: string, search: string): boolean {
  const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return fold(name).includes(fold(search.trim()));
}

/** Puts the API's constants, such as MAX_WEIGHT, into the words of the screen. A user's text, in quotes, stays as it is. */
export const reword = (sentence: string, words: Record<string, string>): string =>
  sentence.replace(/"[^"]*"|\b[A-Z][A-Z_\d]+\b/g, (term) => (term in words ? `“${words[term]}”` : term));
