import { InputError } from '../../../model/input-error';
import { quote } from '../../../model/names';
import { abbreviates, lacksLastWord, mayBeOne } from '../cells/lookalikes';
import type { ReadContext } from '../notes';
import { groupBy } from '../sheet';
import type { Game, Occasions } from './count-once';

type GamesByName = ReadonlyMap<string, readonly Game[]>;

const MOST_NAMES = 200;

/**
 * The two columns of sides may spell a name differently. Returns the first column's spelling for each of the second's,
 * where the games prove them one. Where they only suggest it, the file is refused.
 */
export function findSecondSpellings(
  games: readonly Game[],
  occasions: Occasions,
  { options, notes }: ReadContext,
): Map<string, string> {
  const [firsts, seconds] = [0, 1].map((side) => groupBy(games, ({ players }) => players[side].name));
  const onlyFirst = new Map([...firsts].filter(([name]) => !seconds.has(name)));
  const onlySecond = new Map([...seconds].filter(([name]) => !firsts.has(name)));
  if (Math.max(onlyFirst.size, onlySecond.size) > MOST_NAMES) return new Map();

  const isToldTwice = occasions.areOwnAccounts || occasions.sharedId;
  const spellings = isToldTwice ? bySeason(onlyFirst, onlySecond, occasions) : new Map<string, string>();
  if (options.kind) return spellings;
  // In one round nobody changes sides either, but then there are only half as many games as names.
  const inBoth = firsts.size - onlyFirst.size;
  if (
    inBoth === 0 &&
    spellings.size === 0 &&
    games.length >= Math.max(5, (firsts.size + seconds.size) * 0.75)
  ) {
    notes.warn(
      'No name stands on both sides of the matches. If the two columns write the same players in two ways, spell them alike.',
    );
  }
  const twins = [...onlySecond].flatMap(([name, about]) => {
    const twin = spellings.has(name) ? undefined : findTwin(name, about, onlyFirst);
    return twin === undefined ? [] : [{ name, twin, path: about[0].players[1].path }];
  });
  // Either the other names stand in both columns, or most of those that do not have such a twin.
  const isTelling = inBoth >= Math.max(2, onlyFirst.size) || twins.length > Math.max(1, onlySecond.size / 2);
  if (twins.length === 0 || !isTelling) return spellings;
  throw new InputError(
    twins.map(({ name, twin, path }) => ({
      path,
      message:
        `${quote(name)} stands only in this column, and ${quote(twin)} only in the other, so they may be one side. ` +
        'Spell them alike, or give the "kind" option RESULTS if they are two.',
    })),
  );
}

/** One side's own rows and its opponents' rows about it tell the same season. */
function bySeason(
  onlyFirst: GamesByName,
  onlySecond: GamesByName,
  occasions: Occasions,
): Map<string, string> {
  const season = (own: readonly Game[], side: number): string =>
    own
      .map((game) => `${occasions.of(game)}\n${Math.abs(side - game.points)}`)
      .sort()
      .join('\n');
  const namesBySeason = groupBy(onlyFirst.keys(), (name) => season(onlyFirst.get(name)!, 0));
  const spellings = new Map<string, string>();
  for (const [name, about] of onlySecond) {
    const tellers = new Set(about.map(({ players }) => players[0].name));
    const sameSeason = (namesBySeason.get(season(about, 1)) ?? []).filter((other) => !tellers.has(other));
    const alike = sameSeason.filter((other) => abbreviates(name, other) || abbreviates(other, name));
    const sameOpponents = sameSeason.filter((other) =>
      onlyFirst.get(other)!.some(({ players }) => tellers.has(players[1].name)),
    );
    const found = alike.length > 0 ? alike : occasions.when.length > 0 ? sameOpponents : [];
    if (found.length === 1) spellings.set(name, found[0]);
  }
  return spellings;
}

const isShortFor = (short: string, long: string): boolean =>
  mayBeOne(short, long) ||
  lacksLastWord(short, long) ||
  (/^[A-Z]{3}$/.test(short) && /\p{Ll}/u.test(long) && abbreviates(short, long));

/** A name in the other column that is like this one and never met it. One game says too little about either. */
function findTwin(name: string, about: readonly Game[], onlyFirst: GamesByName): string | undefined {
  if (about.length < 2) return undefined;
  return [...onlyFirst.keys()].find(
    (other) =>
      onlyFirst.get(other)!.length > 1 &&
      (isShortFor(name, other) || isShortFor(other, name)) &&
      about.every(({ players }) => players[0].name !== other),
  );
}
