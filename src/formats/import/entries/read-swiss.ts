/**
 * A Swiss crosstable is an entry list with a column for each round, whose cells give an opponent's number and a result.
 * Programs write those in many ways, and number the players by start or by rank. The right reading is the one in which
 * the opponent's row tells of the same game.
 */
import { readSwissGame, type SwissGame } from '../cells/swiss-game';
import type { Layout } from '../table/layout';
import { cellAt, isNumeric, type Column, type Table } from '../table/table';
import { counted, type Notes } from '../notes';
import { remember } from '../remember';
import { filledCells, place, shareOf, type Row } from '../sheet';
import type { Results } from '../contents';
import { nameColumns, nameIn } from './entrant-rows';
import { NameIndex } from '../table/name-index';

interface Meeting {
  readonly rows: readonly [Row, Row];
  /** Each side's, as its own row has them. */
  readonly points: readonly (number | undefined)[];
}

export interface Crosstable {
  readonly columns: readonly Column[];
  readonly meetings: readonly Meeting[];
}

interface Round {
  readonly columns: readonly Column[];
  readonly games: readonly (SwissGame | undefined)[];
}

/** The share of rows that show a column to be a round, if its heading does not. */
const LEAST_SHARE = 0.4;
const MOST_COLUMNS = 200;
const NUMBER_COLUMNS = 6;

const isHeadedRound = ({ heading }: Column): boolean => /^(?:round|rd|r)\.? ?\d+$|^\d+\. ?rd$/i.test(heading);

export function findCrosstable(table: Table): Crosstable | undefined {
  const rows = table.rows.filter((row) => filledCells(row).length > 1);
  const rounds = findRounds(table, rows);
  if (rounds.length === 0) return undefined;
  const numberings = [
    ...table.columns
      .filter(isNumeric)
      .slice(0, NUMBER_COLUMNS)
      .map((column) => rows.map((row) => parseInt(cellAt(row, column)))),
    rows.map((_, at) => at + 1),
  ];
  const [meetings] = numberings
    .map((numbers) => rounds.flatMap(({ games }) => findMeetings(rows, numbers, games)))
    .sort((a, b) => b.length - a.length);
  const cellCount = rounds.flatMap(({ games }) => games.filter((game) => game?.opponent)).length;
  // Seeds such as W01 and W02 may point at each other too, but no game has two winners.
  const sound = meetings.filter(({ points }) => !points.every((taken) => taken === 1));
  const fewest = rounds.every(({ columns }) => isHeadedRound(columns[0])) ? 1 : 2;
  const isExplained = sound.length >= fewest && 2 * sound.length > cellCount * 0.6;
  return isExplained ? { columns: rounds.flatMap(({ columns }) => columns), meetings } : undefined;
}

/** A round may be spread over two or three columns under one heading: opponent, colour and result. */
function findRounds({ columns, hasHeader }: Table, rows: readonly Row[]): Round[] {
  const read = remember(readSwissGame);
  return columns.slice(0, MOST_COLUMNS).flatMap((column, at) => {
    const next = columns.slice(at + 1, at + 3);
    const headed = next.findIndex(({ heading }) => heading !== '');
    const parts = [
      column,
      ...(hasHeader && column.heading !== '' ? next.slice(0, headed < 0 ? 2 : headed) : []),
    ];
    for (const some of [[column], parts]) {
      const gameIn = (row: Row): SwissGame | undefined =>
        read(
          some
            .map((part) => cellAt(row, part))
            .join(' ')
            .trim(),
        );
      const hasGame = (row: Row): boolean => gameIn(row) !== undefined;
      const isRound = isHeadedRound(column)
        ? rows.some(hasGame)
        : shareOf(rows.slice(0, 50), hasGame) >= LEAST_SHARE;
      if (isRound) return [{ columns: some, games: rows.map(gameIn) }];
    }
    return [];
  });
}

/** The games of one round that both rows tell of. The numbers start again in each section of the file. */
function findMeetings(rows: readonly Row[], numbers: readonly number[], games: Round['games']): Meeting[] {
  let section = 0;
  const seen = new Map<string, number>();
  return games.flatMap((game, at): Meeting[] => {
    if (seen.has(`${section} ${numbers[at]}`) && numbers[at] === 1) section++;
    const earlier = game && seen.get(`${section} ${game.opponent}`);
    seen.set(`${section} ${numbers[at]}`, at);
    if (earlier === undefined || games[earlier]?.opponent !== numbers[at]) return [];
    return [{ rows: [rows[earlier], rows[at]], points: [games[earlier].points, game!.points] }];
  });
}

export function readCrosstable(
  { meetings }: Crosstable,
  layout: Layout,
  names: readonly string[],
  notes: Notes,
): Results {
  const members = nameColumns(layout);
  const index = new NameIndex(notes);
  for (const name of names) index.add(name, '');
  const played = meetings.filter(({ points: [first = NaN, second = NaN] }) => first + second === 1);
  if (played.length < meetings.length) {
    notes.warn(
      `${counted(meetings.length - played.length, 'pairing')} counted for nothing, as forfeited or told in two ways.`,
    );
  }
  const games = played.map(({ rows, points }) => {
    const [first, second] = rows.map((row) =>
      index.add(nameIn(row, members), place(row.number, members[0][0].index)),
    );
    return { first, second, firstPoints: points[0]!, secondPoints: points[1]! };
  });
  return { names: index.names, games: games.filter(({ first, second }) => first !== second) };
}
