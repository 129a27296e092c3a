import { nameKey } from '../../../model/names';
import { readNumber } from '../cells/numbers';
import type { Notes } from '../notes';
import { shareOf } from '../sheet';
import { describeColumn, describeColumns, isAbout, surestFirst, unclearColumns, type Layout } from './layout';
import { cellAt, isNumeric, isText, variety, type Column } from './table';

const LEAST_RATING = 100;
const GREATEST_RATING = 4000;

const isUnknown = ({ meaning }: Column): boolean => meaning === undefined;

/** Finds the names, and whatever orders or labels them. */
export function layOutEntries(layout: Layout, notes: Notes): void {
  findNames(layout, notes);
  const ratings = layout.free((column) => isAbout('rating')(column) && column.content !== 'empty');
  const isChosen = layout.hasAny('RATING');
  const rating = layout.fill(
    'RATING',
    (column) => ratings.includes(column) && column.values.some((cell) => cell !== '0'),
  );
  if (rating && !isChosen && ratings.length > 1) {
    notes.warn(
      `There are ratings in ${describeColumns(ratings)}. Column ${describeColumn(rating)} was used; the "columns" option chooses another.`,
    );
  }
  // A rating or points that the user chose are meant to set the order.
  if (!isChosen && !layout.hasAny('POINTS'))
    layout.fill('SEED', (column) => isAbout('seed')(column) && isNumeric(column));
  findUnheadedNumbers(layout, notes);
  if (!layout.hasAny('RATING', 'SEED'))
    layout.fill(
      'POINTS',
      (column) =>
        isAbout('score')(column) &&
        isNumeric(column) &&
        /p(?:oin)?ts|p[uo]n[kt]|pkt|score/i.test(column.heading),
    );
  if (!layout.hasAny('RATING', 'POINTS'))
    layout.fill('SEED', (column) => isAbout('number')(column) && isNumeric(column));

  const labels = new Set(layout.all('LABEL').map(labelOf));
  for (const column of surestFirst(layout.free(isAbout('label', 'team')))) {
    if (column.content === 'empty' || labels.has(labelOf(column))) continue;
    labels.add(labelOf(column));
    layout.set(column, 'LABEL');
  }
}

export const labelOf = (column: Column): string =>
  column.meaning?.label ?? (column.heading.toLowerCase() || `column ${describeColumn(column).toLowerCase()}`);

function findNames(layout: Layout, notes: Notes): void {
  if (layout.hasAny('NAME')) return;
  const bare = (word: string) => (column: Column) => nameKey(column.heading) === word && isText(column);
  const first = layout.fill('FIRST_NAME', (column) => isAbout('firstName')(column) || bare('first')(column));
  const last = layout.fill(
    'LAST_NAME',
    (column) => isAbout('lastName')(column) || (!!first && bare('last')(column)),
  );
  if (first && last) return;
  const part = first ?? last;
  const name = part
    ? surestFirst(layout.free((column) => isAbout('player')(column) && isText(column)))[0]
    : nameColumn(layout, notes);
  if (!name) return;
  // Beside "Vorname", "Name" is the surname, and beside "Apellidos", "Nombre" is the forename.
  const holdsPart =
    !part || shareOf(layout.table.rows, (row) => cellAt(row, name).includes(cellAt(row, part))) > 0.8;
  if (part && holdsPart) layout.set(part, 'IGNORED');
  layout.set(name, holdsPart ? 'NAME' : first ? 'LAST_NAME' : 'FIRST_NAME');
}

function nameColumn(layout: Layout, notes: Notes): Column {
  const headed = ['player', 'team', 'label'].flatMap((topic) =>
    surestFirst(layout.free((column) => isAbout(topic)(column) && isText(column) && !isContact(column))),
  );
  const isList = (column: Column): boolean =>
    variety(column) > 0.7 && column.values.length >= layout.table.rows.length / 2;
  const [best, next] = headed.filter((column) => isList(column) || isAbout('player')(column));
  if (
    best &&
    next &&
    isList(next) &&
    best.meaning!.topic === next.meaning!.topic &&
    best.meaning!.topic !== 'label' &&
    best.meaning!.doubt === next.meaning!.doubt
  ) {
    throw unclearColumns(`The names could be in ${describeColumns([best, next])}.`, 'which is the NAME');
  }
  if (best && !isAbout('label')(best)) return best;

  const unknown = layout.free(
    (column) => isUnknown(column) && isText(column) && isList(column) && !isContact(column),
  );
  const candidates =
    unknown.length > 0 && (!best || unknown[0].index < best.index) ? unknown : best ? [best] : [];
  const { columns } = layout.table;
  if (candidates.length === 0 && columns.length === 1) return columns[0];
  const [column] =
    candidates.length > 0 ? candidates : layout.free((found) => isAbout('player', 'team')(found));
  if (!column)
    throw unclearColumns(
      `Nothing in ${describeColumns(columns)} looks like a list of names.`,
      'which is the NAME, or which are PLAYER_1 and PLAYER_2',
    );
  if (candidates.length > 1 && candidates[1].index === column.index + 1 && !holdsFullNames(candidates)) {
    throw unclearColumns(
      `The names could be in ${describeColumns(candidates)}.`,
      'which is the NAME, or FIRST_NAME and LAST_NAME, or PLAYER_1 and PLAYER_2',
    );
  }
  if (columns.length > 1 && !column.meaning)
    notes.warn(`No heading says where the names are. They were taken from column ${describeColumn(column)}.`);
  return column;
}

const isContact = ({ values }: Column): boolean =>
  shareOf(values, (cell) => /\S@\S+\.|^https?:|^[+(\d][\d ()/-]{6,}$/.test(cell)) > 0.5;

/** Full names beside single words are players and their clubs. Anything else could be pairs, or halves of names. */
const holdsFullNames = ([first, ...others]: readonly Column[]): boolean =>
  shareOf(first.values, (cell) => cell.includes(' ')) > 0.8 &&
  others.every(({ values }) => shareOf(values, (cell) => cell.includes(' ')) < 0.5);

/** With no heading to go by, numbers are ratings if they look like Elo's, and seeds if they count the players. */
function findUnheadedNumbers(layout: Layout, notes: Notes): void {
  const numbers = ({ values }: Column): number[] =>
    values.map((cell) => readNumber(cell.replace(/^(\d)[.,](\d{3})$|[.)]$/, '$1$2')) ?? 0);
  const isBare = (column: Column): boolean => isNumeric(column) && !layout.table.hasHeader;
  const isEloLike = (column: Column): boolean =>
    isBare(column) &&
    shareOf(numbers(column), (value) => value >= LEAST_RATING && value <= GREATEST_RATING) > 0.7 &&
    !counts(column);
  const counts = (column: Column): boolean =>
    variety(column) > 0.7 &&
    numbers(column).every((value) => Number.isInteger(value) && value <= layout.table.rows.length);

  const ratings = layout.hasAny('RATING', 'POINTS') ? [] : layout.free(isEloLike);
  if (ratings.length > 1)
    throw unclearColumns(`The ratings could be in ${describeColumns(ratings)}.`, 'which is the RATING');
  if (ratings.length === 1) {
    layout.set(ratings[0], 'RATING');
    notes.warn(`Column ${describeColumn(ratings[0])} has no heading, and was read as ratings.`);
  }
  if (layout.hasAny('RATING', 'POINTS', 'SEED')) return;
  const seeds = layout.fill('SEED', (column) => isBare(column) && counts(column));
  const unused = layout.free((column) => isNumeric(column) && isUnknown(column));
  if (seeds) notes.warn(`Column ${describeColumn(seeds)} has no heading, and was read as seeds.`);
  else if (unused.length > 0 && !layout.free(isAbout('score', 'number')).length) {
    notes.warn(
      `The numbers in ${describeColumns(unused)} were not used. To rank by them, give the role RATING, POINTS or SEED in the "columns" option.`,
    );
  }
}
