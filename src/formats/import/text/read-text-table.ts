import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../../../model/input-error';
import { MOST_ROWS, place, toRows, type Row } from '../sheet';
import { chooseSeparator } from './choose-separator';
import { splitAligned } from './split-aligned';

const SAMPLE_LENGTH = 100_000;
/** The first line with which some programs tell Excel the separator. */
const DECLARATION = /^"?sep=([^"\n])"?[\t;, ]*\n/i;
const OPEN_QUOTE =
  'A quotation mark opens here and is not closed where its cell ends. Close it or remove it.';

export interface TextTable {
  readonly rows: readonly Row[];
  /** As the option names it. */
  readonly separator: string;
}

export function readTextTable(
  source: string,
  chosen: string | undefined,
  isPlayer: (name: string) => boolean,
): TextTable {
  // Control-Z ended files in DOS, and some exports still write it.
  const whole = source.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replace(/\cZ\n?$/, '');
  assertFewRows(whole);
  const declaration = DECLARATION.exec(whole);
  const text = declaration ? whole.slice(declaration[0].length) : whole;
  const named = chosen === 'tab' ? '\t' : chosen;
  const separator = named ?? declaration?.[1] ?? chooseSeparator(text.slice(0, SAMPLE_LENGTH), isPlayer);
  const firstRow = declaration ? 2 : 1;
  const records = separator === 'spaces' ? splitAligned(text.split('\n')) : split(text, separator, firstRow);
  return { rows: toRows(records, firstRow), separator: separator === '\t' ? 'tab' : separator };
}

function assertFewRows(text: string): void {
  if (text.split('\n', MOST_ROWS + 2).length <= MOST_ROWS + 1) return;
  const message = `The file has more than ${MOST_ROWS.toLocaleString('en')} rows. Leave some out.`;
  throw InputError.at('', message, 'LIMIT_EXCEEDED');
}

function split(text: string, separator: string, firstRow: number): string[][] {
  // With no quotes there is nothing to parse, and the parser is ten times slower on rows of uneven length.
  if (!text.includes('"')) {
    return text.split('\n').map((line) => (separator === 'none' ? [line] : line.split(separator)));
  }
  const records = parseQuoted(text, separator, firstRow);
  records.forEach((cells, index) => {
    // The parser hands back the opening quote of a cell that ran on into the rows below.
    const column = cells.findIndex((cell) => cell.startsWith('"') && cell.includes('\n'));
    if (column >= 0) throw InputError.at(place(firstRow + index, column), OPEN_QUOTE);
  });
  return records;
}

function parseQuoted(text: string, separator: string, firstRow: number): string[][] {
  try {
    return parse(text.replaceAll('\0', ''), {
      delimiter: separator === 'none' ? '\0' : separator,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw InputError.at(place(firstRow + Number(error.records)), OPEN_QUOTE);
  }
}
