import { InputError } from '../../../model/input-error';
import { LIMITS } from '../../../model/limits';
import { nameKey } from '../../../model/names';
import type { PlayerEntry, ProblemFile } from '../../../model/problem-file';
import { fitRatings } from '../../../model/ratings/fit-ratings';
import { headToHead, type PairRecord } from '../../../model/ratings/head-to-head';
import type { Results } from '../contents';
import { counted, quoteSome, type Notes } from '../notes';
import { describeUnmatched, findUnmatched } from './doubtful-names';
import { warnOfRatings } from './doubtful-ratings';
import { PlayerList, type Merged } from './player-list';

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
  const list = new PlayerList(current);
  const records = recordsOf(games);
  // Players who end up level then stand in an order that does not depend on the order of the rows.
  if (addPlayers) for (const name of records.length > 0 ? names.toSorted(byKey) : names) list.admit(name);
  const players = names.map((name) => list.find(name));
  const active = new Set<number>();
  for (const { first, second } of records) active.add(first).add(second);
  const rated = new Set([...active].flatMap((index) => players[index] ?? []));
  reportUnmatched(
    list,
    names.filter((_, index) => !players[index]),
    new Set(players),
    notes,
  );

  if (rated.size > 0) {
    const fitted = fitRatings(names.length, records);
    rate(
      list,
      new Map(
        [...active].flatMap((index) =>
          players[index] ? [[players[index], Math.round(fitted[index] * TENTHS)] as const] : [],
        ),
      ),
    );
    list.rankBy(({ rating }) => rating);
    const indexOf = new Map(players.map((player, index) => [player, index]));
    const ranked = list.players.filter((player) => rated.has(player));
    warnOfRatings(
      ranked.map((player) => ({ name: player.name, index: indexOf.get(player)! })),
      names.length,
      records,
      notes,
    );
    const idle = list.players.filter((player) => !rated.has(player)).map(({ name }) => name);
    if (idle.length > 0) {
      notes.warn(
        `The file has no game for ${quoteSome(idle)}. They keep any rating that they had; the unrated come last.`,
      );
    }
  } else {
    notes.warn('None of the players has a game in the file, so no rating or upset has changed.');
  }
  return {
    problem: withUpsets(current, list, records, players),
    read: `${counted(games.length, 'result')} among ${counted(names.length, 'name')}`,
  };
}

/** Finds the upsets in these games, and leaves the players' order and ratings as they are. */
export function mergeUpsets(current: ProblemFile, { names, games }: Results): ProblemFile {
  const list = new PlayerList(current);
  return withUpsets(
    current,
    list,
    recordsOf(games),
    names.map((name) => list.find(name)),
  );
}

const recordsOf = (games: readonly PairRecord[]): PairRecord[] =>
  headToHead(games).filter(({ firstPoints, secondPoints }) => firstPoints + secondPoints > 0);

const byKey = (a: string, b: string): number => (nameKey(a) < nameKey(b) ? -1 : 1);

function reportUnmatched(
  list: PlayerList,
  strangers: readonly string[],
  named: ReadonlySet<PlayerEntry | undefined>,
  notes: Notes,
): void {
  if (strangers.length === 0) return;
  const absent = list.players.filter((player) => !named.has(player)).map(({ name }) => name);
  notes.unmatchedNames = findUnmatched(strangers, list.names, absent);
  const described = describeUnmatched(notes.unmatchedNames, strangers.length);
  if (absent.length === list.players.length) {
    throw InputError.at(
      '',
      `No name in the file is one of the tournament's players: ${described}. Correct the names, or give the "addPlayers" option.`,
    );
  }
  notes.warn(
    `Not among the players, and not added: ${described}. Their games still count towards the ratings; the "addPlayers" option adds them.`,
  );
}

/** A fit says only how far apart players are. Where others keep older ratings, it is moved onto their scale. */
function rate(list: PlayerList, fitted: ReadonlyMap<PlayerEntry, number>): void {
  const hasRating = ({ rating }: PlayerEntry): boolean => typeof rating === 'number';
  const othersAreRated = list.players.some((player) => hasRating(player) && !fitted.has(player));
  const gaps = othersAreRated
    ? [...fitted].flatMap(([player, tenths]) => (hasRating(player) ? player.rating! * TENTHS - tenths : []))
    : [];
  const shift = Math.round(gaps.reduce((sum, gap) => sum + gap / gaps.length, 0));
  for (const [player, tenths] of fitted) {
    player.rating = Math.max(-LIMITS.rating, Math.min(LIMITS.rating, (tenths + shift) / TENTHS));
  }
}

function withUpsets(
  current: ProblemFile,
  list: PlayerList,
  records: readonly PairRecord[],
  players: readonly (PlayerEntry | undefined)[],
): ProblemFile {
  const rankOf = new Map(list.players.map((player, rank) => [player, rank]));
  const { length: count } = list.players;
  const met = new Uint8Array(count * count);
  const upsets: [number, number][] = [];
  for (const { first, second, firstPoints, secondPoints } of records) {
    const [a, b] = [rankOf.get(players[first]!), rankOf.get(players[second]!)];
    if (a === undefined || b === undefined) continue;
    met[a * count + b] = met[b * count + a] = 1;
    const [leader, other] = firstPoints > secondPoints ? [a, b] : [b, a];
    if (firstPoints !== secondPoints && leader > other) upsets.push([leader, other]);
  }
  const rank = (name: string): number => rankOf.get(list.find(name)!)!;
  const kept = (current.upsets ?? []).filter(([winner, loser]) => !met[rank(winner) * count + rank(loser)]);
  upsets.sort((x, y) => x[0] - y[0] || x[1] - y[1]);
  const all = [
    ...kept,
    ...upsets.map(([winner, loser]): [string, string] => [
      list.players[winner].name,
      list.players[loser].name,
    ]),
  ];
  return {
    ...current,
    players: list.toEntries(),
    ...((all.length > 0 || current.upsets) && { upsets: all }),
  };
}
