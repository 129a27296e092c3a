import { nameKey, printable, quote } from '../../../model/names';
import type { PlayerEntry } from '../../../model/problem-file';
import type { PlayerChange } from '../import-report';
import { groupBy } from '../sheet';
import type { PlayerList } from './player-list';

/** What differs in the players who were there before. A rank is listed only if the order among those has changed. */
export function listChanges(before: PlayerList, after: PlayerList): PlayerChange[] {
  const rankOf = new Map(after.players.map((player, at) => [player, at + 1]));
  const pairs = before.players.map((old, at) => ({ old, oldRank: at + 1, now: after.find(old.name) }));
  const ranksOfStayers = pairs.flatMap(({ now }) => (now ? rankOf.get(now)! : [])).sort((a, b) => a - b);
  let stayers = 0;
  return pairs.flatMap(({ old, oldRank, now }): PlayerChange[] => {
    const { name } = old;
    if (!now) return [{ name, detail: 'rank', before: String(oldRank) }];
    const [was, is] = [detailsOf(old), detailsOf(now)];
    const changes = [...new Set([...was.keys(), ...is.keys()])]
      .map((detail) => ({ name, detail, before: was.get(detail), after: is.get(detail) }))
      .filter((change) => nameKey(change.before ?? '') !== nameKey(change.after ?? ''));
    const rank = rankOf.get(now)!;
    const hasMoved = rank !== ranksOfStayers[stayers++] && rank !== oldRank;
    return hasMoved
      ? [...changes, { name, detail: 'rank', before: String(oldRank), after: String(rank) }]
      : changes;
  });
}

function detailsOf({ rating, labels }: PlayerEntry): Map<string, string> {
  const details = new Map(
    Object.entries(labels ?? {}).map(([label, value]) => [label, [value].flat().join(', ')]),
  );
  return typeof rating === 'number' ? new Map([['rating', String(rating)], ...details]) : details;
}

/** `"Ada": rating from 2100 to 1400, club from "North" to "South"`, for each of the first few players. */
export function describeChanges(changes: readonly PlayerChange[], playerCount: number): string {
  const describe = ({ detail, before, after }: PlayerChange): string => {
    const show = (value?: string): string =>
      value === undefined ? 'none' : /^-?[\d.]+$/.test(value) ? value : quote(value);
    return detail === 'rank' && after === undefined
      ? 'removed'
      : `${printable(detail)} from ${show(before)} to ${show(after)}`;
  };
  const players = [...groupBy(changes, ({ name }) => name)].slice(0, 5);
  const shown = players.map(([name, own]) => `${quote(name)}: ${own.map(describe).join(', ')}`);
  return [...shown, ...(playerCount > shown.length ? [`and ${playerCount - shown.length} more`] : [])].join(
    '; ',
  );
}
