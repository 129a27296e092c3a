import { nameKey } from '../../../model/names';
import { isCodeOrSquad, looksLikeName } from '../cells/names';
import { isBlank, isTotal, startsNote } from '../cells/placeholders';
import type { ColumnChoice } from '../import-options';
import type { Notes } from '../notes';
import { filledCells, shareOf, type Row } from '../sheet';
import { contentOf, spread, type Content } from './content';
import { findHeader } from './find-header';
import { readHeading, readHeadings, type Meaning } from './read-heading';

export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly meaning: Meaning | undefined;
  readonly content: Content;
  /** The cells that hold something; of a long table, a sample. */
  readonly values: readonly string[];
  /** The share of the rows that have something here. */
  readonly fullness: number;
}

export interface Table {
  readonly hasHeader: boolean;
  readonly headings: readonly string[];
  readonly columns: readonly Column[];
  /** The rows below the header, without those that are plainly not data. */
  readonly rows: readonly Row[];
}

/** The fullness that a column of names has, whatever else is in the table. */
export const FULL_ENOUGH = 0.5;
const LEAST_SHARED_NAMES = 0.25;
const SAMPLED_CELLS = 1_000_000;
const SAMPLED_ROWS = 5000;
const SAMPLED_NAMES = 40;
/** A Markdown fence or rule, a line of dashes, or a comment. */
const DECORATION = /^(?:```|~~~|(?:#+|\/\/) \S|[-=_:+ ]{3,}$)/;
const UNIT = /^[([].*[)\]]$/;

export const cellAt = (row: Row, column: Column | undefined): string =>
  (column && row.cells[column.index]) ?? '';

export const isText = ({ content }: Column): boolean => content === 'text';
export const isNumeric = ({ content }: Column): boolean => content === 'number';

/** The share of a column's values that differ: 1 for a list of names, little for a list of games. */
export const variety = ({ values }: Column): number => new Set(values).size / Math.max(1, values.length);

/** Whether a column would explain the file as its names: it is mostly full, and mostly of what looks like names. */
export const holdsNames = (column: Column): boolean =>
  isText(column) &&
  column.fullness >= FULL_ENOUGH &&
  shareOf(spread(column.values, SAMPLED_NAMES), looksLikeName) > 0.5 &&
  !holdsCodesOrSquads(column);

export const holdsCodesOrSquads = ({ values }: Column): boolean =>
  shareOf(spread(values, SAMPLED_NAMES), isCodeOrSquad) > 0.9;

/** Whether the same people turn up in both, as they do on the two sides of a season's matches. */
export function shareNames(a: Column, b: Column): boolean {
  const [fewer, more] = [a, b]
    .map(({ values }) => new Set(values.map(nameKey)))
    .sort((x, y) => x.size - y.size);
  return shareOf([...fewer], (key) => more.has(key)) >= LEAST_SHARED_NAMES;
}

export function withoutDecoration(rows: readonly Row[], notes: Notes): Row[] {
  return rows.filter((row) => {
    const filled = filledCells(row);
    const isRule = /^[-=_:+ ]+$/.test(filled[0]);
    const isDecoration = isRule
      ? filled.every((cell) => DECORATION.test(cell))
      : DECORATION.test(filled[0]) && !(filled.length > 1 && readHeading(filled[0]));
    if (isDecoration) notes.skip(row.number, 'a comment or a ruled line');
    return !isDecoration;
  });
}

export function toTable(all: readonly Row[], choices: readonly ColumnChoice[], notes: Notes): Table {
  const headerIndex = findHeader(all, choices);
  const headings = all[headerIndex]?.cells ?? [];
  const titles = headerIndex < 0 ? countTitles(all) : headerIndex;
  for (const { number } of all.slice(0, titles)) {
    notes.skip(number, headerIndex < 0 ? 'a title' : 'above the headings');
  }
  const rows = all.slice(Math.max(titles, headerIndex + 1)).filter((row, index) => {
    const reason = whyNotData(row, index, headings);
    if (reason) notes.skip(row.number, reason);
    return reason === undefined;
  });
  return tableOf(headings, rows);
}

/** Looks at what each column of these rows holds. */
export function tableOf(headings: readonly string[], rows: readonly Row[]): Table {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const sample = spread(withoutLoneCells(rows), Math.min(SAMPLED_ROWS, SAMPLED_CELLS / width));
  const meanings = readHeadings(headings);
  const columns = Array.from({ length: width }, (_, index): Column => {
    const heading = headings[index] ?? '';
    const values = sample.map(({ cells }) => cells[index] ?? '').filter((cell) => !isBlank(cell));
    return {
      index,
      heading,
      meaning: meanings[index],
      content: contentOf(values),
      values,
      fullness: values.length / (sample.length || 1),
    };
  });
  return {
    hasHeader: headings.length > 0,
    headings,
    columns: columns.filter(({ heading, values }) => heading !== '' || values.length > 0),
    rows,
  };
}

/** With no headings to mark the start, titles are the lone cells above rows that are all fuller. */
function countTitles(rows: readonly Row[]): number {
  const isWide = (row: Row): boolean => filledCells(row).length > 1;
  const start = rows.findIndex(isWide);
  return start > 0 &&
    rows.slice(start, start + 10).filter(isWide).length >= Math.max(2, Math.min(10, rows.length - start))
    ? start
    : 0;
}

/** Titles and footers say nothing about what the columns of a wider table hold. */
function withoutLoneCells(rows: readonly Row[]): readonly Row[] {
  const wide = rows.filter((row) => filledCells(row).length > 1);
  return wide.length >= Math.max(2, rows.length / 2) ? wide : rows;
}

function whyNotData(row: Row, index: number, headings: readonly string[]): string | undefined {
  const filled = filledCells(row);
  const repeats = (cell: string, column: number): boolean =>
    cell.length === headings[column]?.length && nameKey(cell) === nameKey(headings[column]);
  if (row.cells.every(repeats) && row.cells.length === headings.length) return 'the headings again';
  if (index === 0 && headings.length > 0 && filled.every((cell) => UNIT.test(cell))) return 'units';
  if (startsNote(filled[0])) return 'a note';
  return isTotal(filled[0]) ? 'totals' : undefined;
}
