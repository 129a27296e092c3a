import { InputError } from '../../../model/input-error';
import { readHeading } from '../table/read-heading';
import type { ReadContext } from '../notes';
import { cleanCell, MOST_ROWS, toRows, type Row } from '../sheet';
import { chooseSeparator, holdsHeadings } from './choose-separator';
import { readMatchText } from './read-match-text';
import { readPgn } from './read-pgn';
import { readTrf } from './read-trf';
import { splitAligned } from './split-aligned';
import { splitSeparated } from './split-separated';

const SAMPLE_LENGTH = 100_000;
/** The first line with which some programs tell Excel the separator. */
const DECLARATION = /^"?sep=([^"\n])"?[\t;, ]*\n/i;

export interface TextTable {
  readonly rows: readonly Row[];
  /** As the option names it. Absent if the text has a form of its own. */
  readonly separator?: string;
}

export function readTextTable(source: string, chosen: string | undefined, context: ReadContext): TextTable {
  const { isPlayer } = context;
  // Control-Z ended files in DOS, and some exports still write it.
  const whole = source.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replace(/\cZ\n?$/, '');
  assertFewRows(whole);
  const lines = whole.split('\n');
  const chess = chosen ? undefined : (readTrf(lines) ?? readPgn(lines));
  if (chess) return { rows: chess };

  const declaration = DECLARATION.exec(whole);
  const text = declaration ? whole.slice(declaration[0].length) : whole;
  const named = chosen === 'tab' ? '\t' : chosen;
  const separator = named ?? declaration?.[1] ?? chooseSeparator(text.slice(0, SAMPLE_LENGTH), isPlayer);
  const matches =
    !declaration && isProse(lines, separator, chosen) ? readMatchText(lines, context) : undefined;
  if (matches) return { rows: matches };

  const firstRow = declaration ? 2 : 1;
  const records =
    separator === 'spaces'
      ? splitAligned(declaration ? lines.slice(1) : lines)
      : splitSeparated(text, separator === 'none' ? undefined : separator, firstRow);
  // A spreadsheet that expects another separator puts each line into one cell, and saves it in quotes.
  if (!chosen && separator === 'none' && text.startsWith('"') && holdsHeadings(records[0][0])) {
    const unwrapped = records.map(([line]) => line).join('\n');
    const inner = chooseSeparator(unwrapped.slice(0, SAMPLE_LENGTH), isPlayer);
    // "Last name, First name" is the heading of one column.
    if (inner !== 'none' && !/^[^,]*, [^,]*$/.test(records[0][0])) {
      return readTextTable(unwrapped, inner, context);
    }
  }
  return { rows: toRows(records, firstRow), separator: separator === '\t' ? 'tab' : separator };
}

/** Whether the separator may be no more than the commas and gaps of typed lines, with no headings above them. */
function isProse(lines: readonly string[], separator: string, chosen: string | undefined): boolean {
  const sample = lines.slice(0, 100).filter((line) => line.trim() !== '');
  if (separator === 'none') return !sample[0]?.startsWith('"');
  if (chosen || ![',', '\t', 'spaces'].includes(separator)) return false;
  const records = sample.map((line) =>
    separator === 'spaces' ? line.trim().split(/ {2,}/) : line.split(separator),
  );
  const isHeader = (cells: readonly string[]): boolean => {
    const known = cells.filter((cell) => readHeading(cleanCell(cell))).length;
    return known > 2 || (cells.length > 1 && known > cells.length / 2);
  };
  if (records.slice(0, 10).some(isHeader)) return false;
  if (separator === ',') return !sample.some((line) => /,(?![ \d]|$)/.test(line));
  if (sample.some((line) => line.includes(' @ '))) return true;
  // Gaps line up by chance, but as many tabs in every line are a table, whatever titles stand above it.
  const compared = separator === '\t' ? records.filter(({ length }) => length > 1) : records;
  return (
    compared.some(({ length }) => length !== compared[0].length) ||
    (compared.length < records.length && compared[0]?.length === 2)
  );
}

function assertFewRows(text: string): void {
  if (text.split('\n', MOST_ROWS + 2).length <= MOST_ROWS + 1) return;
  const message = `The file has more than ${MOST_ROWS.toLocaleString('en')} rows. Leave some out.`;
  throw InputError.at('', message, 'LIMIT_EXCEEDED');
}
