import { distance } from 'fastest-levenshtein';
import { areAlike, isInvisible, leastDifferent, listInWords, nameKey, quote } from '../../../model/names';
import { lacksLastWord, mayBeOne, skeleton, tellingWords, wordsOf } from '../cells/lookalikes';
import { hasHtmlTags } from '../cells/names';
import type { UnmatchedName } from '../import-report';
import { quoteSome, type Notes } from '../notes';
import { groupBy } from '../sheet';
import type { PlayerList } from './player-list';

const MOST_NAMES = 1000;
const MOST_COMPARISONS = 500_000;
const MOST_NEIGHBOURS = 20;
const NAMES_IN_SENTENCE = 10;
const CLUB_ENDING = / (?:town|city|united|utd|rovers|wanderers|athletic|albion|county)$/;

/** Each stranger with the nearest player. First come those who resemble a player that the file never names. */
export function findUnmatched(
  strangers: readonly string[],
  players: readonly string[],
  absent: readonly string[],
): UnmatchedName[] {
  const bySkeleton = new Map(players.map((name) => [skeleton(name), name]));
  const isAbsent = new Set(absent);
  const twins = strangers.filter((name) => bySkeleton.has(skeleton(name)));
  const listed = [...new Set([...twins, ...strangers])].slice(
    0,
    Math.min(MOST_NAMES, MOST_COMPARISONS / players.length),
  );
  return listed
    .map((name) => {
      const nearest = bySkeleton.get(skeleton(name)) ?? leastDifferent(name, players)!;
      const [a, b] = [skeleton(name), skeleton(nearest)];
      return {
        name,
        nearest,
        gap: distance(a, b) / Math.max(a.length, b.length) + (isAbsent.has(nearest) ? 0 : 0.5),
      };
    })
    .sort((a, b) => a.gap - b.gap)
    .map(({ name, nearest }) => ({
      name,
      nearest,
      isAlike: skeleton(name) === skeleton(nearest) || areAlike(name, nearest) || mayBeOne(name, nearest),
    }));
}

export function describeUnmatched(unmatched: readonly UnmatchedName[], count: number): string {
  const shown = unmatched
    .slice(0, NAMES_IN_SENTENCE)
    .map(({ name, nearest, isAlike }) => quote(name) + (isAlike ? ` (nearest: ${quote(nearest)})` : ''));
  return listInWords(count > shown.length ? [...shown, `${count - shown.length} more`] : shown);
}

/** Warns of new names and labels that may be second spellings, or that will not show as they were meant to. */
export function warnOfNames(before: PlayerList, after: PlayerList, notes: Notes): void {
  const old = new Set(before.names);
  const added = after.names.filter((name) => !old.has(name));
  const invisible = added.filter(isInvisible);
  if (invisible.length > 0) {
    notes.warn(`Nothing shows of the name ${quoteSome(invisible)}. Give the player one that can be read.`);
  }
  const tagged = added.filter(hasHtmlTags);
  if (tagged.length > 0) {
    notes.warn(`The HTML tags in ${quoteSome(tagged)} are part of the name, and will be shown as they are.`);
  }

  const twins = findLookalikes(after.names, old);
  if (twins) {
    notes.warn(`These were taken for different players, but may be one: ${twins}. If so, spell them alike.`);
  }
  const oldValues = valuesByLabel(before);
  for (const [label, values] of valuesByLabel(after)) {
    const pairs = findLookalikes(values, new Set(oldValues.get(label)));
    if (pairs) {
      notes.warn(
        `These values of the label ${quote(label)} differ, but may be one: ${pairs}. If so, spell them alike, or a keep-apart rule will miss them.`,
      );
    }
  }
}

function valuesByLabel({ players }: PlayerList): Map<string, string[]> {
  const labels = groupBy(
    players.flatMap((player) => Object.entries(player.labels ?? {})),
    ([label]) => nameKey(label),
  );
  const distinct = (values: string[]): string[] =>
    [...groupBy(values, nameKey).values()].map(([first]) => first);
  return new Map(
    [...labels].map(([label, entries]) => [label, distinct(entries.flatMap(([, value]) => value))]),
  );
}

/** Pairs of texts that may be one, and are not both old, in words. Only those with the same initials are compared. */
function findLookalikes(texts: readonly string[], old: ReadonlySet<string>): string {
  const pairs = new Set<string>();
  const compare = (keyOf: (text: string) => string, areOne: (a: string, b: string) => boolean): void => {
    for (const group of groupBy(texts, keyOf).values()) {
      for (const [at, text] of group.entries()) {
        if (pairs.size >= NAMES_IN_SENTENCE) return;
        const isTwin = (other: string): boolean => !(old.has(text) && old.has(other)) && areOne(other, text);
        const twin = group.slice(Math.max(0, at - MOST_NEIGHBOURS), at).find(isTwin);
        if (twin !== undefined) pairs.add(`${quote(twin)} and ${quote(text)}`);
      }
    }
  };
  compare(skeleton, () => true);
  compare(
    (text) => wordsOf(text.replace(/[äöü]/gi, '$&e')).join('') || text,
    () => true,
  );
  compare(
    (text) =>
      tellingWords(text)
        .map((word) => (/\d/.test(word) ? word : word[0]))
        .join(),
    mayBeOne,
  );
  compare(
    (text) => tellingWords(text).join(' ').replace(CLUB_ENDING, ''),
    (a, b) => lacksLastWord(a, b) || lacksLastWord(b, a),
  );
  return [...pairs].join('; ');
}
