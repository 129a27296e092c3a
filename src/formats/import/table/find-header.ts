import { nameKey } from '../../../model/names';
import { isBlank } from '../cells/placeholders';
import type { ColumnChoice } from '../import-options';
import { filledCells, shareOf, type Row } from '../sheet';
import { contentOf, contentOfCell } from './content';
import { namesPlayers, readHeading } from './read-heading';

const SEARCHED_ROWS = 40;
const COMPARED_ROWS = 30;
const SEARCHED_COLUMNS = 200;

export const isPosition = (column: string): boolean => /^(?:[A-Z]{1,2}|[1-9]\d{0,3})$/i.test(column);

/** The index of the row of headings, below any titles, or -1 if the table has none. */
export function findHeader(rows: readonly Row[], choices: readonly ColumnChoice[]): number {
  const chosen = new Set(choices.flatMap(({ column }) => (isPosition(column) ? [] : nameKey(column))));
  const merits = rows.slice(0, SEARCHED_ROWS).map((_, index) => merit(rows, index, chosen));
  const best = Math.max(0, ...merits);
  return best > 0 ? merits.indexOf(best) : headerByContrast(rows);
}

const cellsBelow = (rows: readonly Row[], index: number, column: number): string[] =>
  rows.slice(index + 1, index + 1 + COMPARED_ROWS).map(({ cells }) => cells[column] ?? '');

const isValue = (cell: string): boolean => !['text', 'empty'].includes(contentOfCell(cell));

/** Data repeats down a column. A heading comes again only with all the others. */
function recurs(rows: readonly Row[], index: number, column: number): boolean {
  const { cells } = rows[index];
  return rows
    .slice(index + 1, index + 1 + COMPARED_ROWS)
    .some(
      (row) =>
        row.cells[column] === cells[column] &&
        row.cells.some((cell, at) => cell !== cells[at] && isValue(cell)),
    );
}

/** How many known headings a row has, unless it is plainly data that happens to use their words. */
function merit(rows: readonly Row[], index: number, chosen: ReadonlySet<string>): number {
  const cells = rows[index].cells.slice(0, SEARCHED_COLUMNS);
  const named = cells.filter((cell) => chosen.has(nameKey(cell))).length;
  if (named > 0) return SEARCHED_COLUMNS + named;

  const known = cells.flatMap((cell, column) => {
    const meaning = isValue(cell) ? undefined : readHeading(cell);
    return meaning ? [{ cell, column, meaning }] : [];
  });
  const width = filledCells(rows[index]).length;
  const values = cells.filter(isValue).length;
  const above = rows.slice(0, index).map((row) => filledCells(row).length);
  // Figures under a row that is as wide are that row's data, however many words stand beside them.
  if (values > 0 && width > 2 && above.some((cells) => cells >= width)) return 0;
  // "Team A" and "Player 1" are also what people call their entrants.
  const couldBeNames = known.every(({ meaning }) => meaning.side && meaning.topic && namesPlayers(meaning));
  if (couldBeNames && (known.length < 2 || values > 0)) return 0;
  // "Date:, 1 March, Club:, North" is a line of a form, with each value beside its key and not below it.
  const isKey = ({ cell, column }: (typeof known)[number]): boolean =>
    cell.endsWith(':') && cells[column + 1]?.endsWith(':') === false;
  if (known.length > 1) return known.filter((one) => !isKey(one) && !recurs(rows, index, one.column)).length;

  const [{ cell, column, meaning }] = known;
  const below = cellsBelow(rows, index, column);
  const peersAbove = above.filter((cells) => cells === width).length;
  const widthBelow = Math.max(0, ...rows.slice(index + 1, index + 4).map((row) => filledCells(row).length));
  if (below.includes(cell) || (width > 1 && peersAbove > 0) || (width === 1 && widthBelow > 2)) return 0;
  // One line of names may have a Day or a White in it.
  if (width > 2 && rows.length === 1 && meaning.topic !== 'player') return 0;
  if (width > 1) return values > 0 && meaning.topic !== 'player' ? 0 : 1;
  const isTitle = ['player', 'team', 'match', 'rivalry', 'result', 'lastName'].includes(meaning.topic ?? '');
  return (index === 0 && !meaning.side) || (isTitle && peersAbove <= 4) ? 0.5 : 0;
}

/** Headings in an unknown language still stand out as words above columns of numbers. */
function headerByContrast(rows: readonly Row[]): number {
  const index = rows.slice(0, SEARCHED_ROWS).findIndex((row) => filledCells(row).length > 1);
  if (index < 0) return -1;
  const cells = rows[index].cells.slice(0, SEARCHED_COLUMNS);
  const contrasts = cells.some((cell, column) => {
    const below = cellsBelow(rows, index, column).filter((value) => !isBlank(value));
    const isWord = contentOfCell(cell) === 'text' && !/^(?:unr|unrated|new|none)$|\d{3}/i.test(cell);
    return (
      isWord &&
      contentOf(below) !== 'text' &&
      shareOf(below, (value) => contentOfCell(value) !== 'text') > 0.9
    );
  });
  return contrasts && !cells.some(isValue) ? index : -1;
}
