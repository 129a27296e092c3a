import { InputError } from '../../model/input-error';
import type { ImportOptions } from './import-options';
import type { ColumnUse } from './import-report';
import type { Contents } from './kinds/contents';
import { ENTRY_ROLES, readEntries } from './kinds/read-entries';
import { readGrid } from './kinds/read-grid';
import { readResults, RESULT_ROLES } from './kinds/read-results';
import { readRivalries, RIVALRY_ROLES } from './kinds/read-rivalries';
import { chooseKind, type TableKind } from './layout/choose-kind';
import { findGrid, type Grid } from './layout/find-grid';
import { Layout } from './layout/layout';
import { isPastedList, splitList } from './layout/split-list';
import { toTable, withoutDecoration } from './layout/table';
import { Notes } from './notes';
import { columnLetter, filledCells, type Row } from './sheet';

export interface Reading {
  readonly contents: Contents;
  readonly columns: readonly ColumnUse[];
  readonly notes: Notes;
}

/** Reads the rows of a text file or a sheet as whichever kind of table they are. */
export function readRows(
  all: readonly Row[],
  options: ImportOptions,
  isPlayer: (name: string) => boolean,
): Reading {
  const notes = new Notes();
  const { kind, columns: choices = [] } = options;
  const rows = withoutDecoration(all, notes);
  const mayBeGrid =
    kind === 'HEAD_TO_HEAD' || (choices.length === 0 && (kind === undefined || kind === 'RESULTS'));
  const grid = mayBeGrid ? findGrid(rows) : undefined;
  if (grid) return gridReading(grid, rows, kind === 'RESULTS', notes);
  if (kind === 'HEAD_TO_HEAD' || kind === 'PROBLEM') {
    const wanted =
      kind === 'PROBLEM'
        ? 'JSON, as a problem file is'
        : 'a grid with the same names down the side and across the top';
    throw InputError.at('kind', `This is not ${wanted}. Leave out the "kind" option, or give another.`);
  }

  const table = toTable(
    isPastedList(rows) ? splitList(rows, notes) : asRows(rows, options, notes),
    choices,
    notes,
  );
  if (table.rows.length === 0 || table.columns.length === 0) throw nothingToImport();
  const layout = new Layout(table, choices);
  const [contents, roles] = readTable(chooseKind(layout, { kind, isPlayer, notes }), layout, options, notes);
  return { contents, columns: layout.uses(roles), notes };
}

const nothingToImport = (): InputError =>
  InputError.at(
    '',
    'The file names no players. Check that it is the right file, and that it was saved whole.',
  );

/** "Ada, Bo, Cy, Di" on one line is a list too. */
function asRows(rows: readonly Row[], { kind, columns }: ImportOptions, notes: Notes): readonly Row[] {
  const [{ number, cells }] = rows;
  const isOneLine =
    rows.length === 1 && cells.length > 2 && !columns?.length && (kind ?? 'ENTRIES') === 'ENTRIES';
  if (!isOneLine || toTable(rows, [], new Notes()).columns.some((column) => column.content !== 'text')) {
    return rows;
  }
  notes.warn('The file has one line, which was read as a list of names.');
  return filledCells(rows[0]).map((cell) => ({ number, cells: [cell] }));
}

function readTable(
  kind: TableKind,
  layout: Layout,
  options: ImportOptions,
  notes: Notes,
): [Contents, typeof ENTRY_ROLES] {
  if (kind === 'ENTRIES') {
    const entries = readEntries(layout, notes);
    if (entries.length > 0) return [{ kind, entries }, ENTRY_ROLES];
  } else if (kind === 'RESULTS') {
    const results = readResults(layout, options, notes);
    if (results.names.length > 0) return [{ kind, results }, RESULT_ROLES];
  } else {
    const matches = readRivalries(layout, notes);
    if (matches.length > 0) return [{ kind, matches }, RIVALRY_ROLES];
  }
  throw nothingToImport();
}

function gridReading(grid: Grid, rows: readonly Row[], asMatches: boolean, notes: Notes): Reading {
  const { header, nameColumn, players, extraColumns } = grid;
  const inside = new Set([header.number, ...players.map(({ row }) => row.number)]);
  for (const row of rows) if (!inside.has(row.number)) notes.skip(row.number, 'outside the grid');
  const opponents = new Set([...extraColumns, ...players.map(({ column }) => column)]);
  const columns = header.cells.flatMap((heading, index): ColumnUse[] => {
    const role = index === nameColumn ? 'NAME' : opponents.has(index) ? 'RESULT' : 'IGNORED';
    return heading === '' && role === 'IGNORED' ? [] : [{ letter: columnLetter(index), heading, role }];
  });
  return { contents: { kind: 'HEAD_TO_HEAD', results: readGrid(grid, asMatches, notes) }, columns, notes };
}
