import { readNumber } from '../cells/numbers';
import type { Notes } from '../notes';
import { shareOf } from '../sheet';
import { findNames } from './find-names';
import { describeColumn, describeColumns, isAbout, surestFirst, unclearColumns, type Layout } from './layout';
import { isNumeric, variety, type Column } from './table';

const LEAST_RATING = 100;
const GREATEST_RATING = 4000;
/** So high a number under "Ranking" is as likely to be a rating as a place. */
const LEAST_DOUBTFUL_PLACE = 700;
const POINTS_HEADING = /p(?:oin)?ts|p[uo]n[kt]|pkt|score/i;

const numbersOn = (topic: string) => (column: Column) => isAbout(topic)(column) && isNumeric(column);

/** Finds the names, and whatever orders or labels them. */
export function layOutEntries(layout: Layout, notes: Notes): void {
  findNames(layout, notes);
  // A rating or points that the user chose are meant to set the order.
  const isOrderChosen = layout.hasAny('RATING', 'POINTS', 'SEED');
  if (!layout.hasAny('RATING')) findRatings(layout, notes);
  if (!isOrderChosen) findSeeds(layout);
  findUnheadedNumbers(layout, notes);
  if (!layout.hasAny('RATING', 'SEED')) {
    layout.fill('POINTS', (column) => numbersOn('score')(column) && POINTS_HEADING.test(column.heading));
  }
  if (!layout.hasAny('RATING', 'POINTS')) layout.fill('SEED', numbersOn('number'));

  const labels = new Set(layout.all('LABEL').map(labelOf));
  for (const column of surestFirst(layout.free(isAbout('label', 'team')))) {
    if (column.content === 'empty' || labels.has(labelOf(column))) continue;
    labels.add(labelOf(column));
    layout.set(column, 'LABEL');
  }
}

function findRatings(layout: Layout, notes: Notes): void {
  const ratings = layout.free(
    (column) => isAbout('rating')(column) && column.values.some((cell) => /[1-9]/.test(cell)),
  );
  const used = layout.fill('RATING', (column) => ratings.includes(column));
  if (!used || ratings.length === 1) return;
  notes.warn(
    `There are ratings in ${describeColumns(ratings)}. Column ${describeColumn(used)} was used; ` +
      'the "columns" option chooses another.',
  );
}

function findSeeds(layout: Layout): void {
  const seeds = layout.fill('SEED', numbersOn('seed'));
  if (!seeds || layout.hasAny('RATING')) return;
  if (shareOf(numbers(seeds), (value) => value >= LEAST_DOUBTFUL_PLACE && value <= GREATEST_RATING) < 0.9) {
    return;
  }
  throw unclearColumns(
    `The numbers in column ${describeColumn(seeds)} could be places or ratings.`,
    'whether it is the SEED (lowest first) or the RATING (highest first)',
  );
}

/** A first look, in which 2.100 is a rating and "3." a place. */
const numbers = ({ values }: Column): number[] =>
  values.map((cell) => readNumber(cell.replace(/^(\d)[.,](\d{3})$|[.)]$/, '$1$2')) ?? 0);

export const labelOf = (column: Column): string =>
  column.meaning?.label ?? (column.heading.toLowerCase() || `column ${describeColumn(column).toLowerCase()}`);

/** With no heading to go by, numbers are ratings if they look like Elo's, and seeds if they count the players. */
function findUnheadedNumbers(layout: Layout, notes: Notes): void {
  const isBare = (column: Column): boolean => isNumeric(column) && !layout.table.hasHeader;
  const isEloLike = (column: Column): boolean =>
    isBare(column) &&
    shareOf(numbers(column), (value) => value >= LEAST_RATING && value <= GREATEST_RATING) > 0.7 &&
    !counts(column);
  const counts = (column: Column): boolean =>
    variety(column) > 0.7 &&
    numbers(column).every((value) => Number.isInteger(value) && value <= layout.table.rows.length);

  const ratings = layout.hasAny('RATING', 'POINTS') ? [] : layout.free(isEloLike);
  if (ratings.length > 1) {
    throw unclearColumns(`The ratings could be in ${describeColumns(ratings)}.`, 'which is the RATING');
  }
  if (ratings.length === 1) {
    layout.set(ratings[0], 'RATING');
    notes.warn(`Column ${describeColumn(ratings[0])} has no heading, and was read as ratings.`);
  }
  if (layout.hasAny('RATING', 'POINTS', 'SEED')) return;
  const seeds = layout.fill('SEED', (column) => isBare(column) && counts(column));
  const unused = layout.free((column) => isNumeric(column) && !column.meaning);
  if (seeds) notes.warn(`Column ${describeColumn(seeds)} has no heading, and was read as seeds.`);
  else if (unused.length > 0 && !layout.free(isAbout('score', 'number')).length) {
    notes.warn(
      `The numbers in ${describeColumns(unused)} were not used. To rank by them, give the role RATING, POINTS or SEED in the "columns" option.`,
    );
  }
}
