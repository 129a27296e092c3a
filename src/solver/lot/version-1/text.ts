import { InputError } from '../../../model/input-error';

export const MOST_TEXT_CHARACTERS = 10_000;

/** A number, a run of ASCII letters, or a run of what is not ASCII. */
const WORD = /[0-9]+|[A-Za-z]+|[^\0-\x7f]+/g;

/**
 * The words of a lot's text, on which alone it depends. Otherwise "3, 14, 15", "03-14-15" and "3 14 15." would be three
 * lots, and whoever types Saturday's numbers could pick among them.
 */
export function wordsOf(text: unknown): string {
  if (typeof text !== 'string') throw InputError.at('text', 'Give the text to draw with, as a string.');
  if (text.length > MOST_TEXT_CHARACTERS) {
    const message = `A lot's text has ${MOST_TEXT_CHARACTERS} characters at most. Shorten it.`;
    throw InputError.at('text', message, 'LIMIT_EXCEEDED');
  }
  const words = text.match(WORD);
  if (!words) {
    throw InputError.at('text', 'The text needs a letter or a digit. Punctuation counts for nothing.');
  }
  return words
    .map((word) => word.replace(/^0+(?=\d)/, '').replace(/[A-Z]/g, (letter) => letter.toLowerCase()))
    .join(' ');
}
