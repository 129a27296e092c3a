import { InputError } from '../../../model/input-error';
import { MOST_ROWS, toRows, type Row } from '../sheet';
import { chooseSeparator, holdsHeadings } from './choose-separator';
import { splitAligned } from './split-aligned';
import { splitSeparated } from './split-separated';

const SAMPLE_LENGTH = 100_000;
/** The first line with which some programs tell Excel the separator. */
const DECLARATION = /^"?sep=([^"\n])"?[\t;, ]*\n/i;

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
  const records =
    separator === 'spaces'
      ? splitAligned(text.split('\n'))
      : splitSeparated(text, separator === 'none' ? undefined : separator, firstRow);
  // A spreadsheet that expects another separator puts each line into one cell, and saves it in quotes.
  if (!chosen && separator === 'none' && text.startsWith('"') && holdsHeadings(records[0][0])) {
    const unwrapped = records.map(([line]) => line).join('\n');
    const inner = chooseSeparator(unwrapped.slice(0, SAMPLE_LENGTH), isPlayer);
    // "Last name, First name" is the heading of one column.
    if (inner !== 'none' && !/^[^,]*, [^,]*$/.test(records[0][0])) {
      return readTextTable(unwrapped, inner, isPlayer);
    }
  }
  return { rows: toRows(records, firstRow), separator: separator === '\t' ? 'tab' : separator };
}

function assertFewRows(text: string): void {
  if (text.split('\n', MOST_ROWS + 2).length <= MOST_ROWS + 1) return;
  const message = `The file has more than ${MOST_ROWS.toLocaleString('en')} rows. Leave some out.`;
  throw InputError.at('', message, 'LIMIT_EXCEEDED');
}
