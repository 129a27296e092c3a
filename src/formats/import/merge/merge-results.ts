import { InputError } from '../../../model/input-error';
import { LIMITS } from '../../../model/limits';
import { listInWords, nameKey, quote } from '../../../model/names';
import type { PlayerEntry, ProblemFile } from '../../../model/problem-file';
import { fitRatings } from '../../../model/ratings/fit-ratings';
import { headToHead, type PairRecord } from '../../../model/ratings/head-to-head';
import type { Results } from '../kinds/contents';
import { counted, type Notes } from '../notes';
import { Field, type Merged } from './field';
import { describeUnmatched, findUnmatched } from './unmatched-names';

/** Ratings are kept to a tenth of a point, and worked out in whole tenths so that a second import finds the same. */
const TENTHS = 10;

/**
 * Rates the players from every game in the file, those against outsiders too, and ranks them by rating. The file has
 * the last word on the players who have games in it and on the pairs who met in it; all else stays as it was.
 */
export function mergeResults(
  current: ProblemFile,
  { names, games }: Results,
  addPlayers: boolean,
  notes: Notes,
): Merged {
  const field = new Field(current);
  const records = headToHead(games).filter(({ firstPoints, secondPoints }) => firstPoints + secondPoints > 0);
  // Players who end up level then stand in an order that does not depend on the order of the rows.
  if (addPlayers) for (const name of records.length > 0 ? names.toSorted(byKey) : names) field.admit(name);
  const players = names.map((name) => field.find(name));
  const active = new Set<number>();
  for (const { first, second } of records) active.add(first).add(second);
  const rated = new Set([...active].flatMap((index) => players[index] ?? []));
  reportUnmatched(
    field,
    names.filter((_, index) => !players[index]),
    new Set(players),
    notes,
  );

  if (rated.size > 0) {
    const fitted = fitRatings(names.length, records);
    rate(
      field,
      new Map(
        [...active].flatMap((index) =>
          players[index] ? [[players[index], Math.round(fitted[index] * TENTHS)] as const] : [],
        ),
      ),
    );
    field.rankBy(({ rating }) => rating);
    const idle = field.players.filter((player) => !rated.has(player)).map(({ name }) => quote(name));
    if (idle.length > 0) {
      notes.warn(
        `The file has no game for ${listInWords(idle, 10)}. They keep any rating that they had; the unrated come last.`,
      );
    }
  } else {
    notes.warn('None of the players has a game in the file, so no rating or upset has changed.');
  }
  const upsets = mergeUpsets(current, field, records, players);
  return {
    problem: {
      ...current,
      players: field.toEntries(),
      ...((upsets.length > 0 || current.upsets) && { upsets }),
    },
    read: `${counted(games.length, 'result')} among ${counted(names.length, 'name')}`,
  };
}

const byKey = (a: string, b: string): number => (nameKey(a) < nameKey(b) ? -1 : 1);

function reportUnmatched(
  field: Field,
  strangers: readonly string[],
  named: ReadonlySet<PlayerEntry | undefined>,
  notes: Notes,
): void {
  if (strangers.length === 0) return;
  const absent = field.players.filter((player) => !named.has(player)).map(({ name }) => name);
  notes.unmatchedNames = findUnmatched(strangers, field.names, absent);
  const list = describeUnmatched(notes.unmatchedNames, strangers.length);
  if (absent.length === field.players.length) {
    throw InputError.at(
      '',
      `No name in the file is one of the tournament's players: ${list}. Correct the names, or give the "addPlayers" option.`,
    );
  }
  notes.warn(
    `Not among the players, and not added: ${list}. Their games still count towards the ratings; the "addPlayers" option adds them.`,
  );
}

/** A fit says only how far apart players are. Where others keep older ratings, it is moved onto their scale. */
function rate(field: Field, fitted: ReadonlyMap<PlayerEntry, number>): void {
  const hasRating = ({ rating }: PlayerEntry): boolean => typeof rating === 'number';
  const othersAreRated = field.players.some((player) => hasRating(player) && !fitted.has(player));
  const gaps = othersAreRated
    ? [...fitted].flatMap(([player, tenths]) => (hasRating(player) ? player.rating! * TENTHS - tenths : []))
    : [];
  const shift = Math.round(gaps.reduce((sum, gap) => sum + gap / gaps.length, 0));
  for (const [player, tenths] of fitted) {
    player.rating = Math.max(-LIMITS.rating, Math.min(LIMITS.rating, (tenths + shift) / TENTHS));
  }
}

function mergeUpsets(
  current: ProblemFile,
  field: Field,
  records: readonly PairRecord[],
  players: readonly (PlayerEntry | undefined)[],
): [string, string][] {
  const rankOf = new Map(field.players.map((player, rank) => [player, rank]));
  const { length: count } = field.players;
  const met = new Uint8Array(count * count);
  const upsets: [number, number][] = [];
  for (const { first, second, firstPoints, secondPoints } of records) {
    const [a, b] = [rankOf.get(players[first]!), rankOf.get(players[second]!)];
    if (a === undefined || b === undefined) continue;
    met[a * count + b] = met[b * count + a] = 1;
    const [leader, other] = firstPoints > secondPoints ? [a, b] : [b, a];
    if (firstPoints !== secondPoints && leader > other) upsets.push([leader, other]);
  }
  const rank = (name: string): number => rankOf.get(field.find(name)!)!;
  const kept = (current.upsets ?? []).filter(([winner, loser]) => !met[rank(winner) * count + rank(loser)]);
  upsets.sort((x, y) => x[0] - y[0] || x[1] - y[1]);
  return [
    ...kept,
    ...upsets.map(([winner, loser]): [string, string] => [
      field.players[winner].name,
      field.players[loser].name,
    ]),
  ];
}
