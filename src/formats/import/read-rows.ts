import { InputError } from '../../model/input-error';
import { chooseKind } from './choose-kind';
import type { Contents } from './contents';
import { latestRanking } from './entries/latest-ranking';
import { readList } from './entries/read-list';
import { findCrosstable } from './entries/read-swiss';
import { findGrids } from './grids/find-grid';
import { readGrids } from './grids/read-grid';
import { COLUMN_ROLES, ROLES_BY_KIND, type ColumnRole, type ImportOptions } from './import-options';
import { readMatches } from './matches/read-matches';
import { Notes, type ReadContext } from './notes';
import { filledCells, nothingToImport, type Row } from './sheet';
import { chooseDivision } from './table/choose-division';
import { joinLines } from './table/join-lines';
import { Layout } from './table/layout';
import { isPastedList, splitList } from './table/split-list';
import { toTable, withoutDecoration, type Table } from './table/table';

/** Reads the rows of a file as a grid, or as whichever kind of table they are. */
export function readRows(all: readonly Row[], context: ReadContext): Contents {
  const { options, notes } = context;
  const { kind, columns: choices = [] } = options;
  const rows = withoutDecoration(all, notes);
  const mayBeGrid =
    kind === 'HEAD_TO_HEAD' || (choices.length === 0 && (kind === undefined || kind === 'RESULTS'));
  const grids = mayBeGrid ? findGrids(rows) : [];
  if (grids.length > 0) return { kind: 'HEAD_TO_HEAD', results: readGrids(grids, rows, context) };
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
    roles = ROLES_BY_KIND[kind];
    if (kind !== 'ENTRIES') return readMatches(kind, layout, context);
    if (!crosstable) layout = layOut(latestRanking(layout, context));
    return readList(layout, crosstable, context);
  } finally {
    // A refusal shows the columns too, with the roles that they had been given by then.
    notes.see({ columns: layout.uses(roles) });
  }
}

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
