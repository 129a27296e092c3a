import { InputError } from '../../../model/input-error';
import { place } from '../sheet';

const OPEN_QUOTE =
  'A quotation mark opens here and is not closed where its cell ends. Close it or remove it.';

/**
 * Splits CSV into rows of cells. Rows may differ in length, and a quotation mark that does not wrap a whole cell is
 * just text. (csv-parse can be told the same, but then builds an Error for every uneven row: under one title line,
 * that is every row of the file.)
 */
export function splitSeparated(text: string, separator: string | undefined, firstRow: number): string[][] {
  const records: string[][] = [];
  let cells: string[] = [];
  const isEnd = (at: number): boolean => at >= text.length || text[at] === '\n' || text[at] === separator;
  const skipSpaces = (at: number): number => {
    while (text[at] === ' ' && !isEnd(at)) at++;
    return at;
  };

  for (let at = 0; at <= text.length; at++) {
    const start = skipSpaces(at);
    const close = text[start] === '"' ? closingQuote(text, start) : undefined;
    if (close !== undefined && close >= 0 && isEnd(skipSpaces(close + 1))) {
      cells.push(text.slice(start + 1, close).replaceAll('""', '"'));
      at = skipSpaces(close + 1);
    } else {
      // Read as text, a cell that runs on into the rows below would lose them in silence.
      if (close !== undefined && (close < 0 || text.slice(start, close).includes('\n'))) {
        throw InputError.at(place(firstRow + records.length, cells.length), OPEN_QUOTE);
      }
      for (at = start; !isEnd(at);) at++;
      cells.push(text.slice(start, at));
    }
    if (at < text.length && text[at] === separator) continue;
    records.push(cells);
    cells = [];
  }
  return records;
}

/** Inside quotes, two quotation marks stand for one. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
