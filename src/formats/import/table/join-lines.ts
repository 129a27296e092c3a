/** Some programs print one record on two lines. These put the second line's cells beside the first's. */
import { looksLikeName } from '../cells/names';
import type { ReadContext } from '../notes';
import { filledCells, groupBy, shareOf, type Row } from '../sheet';
import { contentOfCell } from './content';
import { describeColumn, isAbout, unclearColumns } from './layout';
import { hintsAt, namesPlayers } from './read-heading';
import { cellAt, holdsNames, isText, tableOf, variety, type Column, type Table } from './table';

const LEAST_RECORDS = 2;
const MOST_LINES = 5;
/** The last in a cell such as "12345678 / R: 1794P12 ->1817". */
const RATING = /(?<![\dP])\d{3,4}(?!\d)/g;

export const joinLines = (table: Table, context: ReadContext): Table =>
  joinSidesOfMatches(table, context) ?? joinLinesOfEntries(table, context) ?? table;

function sideBySide(first: readonly string[], second: readonly string[], width: number): string[] {
  return [...Array.from({ length: width }, (_, at) => first[at] ?? ''), ...second];
}

const widthOf = ({ columns }: Table): number => (columns.at(-1)?.index ?? -1) + 1;

/** "Match, Team, Score", with a row for each side and nothing but the match's number, or their turns, to say who met. */
function joinSidesOfMatches(table: Table, { options, notes }: ReadContext): Table | undefined {
  const { columns, headings, rows } = table;
  const hasSides = columns.some(
    (column) => isText(column) && column.meaning?.side && column.meaning.side !== 'winner',
  );
  const names = columns.filter(isAbout('player', 'team'));
  const hasTwins = names.some(({ heading, index }) => headings.lastIndexOf(heading) > index);
  if (options.kind === 'ENTRIES' || hasSides || names.length === 0 || hasTwins) return undefined;
  const hasOutcome = columns.some(isAbout('score', 'result'));
  for (const column of columns) {
    const byId = hasOutcome ? byMatchId(rows, column) : undefined;
    const matches = byId ?? (variety(names[0]) < 1 ? byHostAndGuest(rows, column) : undefined);
    if (!matches || matches.length < LEAST_RECORDS) continue;
    notes.warn(
      `The two rows of each match in column ${describeColumn(column)} were read side by side, as one.`,
    );
    const width = widthOf(table);
    // A column with H in every row would pass for results.
    const cellsOf = ({ cells }: Row): readonly string[] => (byId ? cells : cells.with(column.index, ''));
    const joined = matches.map(([first, second]) => ({
      ...first,
      cells: sideBySide(cellsOf(first), cellsOf(second), width),
    }));
    return tableOf(sideBySide(headings, headings, width), joined);
  }
  return undefined;
}

function byMatchId(rows: readonly Row[], id: Column): Row[][] | undefined {
  if (!hintsAt('match', id.heading) || /day|week|played|games/i.test(id.heading)) return undefined;
  const matches = [...groupBy(rows, (row) => cellAt(row, id)).values()];
  return matches.every(({ length }) => length === 2) ? matches : undefined;
}

/** The visitors and the hosts take turns, or both are on neutral ground. */
function byHostAndGuest(rows: readonly Row[], side: Column): Row[][] | undefined {
  if (rows.length % 2 === 1 || !/^(?:[hvan]|home|away|visitor)$/i.test(side.values[0] ?? '')) {
    return undefined;
  }
  const matches = inTwos(rows);
  const areOpposed = (match: Row[]): boolean =>
    /^(?:h[va]|[va]h|nn)$/i.test(match.map((row) => cellAt(row, side)[0]).join(''));
  return matches.every(areOpposed) && new Set(side.values).size > 1 ? matches : undefined;
}

const inTwos = (rows: readonly Row[]): Row[][] =>
  Array.from({ length: rows.length / 2 }, (_, at) => rows.slice(2 * at, 2 * at + 2));

const isName = (cell: string): boolean =>
  contentOfCell(cell) === 'text' && looksLikeName(cell) && !/\d{4}/.test(cell);

/** Each row that has the next number, with the rows below it that have none. Undefined unless they all have some. */
function byNumbers({ rows, columns }: Table): Row[][] | undefined {
  const records: Row[][] = [];
  for (const row of rows) {
    const cell = cellAt(row, columns[0]);
    const number = /^\d{1,4}\b/.test(cell) ? parseInt(cell) : undefined;
    if (number === records.length + 1) records.push([row]);
    else records.at(-1)?.push(row);
  }
  // Standings with blanks for ties skip numbers, which leaves one long record at the end.
  const areWhole =
    records.length > LEAST_RECORDS && records.every(({ length }) => length > 1 && length <= MOST_LINES);
  const isUnnumbered = (row: Row): boolean => !/^\d{1,2}\b/.test(cellAt(row, columns[0]));
  return areWhole && records.every(([, ...below]) => below.every(isUnnumbered)) ? records : undefined;
}

function byTurns({ rows, hasHeader }: Table): Row[][] | undefined {
  // The headings may take two lines too.
  const start = hasHeader && rows.length % 2 === 1 && !/^\d/.test(filledCells(rows[0])[0]) ? 1 : 0;
  const count = (rows.length - start) / 2;
  if (count < LEAST_RECORDS || !Number.isInteger(count)) return undefined;
  return inTwos(rows.slice(start));
}

/** A wall chart has a player's number and name on one line, and their id and rating on the next. */
function joinLinesOfEntries(table: Table, { options, notes }: ReadContext): Table | undefined {
  const isSide = (column: Column): boolean =>
    holdsNames(column) && namesPlayers(column.meaning) && !!column.meaning.side;
  if (table.columns.some((column) => isText(column) && column.meaning?.side === 'opponent')) return undefined;
  const numbered = byNumbers(table);
  const records = numbered ?? byTurns(table);
  if (!records) return undefined;
  const [upper, lower] = [0, 1].map((line) => records.map((record) => record[line]));
  const { columns } = tableOf(table.headings, upper);
  const names =
    columns.find((column) => isAbout('player', 'team')(column) && holdsNames(column)) ??
    columns.find((column) => !column.meaning && holdsNames(column));
  if (!names || columns.some(isSide)) return undefined;

  const lowerNames = shareOf(lower, (row) => isName(cellAt(row, names)));
  const isUnlike =
    lowerNames === 0 &&
    upper.every((row) => isName(cellAt(row, names))) &&
    lower.some((row) => /\d/.test(row.cells.join()));
  const isBelowFigures =
    records.length > LEAST_RECORDS &&
    upper.every(({ cells }) => cells.some((cell) => contentOfCell(cell) === 'number')) &&
    lower.every((row) => filledCells(row).length === 1 && cellAt(row, names) !== '');
  if (!isUnlike && !numbered && !isBelowFigures) return undefined;
  const lowerHeadings = table.rows[0] === upper[0] ? undefined : table.rows[0].cells;

  const width = widthOf(table);
  const headings = sideBySide(table.headings, [], width);
  const isSettled = options.columns?.length;
  if (lowerNames > 0.5 && !isSettled) {
    if (options.kind) return undefined;
    const below = describeColumn({ ...names, index: width + names.index, heading: '' });
    throw unclearColumns(
      `Each entry in the list has two lines, and the second may name a partner or a club. If it is another player, give the "kind" option ENTRIES.`,
      `that ${describeColumn(names)} is the NAME; and if the second line names a partner, that ${below} is the NAME too`,
    );
  }
  const ratings = lower.map((row) => cellAt(row, names).match(RATING)?.at(-1) ?? '');
  const saysRating = /\bR:|rtg|rating|elo/i.test(
    [lowerHeadings?.[names.index], table.headings[names.index], cellAt(lower[0], names)].join(),
  );
  const startWithOne = lower.every((row, at) => cellAt(row, names).startsWith(ratings[at]));
  const hasRatings =
    (saysRating || startWithOne) && !columns.some(isAbout('rating')) && ratings.some(Boolean);
  notes.warn(
    `Each player takes two lines, which were read side by side.${hasRatings ? ' The last rating on the second line was used.' : ''}`,
  );
  const used = new Set([...upper, ...lower]);
  for (const row of table.rows) {
    if (!used.has(row)) notes.skip(row.number, 'not one of the two lines of a player');
  }
  const joined = upper.map((row, at) => ({
    ...row,
    cells: sideBySide(
      row.cells,
      hasRatings ? sideBySide(lower[at].cells, [ratings[at]], width) : lower[at].cells,
      width,
    ),
  }));
  return tableOf(
    table.hasHeader || hasRatings
      ? sideBySide(headings, hasRatings ? sideBySide([], ['Rating'], width) : [], width)
      : [],
    joined,
  );
}
