/** No keyword, score or date is longer; cutting cells short keeps every pattern quick on any input. */
export const LONGEST_VALUE = 120;

/** A cell as keywords are compared: in lower case, without accents, and with one space for any punctuation. */
export const fold = (cell: string): string =>
  cell
    .slice(0, LONGEST_VALUE)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
