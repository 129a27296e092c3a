import { nameKey } from '../../../model/names';
import { fold } from '../cells/fold';
import { isBlank, isTotal } from '../cells/placeholders';
import type { ColumnUse } from '../import-report';
import { columnLetter, samplesOf, shareOf, type Row } from '../sheet';
import { contentOf } from '../table/content';
import { readHeading } from '../table/read-heading';

/** A table with the same players down the side and across the top. */
export interface Grid {
  readonly header: Row;
  readonly nameColumn: number;
  /** Each player's row, and their column if they have one. */
  readonly players: readonly { readonly row: Row; readonly column: number | undefined }[];
  /** Players who are only named across the top, as the last one is in half a grid. */
  readonly extraColumns: readonly number[];
}

const SEARCHED_ROWS = 12;
const SEARCHED_COLUMNS = 6;
const MOST_BLOCKS = 200;

/** What a grid has where a player would meet themselves. */
export const isVoid = (cell: string): boolean => isBlank(cell) || /^(?:x+|×|■|●|\\|\*+)$/i.test(cell);

/** The one grid in these rows, or several that stand between empty rows and share no player, as those of groups do. */
export function findGrids(rows: readonly Row[]): Grid[] {
  const starts = rows.flatMap(({ number }, at) => (at === 0 || number > rows[at - 1].number + 1 ? at : []));
  const grids = starts
    .slice(0, MOST_BLOCKS)
    .flatMap((start, at) => findGrid(rows.slice(start, starts[at + 1])) ?? []);
  const names = grids.flatMap(({ players, nameColumn }) =>
    players.map(({ row }) => nameKey(row.cells[nameColumn])),
  );
  if (grids.length > 1 && new Set(names).size === names.length) return grids;
  const grid = starts.length === 1 ? grids[0] : findGrid(rows);
  return grid ? [grid] : [];
}

export function findGrid(rows: readonly Row[]): Grid | undefined {
  for (const [at, header] of rows.slice(0, SEARCHED_ROWS).entries()) {
    if (header.cells.length < 3) continue;
    // A grid is about as long as it is wide, but for a few rows of notes.
    const body = rows.slice(at + 1, at + 1 + header.cells.length + SEARCHED_ROWS);
    const width = Math.max(header.cells.length, body[0]?.cells.length ?? 0);
    // R leaves out the empty corner, so that the headings stand one column too far left.
    const shifted =
      width > header.cells.length && byNames({ ...header, cells: ['', ...header.cells] }, body, 0);
    if (shifted && shifted.players.length === header.cells.length) return shifted;
    for (const column of new Set([...Array(Math.min(SEARCHED_COLUMNS, width)).keys(), width - 1])) {
      const named = body.filter(({ cells }) => !isBlank(cells[column] ?? '') && !isTotal(cells[column]));
      const grid = byNames(header, named, column) ?? byDiagonal(header, named, column);
      if (grid) return grid;
    }
  }
  return undefined;
}

/** For the report. */
export function usesOf({ header, nameColumn, players, extraColumns }: Grid): ColumnUse[] {
  const opponents = new Set([...extraColumns, ...players.map(({ column }) => column)]);
  return header.cells.flatMap((heading, index): ColumnUse[] => {
    const role = index === nameColumn ? 'NAME' : opponents.has(index) ? 'RESULT' : 'IGNORED';
    if (heading === '' && role === 'IGNORED') return [];
    const samples = samplesOf(players.slice(0, 10).map(({ row }) => row.cells[index] ?? ''));
    return [{ letter: columnLetter(index), heading, role, samples }];
  });
}

function byNames(header: Row, body: readonly Row[], nameColumn: number): Grid | undefined {
  const columnOf = new Map(
    header.cells.flatMap((cell, column) =>
      column === nameColumn || cell === '' ? [] : [[nameKey(cell), column] as const],
    ),
  );
  const all = body.map((row) => ({ row, column: columnOf.get(nameKey(row.cells[nameColumn])) }));
  const matched = new Set(all.flatMap(({ column }) => column ?? []));
  if (matched.size < 2) return undefined;
  const players = all.filter(
    ({ row, column }) =>
      column !== undefined || row.cells.some((cell, at) => matched.has(at) && !isVoid(cell)),
  );
  if (
    matched.size < players.length * 0.6 ||
    contentOf(players.map(({ row }) => row.cells[nameColumn])) !== 'text'
  ) {
    return undefined;
  }
  // In a list of games with no headings, names recur in the same way, but nobody has a cell against themselves.
  const diagonal = players.flatMap(({ row, column }) =>
    column === undefined ? [] : (row.cells[column] ?? ''),
  );
  if (shareOf(diagonal, (cell) => isVoid(cell) || /^0(?:\D0)*$|^0[.,]5$|^50%?$/.test(cell)) < 0.8) {
    return undefined;
  }

  // Half a grid lacks the first player's column and the last one's row, so those stand next to the others.
  const reach = players.some(({ column }) => column === undefined) ? 1 : 0;
  const [from, to] = [Math.min(...matched) - reach, Math.max(...matched) + reach];
  const extraColumns = [...columnOf.values()].filter(
    (column) =>
      !matched.has(column) &&
      column >= from &&
      column <= to &&
      !isTotal(header.cells[column]) &&
      !readHeading(header.cells[column]),
  );
  return { header, nameColumn, players, extraColumns };
}

/** A crosstable heads its columns with numbers or abbreviations, and the empty diagonal shows whose they are. */
function byDiagonal(header: Row, body: readonly Row[], nameColumn: number): Grid | undefined {
  const rows = body.filter(({ cells }) => cells.length > nameColumn + 1);
  if (rows.length < 3 || contentOf(rows.map(({ cells }) => cells[nameColumn])) !== 'text') return undefined;
  const standsFor = (heading: string, row: Row, at: number): boolean =>
    heading.replace(/\.0?$/, '') === String(at + 1) ||
    (heading !== '' &&
      [...fold(heading)].every((letter) => fold(row.cells[nameColumn]).includes(letter)) &&
      /^\p{L}/u.test(heading));
  for (
    let start = nameColumn + 1;
    start <= Math.min(nameColumn + SEARCHED_COLUMNS * 2, header.cells.length - 3);
    start++
  ) {
    const size = Math.min(rows.length, header.cells.length - start);
    const players = rows.slice(0, size).map((row, at) => ({ row, column: start + at }));
    const fits =
      size >= rows.length - 1 &&
      players.every(({ row, column }) => isVoid(row.cells[column] ?? '')) &&
      shareOf(players, ({ row, column }) => standsFor(header.cells[column], row, column - start)) > 0.7;
    if (fits) return { header, nameColumn, players, extraColumns: [] };
  }
  return undefined;
}
