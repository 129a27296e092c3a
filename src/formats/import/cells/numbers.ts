import { LONGEST_VALUE } from './fold';

export type DecimalMark = '.' | ',';

const NUMBER = /^[+-]?(?:\d+(?:[.,' ’]\d{3})*(?:[.,]\d+)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const WITH_HALF = /^(\d*) ?(?:½|1\/2)$/;
/** 1.250 is a thousand and more in Germany, and little over one in Britain. */
const EITHER_WAY = /^[+-]?[1-9]\d?[.,]\d{3}$/;

const westernDigits = (cell: string): string =>
  cell
    .slice(0, LONGEST_VALUE)
    .replace(/[０-９．，－−]/g, (character) => (character === '−' ? '-' : character.normalize('NFKC')));

export const isNumber = (cell: string): boolean => readNumber(cell) !== undefined;

export const readsEitherWay = (cell: string): boolean => EITHER_WAY.test(cell);

/** The decimal mark that a number shows by its own shape, if it does. */
function ownMark(text: string): DecimalMark | undefined {
  const marks = (text.match(/[.,]/g) ?? []) as DecimalMark[];
  const last = marks.at(-1);
  if (last === undefined || EITHER_WAY.test(text)) return undefined;
  if (marks.length === 1 || marks[0] !== last) return last;
  return last === '.' ? ',' : '.';
}

/** The decimal mark that the numbers of a column show, if any does. */
export const decimalMarkOf = (cells: readonly string[]): DecimalMark | undefined =>
  cells.filter(isNumber).map(ownMark).find(Boolean);

/** Reads 1250, 1,250.5, 1.250,5, 1 250, 1.25e3 and 2½. `mark` settles 1.250. */
export function readNumber(cell: string, mark: DecimalMark = '.'): number | undefined {
  const text = westernDigits(cell);
  const half = WITH_HALF.exec(text);
  if (half) return Number(half[1]) + 0.5;
  if (!NUMBER.test(text)) return undefined;
  const grouping = (ownMark(text) ?? mark) === '.' ? /[,' ’]/g : /[.' ’]/g;
  const value = Number(text.replace(grouping, '').replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}
