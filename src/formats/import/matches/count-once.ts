/**
 * A file may tell of one game twice: in a row for each side, or in a row that was pasted again. Two rows are one game
 * if they have the same players, outcome and occasion, and the file shows that those are enough to tell games apart.
 */
import { spellingKey } from '../cells/names';
import { sidesOf } from './find-sides';
import { isAbout, type Layout } from '../table/layout';
import { hintsAt } from '../table/read-heading';
import { cellAt, isNumeric, variety, type Column } from '../table/table';
import type { ReadContext } from '../notes';
import { remember } from '../remember';
import { groupBy, type Row } from '../sheet';
import type { Pairing } from './read-pairings';

export interface Game extends Pairing {
  /** The first side's. */
  readonly points: number;
}

/** What both accounts of a game say alike. */
export interface Occasions {
  /** Whether each row is one side's own account, as under the headings "Team" and "Opponent". */
  readonly areOwnAccounts: boolean;
  /** A column whose values each stand in two rows, such as a match's number. */
  readonly sharedId?: Column;
  /** The columns that say when a game was played. */
  readonly when: readonly Column[];
  /** When it was played, and its scores in either order. */
  readonly of: (game: Game) => string;
}

const UNDO = '(if it is a game of its own, give the "repeats" option EACH)';
const LEAST_GAMES = 3;
const STAMP = /^(?:scraped|fetched|exported|downloaded|imported|retrieved)/i;

export function findOccasions(layout: Layout): Occasions {
  const { rows } = layout.table;
  const [sharedId] = layout.unused((column) => {
    if (!hintsAt('match', column.heading) && !/^id$/i.test(column.heading)) return false;
    if (/day|week|type|round/i.test(column.heading) || column.fullness < 1 || variety(column) === 1) {
      return false;
    }
    return [...groupBy(rows, (row) => cellAt(row, column)).values()].every(({ length }) => length === 2);
  });
  const [round] = layout.unused(
    (column) => isAbout('round')(column) || /week|matchday|spieltag/i.test(column.heading),
  );
  const when = [sharedId, layout.get('DATE') ?? round].filter((column) => column !== undefined);
  const scores = [...layout.all('SCORE_1'), ...layout.all('SCORE_2')];
  const cells = (row: Row, columns: readonly Column[]): string[] =>
    columns.map((column) => cellAt(row, column));
  return {
    areOwnAccounts: sidesOf(layout)[1]?.meaning?.side === 'opponent' && !layout.hasAny('LOSER'),
    sharedId,
    when,
    of: ({ row }) => [...cells(row, when), ...cells(row, scores).sort()].join('\n'),
  };
}

export function countOnce(
  games: readonly Game[],
  layout: Layout,
  occasions: Occasions,
  context: ReadContext,
): readonly Game[] {
  if (context.options.repeats === 'EACH') return games;
  return withoutMirrors(withoutCopies(games, layout, occasions, context), layout, occasions, context);
}

function without(
  games: readonly Game[],
  repeats: readonly Game[],
  reason: string,
  { notes }: ReadContext,
): Game[] {
  for (const { row } of repeats) notes.skip(row.number, `${reason} ${UNDO}`);
  const dropped = new Set(repeats);
  return games.filter((game) => !dropped.has(game));
}

/** Drops rows that repeat exactly, if something in them could not have come about twice. */
function withoutCopies(
  games: readonly Game[],
  layout: Layout,
  { when, areOwnAccounts }: Occasions,
  context: ReadContext,
): readonly Game[] {
  // Data tools number the rows in a first column with no heading, copies and all.
  const start =
    layout.table.hasHeader && layout.table.headings[0] === '' && isNumeric(layout.table.columns[0]) ? 1 : 0;
  // When a row was fetched says nothing about its game.
  const stamps = new Set(
    layout.table.columns.flatMap(({ heading, index }) => (STAMP.test(heading) ? index : [])),
  );
  const textOf = ({ row }: Game): string =>
    row.cells.filter((_, at) => at >= start && !stamps.has(at)).join('\n');
  const groups = [...groupBy(games, textOf).values()];
  const copies = groups.flatMap((group) => group.slice(1));
  if (copies.length === 0) return games;
  const originals = groups.map(([first]) => first);
  const teller = ({ players }: Game): string => (areOwnAccounts ? players[0].name : '');
  const areUnique = (keyOf: (game: Game) => string): boolean =>
    new Set(originals.map((game) => `${keyOf(game)}\n${teller(game)}`)).size === originals.length;
  const meeting = ({ row, players }: Game): string =>
    [...players.map(({ name }) => name).sort(), ...when.map((column) => cellAt(row, column))].join('\n');

  const hasId = layout
    .unused(
      (column) =>
        column.index >= start &&
        (hintsAt('id', column.heading) ||
          column.heading === '#' ||
          (!column.meaning &&
            (originals.length > 10 || column.values.every((cell) => /^\d{3,}$/.test(cell))))),
    )
    .some((column) => areUnique(({ row }) => cellAt(row, column)));
  const hasTimes = layout.table.columns.some(
    (column) =>
      column !== layout.get('RESULT') &&
      column.values.every((cell) => /\d:\d\d/.test(cell)) &&
      column.fullness > 0.5,
  );
  const hasScores =
    layout.hasAny('SCORE_1') ||
    layout.get('RESULT')?.values.some((cell) => /[2-9]|\d\d/.test(cell.replace(/1\/2/g, '')));
  const hasBoards = layout.table.columns.some(({ heading }) => /^(?:bo\.?|board|brett)$/i.test(heading));
  const meetOnceADay =
    when.length > 0 &&
    (hasTimes || hasScores || hasBoards) &&
    originals.length >= LEAST_GAMES &&
    areUnique(meeting);
  if (context.options.repeats === 'ONCE' || hasId || meetOnceADay) {
    return without(games, copies, 'the same as an earlier row', context);
  }
  // Players who meet often will repeat a score such as 2-0, but hardly one such as 91-77.
  const isTelling = copies.some(({ row }) => /[3-9]\d\D+[3-9]\d/.test(row.cells.join()));
  // Nor will a run of different games come again in the same order.
  const texts = games.map(textOf);
  const runs = texts
    .slice(LEAST_GAMES - 1)
    .map((_, at) => texts.slice(at, at + LEAST_GAMES))
    .filter((run) => new Set(run).size === LEAST_GAMES);
  const hasRun = new Set(runs.map((run) => run.join('\n'))).size < runs.length;
  if (when.length > 0 || isTelling || (hasScores && hasRun)) {
    context.notes.warn(
      `Some rows, such as row ${copies[0].row.number}, are the same as an earlier one, and each was counted. ` +
        'If they are copies, give the "repeats" option ONCE.',
    );
  }
  return games;
}

/** Drops the second account of each game, in a file that has one from each side. */
function withoutMirrors(
  games: readonly Game[],
  layout: Layout,
  occasions: Occasions,
  context: ReadContext,
): readonly Game[] {
  const { areOwnAccounts, sharedId, when } = occasions;
  const keyOf = remember(spellingKey);
  const waiting = new Map<string, number>();
  const mirrors = games.filter((game) => {
    const [a, b] = game.players.map(({ name }) => keyOf(name));
    const occasion = occasions.of(game);
    const [own, other] = [
      `${a}\n${b}\n${game.points}\n${occasion}`,
      `${b}\n${a}\n${1 - game.points}\n${occasion}`,
    ];
    // Beside a match's number, both accounts may name the home side first.
    const earlier = [other, ...(sharedId ? [own] : [])].find((key) => waiting.get(key));
    waiting.set(earlier ?? own, (waiting.get(earlier ?? own) ?? 0) + (earlier ? -1 : 1));
    return earlier !== undefined;
  });
  if (mirrors.length === 0) return games;

  const areAllTwice = mirrors.length >= games.length * 0.45;
  const isSure = areOwnAccounts
    ? when.length > 0 || areAllTwice
    : areAllTwice &&
      (sharedId !== undefined ||
        (when.length > 0 && (layout.hasAny('SCORE_1', 'MATCH') || !hasHosts(layout))));
  if (isSure || context.options.repeats === 'ONCE') {
    return without(games, mirrors, "an earlier row's game, as the other side tells it", context);
  }
  if (areAllTwice || areOwnAccounts) {
    context.notes.warn(
      `Some rows, such as row ${mirrors[0].row.number}, mirror an earlier one, and each was counted. ` +
        'If the two tell of one game, give the "repeats" option ONCE.',
    );
  }
  return games;
}

/** Home and Away, or White and Black, change places for a return game. Players 1 and 2 have no reason to. */
const hasHosts = (layout: Layout): boolean => !/1|\bA\b/.test(sidesOf(layout)[0].heading);
