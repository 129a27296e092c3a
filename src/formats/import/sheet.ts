import { InputError } from '../../model/input-error';
import { printable } from '../../model/names';

/** A row that holds something. */
export interface Row {
  /** From 1, counting the empty rows too. */
  readonly number: number;
  /** Cleaned, and without the empty cells at the end. */
  readonly cells: readonly string[];
}

/** A sheet of a workbook, or a list in JSON. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** Beyond any real file of the permitted size; they bound the work that a strange one can cause. */
export const MOST_ROWS = 500_000;
const MOST_COLUMNS = 5000;

const PLAIN = /^[!-~]*$/;
/** Padding and invisible marks that exports and web pages leave in text. */
const INVISIBLE = /[\0\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g;

export const cleanCell = (text: string): string =>
  PLAIN.test(text) ? text : text.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim().normalize('NFC');

export function toRows(records: readonly (readonly string[])[], firstNumber = 1): Row[] {
  const rows: Row[] = [];
  records.forEach((record, index) => {
    const cells = record.map(cleanCell);
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > MOST_COLUMNS) {
      const message = `There are ${cells.length} columns, and the limit is ${MOST_COLUMNS}. Leave some out.`;
      throw InputError.at(place(firstNumber + index), message, 'LIMIT_EXCEEDED');
    }
    if (cells.length > 0) rows.push({ number: firstNumber + index, cells });
  });
  return rows;
}

export const nothingToImport = (): InputError =>
  InputError.at(
    '',
    'The file names no players. Check that it is the right file, and that it was saved whole.',
  );

export const filledCells = ({ cells }: Row): string[] => cells.filter((cell) => cell !== '');

/** A, B, …, Z, AA, … */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

export const columnIndex = (letters: string): number =>
  [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** The path of a fault: "row 3" or "row 3, column B". */
export const place = (row: number, column?: number): string =>
  column === undefined ? `row ${row}` : `row ${row}, column ${columnLetter(column)}`;

/** The share of `items` that pass `test`; 0 if there are none. */
export const shareOf = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  items.length === 0 ? 0 : items.filter((item) => test(item)).length / items.length;

const SAMPLES = 3;
const SAMPLE_LENGTH = 60;

/** The first few different cells, to show what a column holds. */
export function samplesOf(cells: readonly string[]): string[] {
  const filled = cells.slice(0, 100).filter((cell) => cell !== '');
  const start = (cell: string): string =>
    printable([...cell.slice(0, 2 * SAMPLE_LENGTH)].slice(0, SAMPLE_LENGTH).join(''));
  return [...new Set(filled)].slice(0, SAMPLES).map(start);
}

/** The items that share each key, in the order in which they came. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
