import { wordsOf } from './version-1/text';

/** The name under which terms are downloaded. */
export const termsFileName = (sha256: string): string => `terms-${sha256.slice(0, 8)}.json`;

/** The command that draws a lot again. It has only the text's words, in which no shell finds anything to run. */
export const drawCommand = (sha256: string, text: string): string =>
  `marquee lot draw ${termsFileName(sha256)} "${wordsOf(text)}"`;
