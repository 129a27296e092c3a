import { readNumber } from '../cells/numbers';
import { isEntryCode, readSeed } from '../cells/seeds';
import type { Notes } from '../notes';
import { shareOf } from '../sheet';
import { partnerSides } from './find-pairs';
import { findNames } from './find-names';
import { findStatus } from '../table/find-status';
import {
  describeColumn,
  describeColumns,
  isAbout,
  surestFirst,
  unclearColumns,
  type Layout,
} from '../table/layout';
import { isNumeric, variety, type Column } from '../table/table';

const LEAST_RATING = 100;
const GREATEST_RATING = 4000;
/** So high a number under "Ranking" is as likely to be a rating as a place. */
const LEAST_DOUBTFUL_PLACE = 700;
const POINTS_HEADING = /p(?:oin)?ts|p[uo]n[kt]|pkt|score/i;

const numbersOn = (topic: string) => (column: Column) => isAbout(topic)(column) && isNumeric(column);

/** Finds the names, and whatever orders or labels them. */
export function layOutEntries(layout: Layout, notes: Notes): void {
  const members = partnerSides(layout);
  findNames(layout, notes);
  const isOfPairs =
    layout.all('NAME').length + layout.all('LAST_NAME').length > 1 || members?.[0] === 'first';
  // A rating or points that the user chose are meant to set the order.
  const isOrderChosen = layout.hasAny('RATING', 'POINTS', 'SEED');
  if (!layout.hasAny('RATING')) findRatings(layout, isOfPairs, notes);
  if (!isOrderChosen) findSeeds(layout, notes);
  findUnheadedNumbers(layout, notes);
  if (!layout.hasAny('RATING', 'SEED')) findPoints(layout);
  if (!layout.hasAny('RATING', 'POINTS')) layout.fill('SEED', numbersOn('number'));
  findLabels(layout, isOfPairs);
  findStatus(layout, 'ENTRIES');
}

/** Scores that rise down a numbered list are strokes or penalties, where the lowest leads. */
function findPoints(layout: Layout): void {
  const isNumbered = layout.free(numbersOn('number')).length > 0;
  const rises = (column: Column): boolean => {
    const scores = numbers(column);
    return scores.length > 3 && scores.every((score, at) => score >= (scores[at - 1] ?? score));
  };
  layout.fill(
    'POINTS',
    (column) =>
      numbersOn('score')(column) &&
      POINTS_HEADING.test(column.heading) &&
      !(isNumbered && /score/i.test(column.heading) && rises(column)),
  );
}

/** One column for each label, and in doubles one for each member. */
function findLabels(layout: Layout, isOfPairs: boolean): void {
  const keyOf = (column: Column): string => `${column.meaning?.side} ${labelOf(column)}`;
  const taken = new Set(layout.all('LABEL').map(keyOf));
  const isLabel = (column: Column): boolean =>
    isAbout('label', 'team')(column) || (isOfPairs && column.meaning?.topic === 'label');
  for (const column of surestFirst(layout.free(isLabel))) {
    // A pair's second "Club" is the second member's.
    const isTwin = isOfPairs && layout.all('LABEL').some(({ heading }) => heading === column.heading);
    if (column.content === 'empty' || (taken.has(keyOf(column)) && !isTwin)) continue;
    taken.add(keyOf(column));
    layout.set(column, 'LABEL');
  }
}

function findRatings(layout: Layout, isOfPairs: boolean, notes: Notes): void {
  const both = layout.free(({ meaning }) => isOfPairs && meaning?.topic === 'rating');
  if (both.length === 2) {
    layout.setAll(both, 'RATING');
    notes.warn(`Each pair is rated as the mean of ${describeColumns(both)}.`);
    return;
  }
  const ratings = layout.free(
    (column) => isAbout('rating')(column) && column.values.some((cell) => /[1-9]/.test(cell)),
  );
  // Of "Rating 2024" and "Rating 2025", the later.
  const years = ratings.map(({ heading }) => Number(/(?:19|20)\d\d/.exec(heading)?.[0]));
  const latest = ratings.filter((_, at) => !(years[at] < Math.max(...years)));
  const used = layout.fill('RATING', (column) => latest.includes(column));
  if (!used || ratings.length === 1) return;
  notes.warn(
    `There are ratings in ${describeColumns(ratings)}. Column ${describeColumn(used)} was used; ` +
      'the "columns" option chooses another.',
  );
}

/** A column that is headed as seeds or ranks is used, or the report says why not. */
function findSeeds(layout: Layout, notes: Notes): void {
  const isReadable = ({ values, heading, content }: Column): boolean => {
    const cells = values.filter((cell) => !isEntryCode(cell));
    // In go and judo, 5k ranks below 3k, but 5d above 3d.
    if (cells.some((cell) => /^\d+ ?(?:k|kyu|dan)$/i.test(cell))) return false;
    if (/seed/i.test(heading)) return cells.some((cell) => /\d/.test(cell)) && !/date|time/i.test(heading);
    return content === 'number' || shareOf(cells, (cell) => readSeed(cell) !== undefined) > 0.5;
  };
  const seeds = layout.fill('SEED', (column) => isAbout('seed')(column) && isReadable(column));
  const unused = layout.free((column) => isAbout('seed')(column) && column.values.length > 0);
  if (!seeds && unused.length > 0) {
    notes.warn(
      `No order could be read from ${describeColumns(unused)}. To rank by it, write numbers there, with 1 for the strongest.`,
    );
  }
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
  if (seeds) notes.warn(`Column ${describeColumn(seeds)} has no heading, and was read as seeds.`);
}
