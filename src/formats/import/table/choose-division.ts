/** A file may hold several lists. A column says which one each row is in, or a line above each list does. */
import { InputError } from '../../../model/input-error';
import { nameKey, quote } from '../../../model/names';
import { isBlank } from '../cells/placeholders';
import { quoteSome, type Notes, type ReadContext } from '../notes';
import { filledCells, groupBy, shareOf, type Row } from '../sheet';
import { unclearColumns, type Layout } from './layout';
import { hintsAt } from './read-heading';
import { cellAt, tableOf, variety, type Column, type Table } from './table';

/** The rows of each list, by its name. */
export type Lists = ReadonlyMap<string, readonly Row[]>;

export const MOST_DIVISIONS = 100;

/** The table of one list. The rows of the others are skipped. */
export function keepList(table: Table, lists: Lists, name: string, reason: string, notes: Notes): Table {
  const kept = new Set([...lists].flatMap(([other, rows]) => (nameKey(other) === nameKey(name) ? rows : [])));
  for (const row of table.rows) if (!kept.has(row)) notes.skip(row.number, reason);
  notes.see({ division: name });
  return tableOf(table.headings, [...kept]);
}

/** Notes which divisions there are, and returns the table of the one that is asked for, or else all of it. */
export function chooseDivision(layout: Layout, { options: { division }, notes }: ReadContext): Table {
  const { table } = layout;
  const columns = layout.hasAny('DIVISION') ? layout.all('DIVISION') : table.columns.filter(mayHoldDivisions);
  const likely = [
    ...columns.map((column) => byColumn(table, [column])),
    bySection(table, (line) => hintsAt('division', line)),
  ].filter(({ size }) => size > 0);
  const offer = (lists: Lists | undefined): void => {
    if (lists && lists.size > 1) notes.see({ divisions: [...lists.keys()].slice(0, MOST_DIVISIONS) });
  };
  if (division === undefined) {
    const isShared = (lists: Lists): boolean => lists.size > 1 && lists.size <= table.rows.length * 0.7;
    offer(likely.find(isShared));
    return table;
  }

  const hasIt = (lists: Lists): boolean =>
    [...lists.keys()].some((name) => nameKey(name) === nameKey(division));
  const lists = likely.find(hasIt) ?? unlikelyLists(table, division).find(hasIt);
  offer(lists ?? likely[0]);
  if (lists) return keepList(table, lists, division, 'not in the division that was chosen', notes);
  if (likely.length === 0) {
    throw unclearColumns('No column seems to say which division a row is in.', 'which is the DIVISION');
  }
  throw InputError.at(
    'division',
    `There is no division ${quote(division)}. The file has ${quoteSome([...likely[0].keys()])}. Give one as the "division" option.`,
  );
}

const mayHoldDivisions = ({ heading, meaning }: Column): boolean =>
  hintsAt('division', heading) &&
  !['seed', 'rating', 'score', 'date'].includes(meaning?.topic ?? '') &&
  !/^draws?$|\bid$/i.test(heading);

/** A division that is asked for by name may stand in any column whose cells repeat, or on a line of its own. */
function unlikelyLists(table: Table, division: string): Lists[] {
  const mayHoldIt = (column: Column): boolean =>
    variety(column) < 1 &&
    !column.meaning?.side &&
    // A small number stands in too many columns to be known by itself.
    (!/^\d\d?$/.test(division) || hintsAt('period', column.heading));
  const isWide = shareOf(table.rows, isLone) < 0.5;
  return [
    ...table.columns.filter(mayHoldIt).map((column) => byColumn(table, withYear(table, column))),
    ...table.columns.filter(mayHoldIt).map((column) => byColumn(table, [column])),
    bySection(table, () => isWide),
  ];
}

/** Weeks and months start again each year, so a column of years goes with them. */
export function withYear({ columns }: Table, period: Column): Column[] {
  const year = columns.find(
    ({ heading, values }) =>
      hintsAt('period', heading) && new Set(values).size > 1 && values.every((cell) => /^\d{4}$/.test(cell)),
  );
  return year && !/\d{4}|\d\D\d+\D\d/.test(period.values[0]) ? [year, period] : [period];
}

export function byColumn({ rows }: Table, columns: readonly Column[]): Lists {
  const filled = rows.filter((row) => columns.every((column) => !isBlank(cellAt(row, column))));
  return groupBy(filled, (row) => columns.map((column) => cellAt(row, column)).join(' '));
}

const isLone = (row: Row): boolean => filledCells(row).length === 1;

/** The rows under each line such as "Group A" or "Under 12". */
export function bySection({ rows }: Table, headsList: (line: string) => boolean): Lists {
  let section = '';
  const sections = groupBy(rows, (row) => {
    if (!isLone(row) || !headsList(filledCells(row)[0])) return section;
    section = filledCells(row)[0].replace(/:$/, '');
    return '';
  });
  sections.delete('');
  return sections;
}
