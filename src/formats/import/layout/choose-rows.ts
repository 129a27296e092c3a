/** A file may hold several lists, one below the other: a division each, or the ranking of a day each. */
import { InputError } from '../../../model/input-error';
import { nameKey, quote } from '../../../model/names';
import { dateOrderOf, readDays } from '../cells/dates';
import { isBlank } from '../cells/placeholders';
import { quoteSome, type ReadContext } from '../notes';
import { filledCells, groupBy, shareOf, type Row } from '../sheet';
import { describeColumn, isAbout, unclearColumns, type Layout } from './layout';
import { hintsAt } from './read-heading';
import { cellAt, holdsNames, isNumeric, tableOf, variety, type Column, type Table } from './table';

const MOST_DIVISIONS = 100;

function keepRows(table: Table, kept: readonly Row[], reason: string, { notes }: ReadContext): Table {
  const isKept = new Set(kept);
  for (const row of table.rows) if (!isKept.has(row)) notes.skip(row.number, reason);
  return tableOf(table.headings, kept);
}

/** Notes which divisions there are, and returns the table of the one that is asked for, or else all of it. */
export function chooseDivision(layout: Layout, context: ReadContext): Table {
  const { table } = layout;
  const wanted = context.options.division;
  const columns = layout.hasAny('DIVISION')
    ? layout.all('DIVISION')
    : table.columns.filter(
        (column) =>
          hintsAt('division', column.heading) &&
          !['seed', 'rating', 'score', 'date'].includes(column.meaning?.topic ?? '') &&
          !/^draws?$|\bid$/i.test(column.heading) &&
          (wanted !== undefined || (variety(column) <= 0.7 && new Set(column.values).size > 1)),
      );
  const splits = [
    ...columns.map((column) =>
      groupBy(
        table.rows.filter((row) => !isBlank(cellAt(row, column))),
        (row) => cellAt(row, column),
      ),
    ),
    bySection(table, wanted),
    (wanted !== undefined && byPeriod(layout)?.lists) || new Map<string, Row[]>(),
  ].filter(({ size }) => size > 0);
  const isWanted = (name: string): boolean => wanted !== undefined && nameKey(name) === nameKey(wanted);
  const split =
    splits.find((groups) => [...groups.keys()].some(isWanted)) ?? splits[0] ?? new Map<string, Row[]>();
  const divisions = [...split.keys()];
  if (divisions.length > 1) context.notes.see({ divisions: divisions.slice(0, MOST_DIVISIONS) });
  if (wanted === undefined) return table;

  if (divisions.length === 0) {
    throw unclearColumns('No column seems to say which division a row is in.', 'which is the DIVISION');
  }
  const rows = divisions.filter(isWanted).flatMap((name) => split.get(name)!);
  if (rows.length === 0) {
    throw InputError.at(
      'division',
      `There is no division ${quote(wanted)}. The file has ${quoteSome(divisions)}. Give one as the "division" option.`,
    );
  }
  return keepRows(table, rows, 'not in the division that was chosen', context);
}

/** The rows under each line such as "Group A" or "Under 12". In a list of names, those are only known by their words. */
function bySection({ rows, columns }: Table, wanted: string | undefined): Map<string, Row[]> {
  const isLone = (row: Row): boolean => filledCells(row).length === 1;
  const isWide = columns.length > 1 && shareOf(rows, isLone) < 0.5;
  const heads = (row: Row): boolean =>
    isLone(row) && (hintsAt('division', filledCells(row)[0]) || (isWide && wanted !== undefined));
  let section = '';
  const sections = groupBy(rows, (row) => {
    if (!heads(row)) return section;
    section = filledCells(row)[0].replace(/:$/, '');
    return '';
  });
  sections.delete('');
  return sections.size > 1 || wanted !== undefined ? sections : new Map<string, Row[]>();
}

/** The lists of rankings over several dates, in which the same names come again. Undefined for any other table. */
function byPeriod(layout: Layout): { period: Column; lists: Map<string, Row[]> } | undefined {
  const { table } = layout;
  const names = [
    ...layout.all('NAME'),
    ...['player', 'lastName', 'team', 'label'].flatMap((topic) => table.columns.filter(isAbout(topic))),
    ...table.columns.filter((column) => !column.meaning),
  ].find((column) => holdsNames(column) || (isAbout('player')(column) && isNumeric(column)));
  if (!names || variety(names) > 0.8) return undefined;
  const nameOf = (row: Row): string =>
    [names, ...table.columns.filter(isAbout('firstName'))].map((column) => cellAt(row, column)).join(' ');
  const rows = table.rows.filter((row) => cellAt(row, names) !== '' && filledCells(row).length > 1);
  if (new Set(rows.map(nameOf)).size > rows.length * 0.8) return undefined;

  const dated = (column: Column): boolean => column.content === 'date' || hintsAt('period', column.heading);
  const periods = [...layout.all('DATE'), ...layout.free(dated)];
  const year = periods.find(
    ({ values }) => new Set(values).size > 1 && values.every((cell) => /^\d{4}$/.test(cell)),
  );
  for (const period of periods) {
    // Weeks and months start again each year.
    const needsYear = year && period !== year && !/\d{4}|\d\D\d+\D\d/.test(period.values[0]);
    const lists = groupBy(rows, (row) => (needsYear ? `${cellAt(row, year)} ` : '') + cellAt(row, period));
    const namesEachOnce = [...lists.values()].every(
      (list) => new Set(list.map(nameOf)).size > list.length * 0.9,
    );
    if (lists.size > 1 && lists.size < rows.length && namesEachOnce) return { period, lists };
  }
  return undefined;
}

/** The latest of several rankings. Any other table stays whole. */
export function latestRanking(layout: Layout, context: ReadContext): Table {
  const { table } = layout;
  const found = byPeriod(layout);
  if (!found) return table;
  const { period, lists } = found;
  context.notes.see({ divisions: [...lists.keys()].slice(-MOST_DIVISIONS) });
  const latest = latestOf([...lists.keys()], context);
  const isRanking =
    table.columns.some(isAbout('seed', 'rating', 'score')) || layout.hasAny('SEED', 'RATING', 'POINTS');
  const isWhole = (list: readonly Row[]): boolean =>
    [...lists.values()].every(({ length }) => list.length >= length / 2);
  const several = `Column ${describeColumn(period)} has several dates, with a list for each`;
  if (latest === undefined || !isRanking || !isWhole(lists.get(latest)!)) {
    throw InputError.at(
      'division',
      `${several}, and it is not clear which to read. Give one, such as ${quote([...lists.keys()].at(-1)!)}, as the "division" option.`,
    );
  }
  context.notes.warn(
    `${several}. The latest, ${quote(latest)}, was read; the "division" option chooses another.`,
  );
  return keepRows(table, lists.get(latest)!, 'from an earlier list', context);
}

/** Of days, months, seasons or numbered weeks. Undefined if they cannot be put in order, or in more than one. */
function latestOf(periods: readonly string[], { options }: ReadContext): string | undefined {
  const known = options.dateOrder ?? dateOrderOf(periods);
  const candidates = (known ? [known] : (['DAY_FIRST', 'MONTH_FIRST'] as const)).map((order) => {
    const days = periods.map(
      (period) =>
        readDays(period, order)[0] ?? readDays(`1 ${period}`, order)[0] ?? readDays(`1/${period}`, order)[0],
    );
    const areNumbered =
      new Set(periods.map((period) => period.replace(/\d+/g, '0'))).size === 1 &&
      periods.every((period) => /^\D*(?:\d{4}\D.*|\d+\D*)$/.test(period));
    const keys = areNumbered ? periods : days;
    if (keys.some((key) => key === undefined)) return undefined;
    return periods[keys.indexOf(keys.toSorted(new Intl.Collator('en', { numeric: true }).compare).at(-1)!)];
  });
  return new Set(candidates).size === 1 ? candidates[0] : undefined;
}
