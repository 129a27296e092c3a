/** What the command and the public page say about a lot. */
import type { LotWay } from './version-1/draw';
import { wordsOf } from './version-1/text';

export const WAYS_IN_WORDS: Record<LotWay, string> = {
  EXACT: 'Exact: every bracket that keeps the terms had the same chance.',
  CHAIN: 'By a Markov chain, since the rules are tight. That it is fair is measured, not proven.',
  ANCHORED_CHAIN:
    'By a Markov chain that had to start from the bracket in the terms, since the rules are very tight. It may favour brackets like that one.',
};

export const UNPROVEN_MISSES = 'It is not proven that the terms meet the preferences as far as possible.';

/** The name under which terms are downloaded. */
export const termsFileName = (sha256: string): string => `terms-${sha256.slice(0, 8)}.json`;

/** The command that draws a lot again. It has only the text's words, in which no shell finds anything to run. */
export const drawCommand = (sha256: string, text: string): string =>
  `marquee lot draw ${termsFileName(sha256)} "${wordsOf(text)}"`;
