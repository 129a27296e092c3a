import { InputError } from '../../model/input-error';
import { checkReading } from './check-reading';
import {
  COLUMN_ROLES,
  ENTRY_ROLES,
  SCORE_ROLES,
  SIDE_ROLES,
  TERM_ROLES,
  type ColumnRole,
  type ImportOptions,
} from './import-options';
import type { ColumnUse } from './import-report';
import type { Contents } from './kinds/contents';
import { readEntries } from './kinds/read-entries';
import { readGrid } from './kinds/read-grid';
import { readResults } from './kinds/read-results';
import { readRivalries } from './kinds/read-rivalries';
import { findCrosstable, readCrosstable, type Crosstable } from './kinds/read-swiss';
import { chooseKind, type TableKind } from './layout/choose-kind';
import { chooseDivision, latestRanking } from './layout/choose-rows';
import { findGrid, type Grid } from './layout/find-grid';
import { joinLines } from './layout/join-lines';
import { layOutEntries } from './layout/lay-out-entries';
import { Layout } from './layout/layout';
import { isPastedList, splitList } from './layout/split-list';
import { toTable, withoutDecoration, type Table } from './layout/table';
import { Notes, quoteSome, type ReadContext } from './notes';
import { columnLetter, filledCells, samplesOf, type Row } from './sheet';

/** The roles that the reader of each kind of table has a use for. */
const ROLES: Record<TableKind, readonly ColumnRole[]> = {
  ENTRIES: [...ENTRY_ROLES, 'RESULT', 'STATUS', 'DIVISION'],
  RESULTS: [...SIDE_ROLES, ...SCORE_ROLES, 'STATUS', 'DATE', 'DIVISION'],
  RIVALRIES: [...SIDE_ROLES, ...TERM_ROLES, 'DIVISION'],
};

/** Reads the rows of a file as a grid, or as whichever kind of table they are. */
export function readRows(all: readonly Row[], context: ReadContext): Contents {
  const { options, notes } = context;
  const { kind, columns: choices = [] } = options;
  const rows = withoutDecoration(all, notes);
  const mayBeGrid =
    kind === 'HEAD_TO_HEAD' || (choices.length === 0 && (kind === undefined || kind === 'RESULTS'));
  const grid = mayBeGrid ? findGrid(rows) : undefined;
  if (grid) return gridContents(grid, rows, kind === 'RESULTS', notes);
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
  return readTable(table, context);
}

function readTable(whole: Table, context: ReadContext): Contents {
  const { options, notes } = context;
  const layOut = (table: Table): Layout => new Layout(table, options.columns ?? []);
  let layout = new Layout(whole, []);
  let roles: readonly ColumnRole[] = COLUMN_ROLES;
  try {
    layout = layOut(joinLines(whole, context));
    layout = layOut(chooseDivision(layout, context));
    const crosstable = options.kind === 'RIVALRIES' ? undefined : findCrosstable(layout.table);
    const kind = crosstable ? 'ENTRIES' : chooseKind(layout, context);
    roles = ROLES[kind];
    if (kind !== 'ENTRIES') return readMatches(kind, layout, context);
    const { divisions } = notes.seen;
    if (divisions.length > 1 && options.division === undefined) {
      notes.warn(
        `The players of ${quoteSome(divisions, 4)} were read as one list. The "division" option chooses one.`,
      );
    }
    if (!crosstable) layout = layOut(latestRanking(layout, context));
    return readList(layout, crosstable, context);
  } finally {
    // A refusal shows the columns too, with the roles that they had been given by then.
    notes.see({ columns: layout.uses(roles) });
  }
}

function readList(layout: Layout, crosstable: Crosstable | undefined, context: ReadContext): Contents {
  const { options, notes } = context;
  const rounds = layout.free((column) => crosstable?.columns.includes(column) === true);
  layout.setAll(rounds, options.kind === 'ENTRIES' ? 'IGNORED' : 'RESULT');
  layOutEntries(layout, notes);
  const list = { kind: 'ENTRIES', ...readEntries(layout, notes) } as const;
  if (list.entries.length === 0) throw nothingToImport();
  checkReading(list, layout, context);
  if (!crosstable || !layout.hasAny('RESULT') || options.kind === 'ENTRIES') return list;

  const results = readCrosstable(
    crosstable,
    layout,
    list.entries.map(({ name }) => name),
    notes,
  );
  const isRanked = list.entries.some(({ rating, seed, points }) => (rating ?? seed ?? points) !== undefined);
  if (options.kind === 'RESULTS' || !isRanked) return { kind: 'RESULTS', results };
  notes.warn(
    'The order and the ratings are those of the table, and its games gave the upsets. To rate the players by their games, give the "kind" option RESULTS.',
  );
  return { ...list, results };
}

function readMatches(kind: 'RESULTS' | 'RIVALRIES', layout: Layout, context: ReadContext): Contents {
  const contents =
    kind === 'RESULTS'
      ? { kind, results: readResults(layout, context) }
      : { kind, matches: readRivalries(layout, context) };
  if ((contents.results?.names ?? contents.matches)?.length === 0) throw nothingToImport();
  checkReading(contents, layout, context);
  return contents;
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

function gridContents(grid: Grid, rows: readonly Row[], asMatches: boolean, notes: Notes): Contents {
  const { header, nameColumn, players, extraColumns } = grid;
  const inside = new Set([header.number, ...players.map(({ row }) => row.number)]);
  for (const row of rows) if (!inside.has(row.number)) notes.skip(row.number, 'outside the grid');
  const opponents = new Set([...extraColumns, ...players.map(({ column }) => column)]);
  const columns = header.cells.flatMap((heading, index): ColumnUse[] => {
    const role = index === nameColumn ? 'NAME' : opponents.has(index) ? 'RESULT' : 'IGNORED';
    const samples = samplesOf(players.slice(0, 10).map(({ row }) => row.cells[index] ?? ''));
    return heading === '' && role === 'IGNORED'
      ? []
      : [{ letter: columnLetter(index), heading, role, samples }];
  });
  notes.see({ columns });
  return { kind: 'HEAD_TO_HEAD', results: readGrid(grid, asMatches, notes) };
}
