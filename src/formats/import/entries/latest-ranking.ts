/** Rankings of several dates name the same players again. The dates explain that if each list names them once. */
import { InputError } from '../../../model/input-error';
import { quote } from '../../../model/names';
import { dateOrderOf, readDays } from '../cells/dates';
import { readSeed } from '../cells/seeds';
import type { ReadContext } from '../notes';
import { filledCells, type Row } from '../sheet';
import {
  byColumn,
  bySection,
  keepList,
  MOST_DIVISIONS,
  withYear,
  type Lists,
} from '../table/choose-division';
import { describeColumn, isAbout, type Layout } from '../table/layout';
import { hintsAt } from '../table/read-heading';
import { cellAt, holdsNames, isNumeric, type Column, type Table } from '../table/table';

interface Rankings {
  /** Where the dates are, to start a sentence. */
  readonly source: string;
  readonly lists: Lists;
}

/** The latest of several rankings. Any other table stays whole. */
export function latestRanking(layout: Layout, context: ReadContext): Table {
  const { table } = layout;
  const { notes } = context;
  const found = findRankings(layout);
  if (!found) return table;
  const { source, lists } = found;
  const periods = [...lists.keys()];
  notes.see({ divisions: periods.slice(-MOST_DIVISIONS) });
  const latest = latestOf(periods, context);
  const isRanking =
    table.columns.some(isAbout('seed', 'rating', 'score')) ||
    (!table.hasHeader && table.columns.filter(isNumeric).length > 1) ||
    layout.hasAny('SEED', 'RATING', 'POINTS');
  const isWhole = (list: readonly Row[]): boolean =>
    [...lists.values()].every(({ length }) => list.length >= length / 2);
  const several = `${source} has several dates, with a list for each`;
  if (latest === undefined || !isRanking || !isWhole(lists.get(latest)!)) {
    throw InputError.at(
      'division',
      `${several}, and it is not clear which to read. Give one, such as ${quote(periods.at(-1)!)}, as the "division" option.`,
    );
  }
  notes.warn(`${several}. The latest, ${quote(latest)}, was read; the "division" option chooses another.`);
  return keepList(table, lists, latest, 'from an earlier list', notes);
}

function findRankings(layout: Layout): Rankings | undefined {
  const { table } = layout;
  const names = [
    ...layout.all('NAME'),
    ...['player', 'lastName', 'team', 'label'].flatMap((topic) => table.columns.filter(isAbout(topic))),
    ...table.columns.filter((column) => !column.meaning),
  ].find((column) => holdsNames(column) || (isAbout('player')(column) && isNumeric(column)));
  if (!names) return undefined;
  const parts = [names, ...table.columns.filter(isAbout('firstName'))];
  const repeats = (rows: readonly Row[]): number => {
    const named = rows.filter((row) => cellAt(row, names) !== '' && filledCells(row).length > 1);
    const different = new Set(named.map((row) => parts.map((column) => cellAt(row, column)).join(' ')));
    return 1 - different.size / Math.max(1, named.length);
  };
  const repeated = repeats(table.rows);
  if (repeated === 0) return undefined;

  const ranks = table.columns.find(isAbout('seed'));
  const hasLeader = (list: readonly Row[]): boolean => list.some((row) => readSeed(cellAt(row, ranks)) === 1);
  const explains = ({ lists }: Rankings): boolean => {
    const all = [...lists.values()];
    // A few names come twice in any list, so it takes many, or a first place in each list.
    const areSeveral = repeated >= 0.2 || all.every(hasLeader);
    return (
      areSeveral &&
      all.length > 1 &&
      all.some(({ length }) => length > 1) &&
      all.every((list) => repeats(list) < 0.1)
    );
  };
  return [
    ...[...layout.all('DATE'), ...layout.free(holdsPeriods)].map((column) => ({
      source: `Column ${describeColumn(column)}`,
      lists: byColumn(table, withYear(table, column)),
    })),
    { source: 'The file', lists: bySection(table, (line) => readDays(line).length > 0) },
  ].find(explains);
}

const holdsPeriods = ({ heading, meaning, content, values }: Column): boolean =>
  content === 'date' ||
  hintsAt('period', heading) ||
  meaning?.topic === 'round' ||
  (values.length > 0 && values.every((cell) => /^\d{8}$/.test(cell) && readDays(cell).length > 0));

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
