/** A row that repeats exactly is a copy if something in it could not have come about twice. */
import { groupBy } from '../sheet';
import type { Layout } from '../table/layout';
import { hintsAt } from '../table/read-heading';
import { cellAt, isNumeric, type Column } from '../table/table';
import type { Game, Occasions, Repeats } from './count-once';

const LEAST_GAMES = 3;
/** With more games than this, no column differs in all of them by chance. */
const MANY_GAMES = 10;
const STAMP = /^(?:scraped|fetched|exported|downloaded|imported|retrieved)/i;

export function findCopies(games: readonly Game[], layout: Layout, occasions: Occasions): Repeats {
  const { hasHeader, columns } = layout.table;
  // Data tools number the rows in a first column with no heading, and say when they fetched each, copies and all.
  const isAdded = (column: Column): boolean =>
    STAMP.test(column.heading) ||
    (hasHeader && column.index === 0 && column.heading === '' && isNumeric(column));
  const added = new Set(columns.filter(isAdded).map(({ index }) => index));
  const textOf = ({ row }: Game): string => row.cells.filter((_, at) => !added.has(at)).join('\n');
  const groups = [...groupBy(games, textOf).values()];
  const repeats = groups.flatMap((group) => group.slice(1));
  if (repeats.length === 0) return { repeats, evidence: 'none' };

  const originals = groups.map(([first]) => first);
  const teller = ({ players }: Game): string => (occasions.areOwnAccounts ? players[0].name : '');
  const tellsApart = (keyOf: (game: Game) => string): boolean =>
    new Set(originals.map((game) => `${keyOf(game)}\n${teller(game)}`)).size === originals.length;
  const meeting = ({ row, players }: Game): string =>
    [...players.map(({ name }) => name).sort(), ...occasions.when.map((column) => cellAt(row, column))].join(
      '\n',
    );
  const isDated = occasions.when.length > 0;
  const hasId = layout
    .unused((column) => !isAdded(column) && mayBeId(column, originals))
    .some((column) => tellsApart(({ row }) => cellAt(row, column)));
  const meetOnceADay =
    isDated &&
    (hasScores(layout) || hasTimesOrBoards(layout)) &&
    originals.length >= LEAST_GAMES &&
    tellsApart(meeting);
  if (hasId || meetOnceADay) return { repeats, evidence: 'sure' };

  // Players who meet often will repeat a score such as 2-0, but hardly one such as 91-77, or a whole run of games.
  const isUnlikely =
    repeats.some(({ row }) => /[3-9]\d\D+[3-9]\d/.test(row.cells.join())) ||
    (hasScores(layout) && repeatsARun(games.map(textOf)));
  return { repeats, evidence: isDated || isUnlikely ? 'some' : 'none' };
}

function mayBeId(column: Column, games: readonly Game[]): boolean {
  if (hintsAt('id', column.heading) || column.heading === '#') return true;
  if (column.meaning && column.meaning.topic !== 'match') return false;
  const countsUp = games.every(({ row }, at) => cellAt(row, column) === String(at + 1));
  const areLong = column.values.every((cell) => /^\d{3,}$/.test(cell));
  return games.length > MANY_GAMES || (games.length >= LEAST_GAMES && (countsUp || areLong));
}

/** More than 1-0 and ½-½, which say only who won. */
const hasScores = (layout: Layout): boolean =>
  layout.hasAny('SCORE_1') ||
  layout.get('RESULT')?.values.some((cell) => /[2-9]|\d\d/.test(cell.replace(/1\/2/g, ''))) === true;

const hasTimesOrBoards = (layout: Layout): boolean =>
  layout.table.columns.some(
    (column) =>
      /^(?:bo\.?|board|brett)$/i.test(column.heading) ||
      (column !== layout.get('RESULT') &&
        column.fullness > 0.5 &&
        column.values.every((cell) => /\d:\d\d/.test(cell))),
  );

function repeatsARun(texts: readonly string[]): boolean {
  const runs = texts
    .map((_, at) => texts.slice(at, at + LEAST_GAMES))
    .filter((run) => new Set(run).size === LEAST_GAMES)
    .map((run) => run.join('\n'));
  return new Set(runs).size < runs.length;
}
