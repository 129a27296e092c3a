/**
 * A file may tell of one game twice: in a row for each side, or in a row that was pasted again. Two rows are one game
 * if they have the same players, outcome and occasion, and the file shows that those are enough to tell games apart.
 */
import { spellingKey } from '../cells/names';
import { findCopies } from './find-copies';
import { sidesOf } from './find-sides';
import { isAbout, type Layout } from '../table/layout';
import { hintsAt } from '../table/read-heading';
import { cellAt, variety, type Column } from '../table/table';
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

/** Rows that may tell of an earlier row's game, and how much in the file speaks for that. */
export interface Repeats {
  readonly repeats: readonly Game[];
  readonly evidence: 'sure' | 'some' | 'none';
}

const SEARCHES = [
  { find: findCopies, likeness: 'the same as an earlier row' },
  { find: findMirrors, likeness: "an earlier row's game, as the other side tells it" },
];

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

/** Drops the repeats that are sure, and warns of those that are likely. */
export function countOnce(
  all: readonly Game[],
  layout: Layout,
  occasions: Occasions,
  { options, notes }: ReadContext,
): readonly Game[] {
  if (options.repeats === 'EACH') return all;
  let games = all;
  for (const { find, likeness } of SEARCHES) {
    const { repeats, evidence } = find(games, layout, occasions);
    if (evidence === 'sure' || options.repeats === 'ONCE') {
      for (const { row } of repeats) {
        notes.skip(row.number, `${likeness} (if it is a game of its own, give the "repeats" option EACH)`);
      }
      const dropped = new Set(repeats);
      games = games.filter((game) => !dropped.has(game));
    } else if (evidence === 'some') {
      notes.warn(
        `Some rows, such as row ${repeats[0].row.number}, may be ${likeness}, and each was counted. ` +
          'If the two tell of one game, give the "repeats" option ONCE.',
      );
    }
  }
  return games;
}

/** The second account of each game, in a file that has one from each side. */
function findMirrors(games: readonly Game[], layout: Layout, occasions: Occasions): Repeats {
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
  if (mirrors.length === 0) return { repeats: [], evidence: 'none' };

  const areAllTwice = mirrors.length >= games.length * 0.45;
  const isSure = areOwnAccounts
    ? when.length > 0 || areAllTwice
    : areAllTwice &&
      (sharedId !== undefined ||
        (when.length > 0 && (layout.hasAny('SCORE_1', 'MATCH') || !hasHosts(layout))));
  return { repeats: mirrors, evidence: isSure ? 'sure' : areAllTwice || areOwnAccounts ? 'some' : 'none' };
}

/** Home and Away, or White and Black, change places for a return game. Players 1 and 2 have no reason to. */
const hasHosts = (layout: Layout): boolean => !/1|\bA\b/.test(sidesOf(layout)[0].heading);
