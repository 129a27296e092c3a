/**
 * A reading has to explain the file. Whichever way its columns were found, this asks four things of the result:
 *
 * 1. Does it use most of the rows?
 * 2. Are the columns of names mostly full?
 * 3. Do its names look like names?
 * 4. Is no column left over that would explain the file as well?
 *
 * A reading that fails is refused. Once the user has said what the file is, or where its names are, it stands, and the
 * doubt is only a warning. That is why the advice in these refusals always works.
 */
import { InputError } from '../../model/input-error';
import { isDayOrTime } from './cells/dates';
import { isSurelyMatch, readMatchLine } from './cells/match-line';
import { looksLikeName } from './cells/names';
import { isNumber } from './cells/numbers';
import type { Contents } from './kinds/contents';
import { A_NOTE, nameColumns, NO_NAME } from './kinds/entrant-rows';
import { NOT_TWO_NAMES } from './kinds/read-pairings';
import { membersOfSides } from './layout/find-sides';
import { describeColumns, type Layout } from './layout/layout';
import { shareNames } from './layout/pair-by-content';
import { namesPlayers } from './layout/read-heading';
import { holdsCodesOrSquads, holdsNames, type Column } from './layout/table';
import { counted, quoteSome, type Notes, type ReadContext } from './notes';
import { filledCells, shareOf } from './sheet';

type TableContents = Exclude<Contents, { kind: 'PROBLEM' }>;

/** Titles and footnotes take this many rows in any file. */
const ORDINARY_NOTES = 6;
const LEAST_FULLNESS = 0.3;
/** Of the names. More is allowed under a heading that says that they are names. */
const MOST_ODD = { headed: 0.45, unheaded: 0.25 };

export function checkReading(contents: TableContents, layout: Layout, { options, notes }: ReadContext): void {
  const isList = contents.kind === 'ENTRIES';
  const columns = (isList ? nameColumns(layout) : membersOfSides(layout)).flat();
  const names = namesIn(contents);
  // Players may all go by numbers, but a few numbers among names are scores.
  const areNumbered = shareOf(names, isNumber) > 0.8;
  const odd = names.filter(
    (name) => !looksLikeName(name) || (isList && isSurelyMatch(name)) || (!areNumbered && isNumber(name)),
  );
  const doubt =
    unusedRows(layout, notes) ??
    emptyColumn(columns) ??
    oddNames(odd, names, columns, notes) ??
    betterColumns(layout, columns) ??
    otherSides(layout, columns, isList);

  if (doubt && !options.kind && !columns.every((column) => layout.isChosen(column))) {
    const reading = isList ? 'an entry list' : 'a list of matches';
    throw InputError.at(
      'kind',
      `The file was not understood. Read as ${reading}, with the names in ${describeColumns(columns)}, ${doubt}. ` +
        (layout.table.columns.length > 1
          ? 'Say where the names are in the "columns" option. '
          : 'Save it as a table with headings. ') +
        `If this reading is right, give the "kind" option ${contents.kind}.`,
    );
  }
  if (doubt) notes.warn(`The file was read as you asked, but ${doubt}.`);
  else if (odd.length > 0) {
    notes.warn(`Taken for players, though they do not look like names: ${quoteSome(odd)}.`);
  }
  if (
    isList &&
    !options.kind &&
    shareOf(names, (name) => / [-–—] /.test(name) && !!readMatchLine(name)) > 0.7
  ) {
    notes.warn(
      `Lines such as ${quoteSome(names.slice(0, 1))} were read as one name each. If they are matches, give the "kind" option RIVALRIES or RESULTS.`,
    );
  }
}

function namesIn(contents: TableContents): readonly string[] {
  if (contents.kind === 'ENTRIES') return contents.entries.map(({ name }) => name);
  if (contents.kind !== 'RIVALRIES') return contents.results.names;
  return [...new Set(contents.matches.flatMap(({ players }) => players.map(({ name }) => name)))];
}

/** The empty lines of a form, which hold only a number or the same words as each other, need no explaining. */
function unusedRows({ table }: Layout, notes: Notes): string | undefined {
  const skipped = new Set([A_NOTE, NO_NAME, NOT_TWO_NAMES].flatMap((reason) => notes.skippedFor(reason)));
  const unused = table.rows.filter(({ number }) => skipped.has(number));
  const texts = unused.map((row) =>
    filledCells(row)
      .filter((cell) => !isDayOrTime(cell))
      .join(' ')
      .replace(/\P{L}/gu, ''),
  );
  const count = new Set(texts).size;
  if (count <= Math.max(ORDINARY_NOTES, table.rows.length - unused.length)) return undefined;
  return `${unused.length} of its ${counted(table.rows.length, 'row')} are not used, such as row ${unused[0].number}`;
}

function emptyColumn(columns: readonly Column[]): string | undefined {
  const isUnheaded = ({ meaning }: Column): boolean => !namesPlayers(meaning);
  const empty = columns.filter(
    (column) => column.fullness < LEAST_FULLNESS && isUnheaded(column) && columns.every(isUnheaded),
  );
  return empty.length > 0 ? `most cells in ${describeColumns(empty)} are empty` : undefined;
}

function oddNames(
  odd: readonly string[],
  names: readonly string[],
  columns: readonly Column[],
  notes: Notes,
): string | undefined {
  const most = columns.every(({ meaning }) => meaning) ? MOST_ODD.headed : MOST_ODD.unheaded;
  // Notes are ordinary beside good names. Beside odd ones, they may be the very rows that matter.
  const skipped = odd.length > 0 ? Math.max(0, notes.skippedFor(A_NOTE).length - 1) : 0;
  if (odd.length + skipped < 2 || odd.length + skipped <= (names.length + skipped) * most) return undefined;
  return `${odd.length} of its ${counted(names.length, 'player')} do not look like names, such as ${quoteSome(odd.slice(0, 3))}`;
}

/** Codes such as WC and Q, or whole squads, where other columns have names. */
function betterColumns(layout: Layout, columns: readonly Column[]): string | undefined {
  if (columns.length === 0 || !columns.every(holdsCodesOrSquads)) return undefined;
  // "Home" and "Name" mean what they say, even of teams called Red and Blue.
  if (columns.every(({ meaning }) => meaning && meaning.doubt < 2)) return undefined;
  const others = layout.free(holdsNames);
  return others.length > 0 ? `the cells in ${describeColumns(others)} look more like names` : undefined;
}

/** "Player 3" beside "Player 1" and "Player 2" is in the match too, unlike an umpire who is one of the players. */
function otherSides(layout: Layout, sides: readonly Column[], isList: boolean): string | undefined {
  const stem = ({ heading }: Column): string => heading.toLowerCase().replace(/[^\p{L}]|\b\p{L}\b/gu, '');
  const others = layout.free(
    (column) =>
      (isList ? !layout.table.hasHeader : sides.length > 1) &&
      holdsNames(column) &&
      sides.some(
        (side) => stem(side) === stem(column) && (column.heading !== '' || shareNames(side, column)),
      ),
  );
  return others.length > 0 ? `the players in ${describeColumns(others)} are left out` : undefined;
}
