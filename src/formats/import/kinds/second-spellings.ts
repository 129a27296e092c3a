import { InputError } from '../../../model/input-error';
import { quote } from '../../../model/names';
import { abbreviates, mayBeOne } from '../cells/lookalikes';
import type { ReadContext } from '../notes';
import { groupBy } from '../sheet';
import type { Game, Occasions } from './count-once';

const MOST_NAMES = 500;

/**
 * The two columns of sides may spell a name differently. Returns the first column's spelling for each of the second's,
 * where the games prove them one. Where they only suggest it, the file is refused.
 */
export function findSecondSpellings(
  games: readonly Game[],
  occasions: Occasions,
  { options }: ReadContext,
): Map<string, string> {
  const [firsts, seconds] = [0, 1].map((side) => groupBy(games, ({ players }) => players[side].name));
  const onlyFirst = [...firsts.keys()].filter((name) => !seconds.has(name));
  const onlySecond = [...seconds.keys()].filter((name) => !firsts.has(name));
  const spellings = new Map<string, string>();
  if (Math.max(onlyFirst.length, onlySecond.length) > MOST_NAMES) return spellings;

  if (occasions.areOwnAccounts || occasions.sharedId) {
    // One side's own rows and its opponents' rows about it tell the same season.
    const season = (own: readonly Game[], side: number): string =>
      own
        .map((game) => `${occasions.of(game)}\n${Math.abs(side - game.points)}`)
        .sort()
        .join('\n');
    const bySeason = groupBy(onlyFirst, (name) => season(firsts.get(name)!, 0));
    for (const name of onlySecond) {
      const about = seconds.get(name)!;
      const tellers = new Set(about.map(({ players }) => players[0].name));
      const sameSeason = (bySeason.get(season(about, 1)) ?? []).filter((other) => !tellers.has(other));
      const alike = sameSeason.filter((other) => abbreviates(name, other) || abbreviates(other, name));
      const sameOpponents = sameSeason.filter((other) =>
        firsts.get(other)!.some(({ players }) => tellers.has(players[1].name)),
      );
      const found = alike.length > 0 ? alike : occasions.when.length > 0 ? sameOpponents : [];
      if (found.length === 1) spellings.set(name, found[0]);
    }
  }

  const inBoth = firsts.size - onlyFirst.length;
  if (options.kind || inBoth < Math.max(2, onlyFirst.length)) return spellings;
  for (const name of onlySecond.filter((only) => !spellings.has(only) && seconds.get(only)!.length > 1)) {
    const about = seconds.get(name)!;
    const twin = onlyFirst.find(
      (other) =>
        firsts.get(other)!.length > 1 &&
        mayBeOne(name, other) &&
        about.every(({ players }) => players[0].name !== other),
    );
    if (twin === undefined) continue;
    throw InputError.at(
      about[0].players[1].path,
      `${quote(name)} stands only in this column, and ${quote(twin)} only in the other, so they may be one side. ` +
        'Spell them alike, or give the "kind" option RESULTS if they are two.',
    );
  }
  return spellings;
}
