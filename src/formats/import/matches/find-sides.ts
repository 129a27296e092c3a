import { readMatchLine } from '../cells/match-line';
import type { ColumnRole } from '../import-options';
import type { ReadContext } from '../notes';
import { shareOf } from '../sheet';
import { spread } from '../table/content';
import { findDoubles } from './find-doubles';
import { isAbout, type Layout } from '../table/layout';
import { pairByContent } from './pair-by-content';
import { namesPlayers, type Side } from '../table/read-heading';
import { holdsCodesOrSquads, holdsNames, isText, shareNames, type Column } from '../table/table';

type IsPlayer = (name: string) => boolean;

const PLAYERS = ['PLAYER_1', 'PLAYER_2'] as const;
const WINNER_AND_LOSER = ['WINNER', 'LOSER'] as const;
const SAMPLED_CELLS = 200;
/** Of two headings for one side, "Home player" is nearer the mark than "Home", and that than "Home club". */
const NEAREST_FIRST = ['player', undefined, 'rivalry', 'team', 'label'];

/** The columns that name the two sides of each match: one that holds both, or two. */
export function sidesOf(layout: Layout): Column[] {
  return membersOfSides(layout).map(([first]) => first);
}

/** The same, with a column for each member of a doubles pair. */
export function membersOfSides(layout: Layout): Column[][] {
  const roles = [PLAYERS, WINNER_AND_LOSER].find((pair) => pair.every((role) => layout.get(role)));
  return roles?.map((role) => layout.all(role)) ?? layout.all('MATCH').map((column) => [column]);
}

/** Finds who plays whom, by the headings or else by the cells. False if the table is not one of matches. */
export function findSides(layout: Layout, { options, isPlayer, notes }: ReadContext): boolean {
  if (sidesOf(layout).length > 0) return true;
  if (!layout.hasAny('PLAYER_1', 'PLAYER_2', 'LOSER') && findDoubles(layout, notes)) return true;
  const isExpected = options.kind !== undefined;
  const onSide = (side: Side): Column | undefined =>
    nearest(layout, (column) => column.meaning?.side === side);
  const plain = nearest(layout, isAbout('player', 'team', 'label'));
  const [first, second, opponent] = [onSide('first'), onSide('second'), onSide('opponent')];
  const [winner, loser] = [layout.get('WINNER') ?? onSide('winner'), layout.get('LOSER') ?? onSide('loser')];
  const pair = (roles: readonly ColumnRole[], ...columns: (Column | undefined)[]): boolean => {
    const [a, b] = columns;
    if (!a || !b) return false;
    layout.set(a, roles[0]);
    layout.set(b, roles[1]);
    return true;
  };

  if (layout.hasAny('PLAYER_1')) {
    return pair(PLAYERS, layout.get('PLAYER_1'), second ?? first ?? opponent ?? plain);
  }
  if (layout.hasAny('PLAYER_2')) return pair(PLAYERS, first ?? second ?? plain, layout.get('PLAYER_2'));
  if (layout.hasAny('LOSER')) return pair(WINNER_AND_LOSER, winner, loser);
  const readings = [
    { roles: PLAYERS, columns: [first, second ?? opponent] },
    { roles: WINNER_AND_LOSER, columns: [winner, loser] },
    { roles: PLAYERS, columns: [plain, opponent] },
    { roles: WINNER_AND_LOSER, columns: [winner, opponent] },
  ].filter(({ columns }) => !columns.includes(undefined));
  // Beside "Team" and "Opponent", "Home" may only say yes or no.
  const best = readings.find(({ columns }) => !holdsCodesOrSquads(columns[0]!)) ?? readings.at(0);
  if (best) return pair(best.roles, ...best.columns);
  const columns = pairByContent(layout, isPlayer, isExpected);
  // Two columns headed "Team" have the names in full, where "ALD @ BRI" may not.
  if (columns.every(isAbout('player', 'team')) && pair(PLAYERS, ...columns)) return true;
  return (
    layout.fill('MATCH', (column) => holdsMatches(column, isPlayer, isExpected)) !== undefined ||
    pair(PLAYERS, ...columns)
  );
}

/**
 * The column that explains a side best: it holds names, the column of winners repeats them, and its heading is nearest
 * the mark. Numbers name the players only in a table that has no names; elsewhere "Home" over numbers is a score.
 */
function nearest(layout: Layout, fits: (column: Column) => boolean): Column | undefined {
  const candidates = layout.free((column) => namesPlayers(column.meaning) && fits(column));
  const hasNames = layout.table.columns.some(
    (column) =>
      namesPlayers(column.meaning) && isText(column) && column.values.some(({ length }) => length > 1),
  );
  const distance = ({ meaning }: Column): number => NEAREST_FIRST.indexOf(meaning!.topic) + meaning!.doubt;
  const winners = layout.table.columns.filter(
    (column) => isText(column) && column.meaning?.side === 'winner',
  );
  const hasWinners = (column: Column): boolean =>
    !winners.includes(column) && winners.some((winner) => shareNames(winner, column));
  const evidence = (column: Column): number => 2 * Number(holdsNames(column)) + Number(hasWinners(column));
  return candidates
    .filter((column) => isText(column) || (!hasNames && column.content === 'number'))
    .sort((a, b) => evidence(b) - evidence(a) || distance(a) - distance(b))[0];
}

function holdsMatches(column: Column, isPlayer: IsPlayer, isExpected: boolean): boolean {
  if (!isText(column) || isAbout('player', 'team')(column)) return false;
  const isHeaded = isExpected || isAbout('match', 'rivalry')(column);
  const cells = spread(column.values, SAMPLED_CELLS);
  const lines = cells.flatMap((cell) => readMatchLine(cell) ?? []);
  const changeSides = lines.some(({ first }) => lines.some(({ second }) => second === first));
  const isMatch = (cell: string): boolean => {
    const line = readMatchLine(cell);
    return (
      line !== undefined &&
      (isHeaded || changeSides || line.isSure || (isPlayer(line.first) && isPlayer(line.second)))
    );
  };
  return shareOf(cells, isMatch) >= 0.5;
}
