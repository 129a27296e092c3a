import { distance } from 'fastest-levenshtein';
import { leastDifferent, listInWords, quote } from '../../../model/names';
import { fold } from '../cells/fold';
import type { UnmatchedName } from '../import-report';
import type { Notes } from '../notes';

const MOST_NAMES = 1000;
const MOST_COMPARISONS = 500_000;
const NAMES_IN_SENTENCE = 10;

/** What is left of a name without its accents, its punctuation and the order of its words. */
const skeleton = (name: string): string =>
  fold(name.replace(/['’´`]/g, ''))
    .split(' ')
    .sort()
    .join(' ') || name;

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
    .map(({ name, nearest }) => ({ name, nearest }));
}

export function describeUnmatched(unmatched: readonly UnmatchedName[], count: number): string {
  const shown = unmatched
    .slice(0, NAMES_IN_SENTENCE)
    .map(({ name, nearest }) => `${quote(name)} (nearest: ${quote(nearest)})`);
  return listInWords(count > shown.length ? [...shown, `${count - shown.length} more`] : shown);
}

/** Warns of new players who may be somebody else under a second spelling. */
export function warnOfLookalikes(before: readonly string[], after: readonly string[], notes: Notes): void {
  const seen = new Map(before.map((name) => [skeleton(name), name]));
  const old = new Set(before);
  const pairs = after.flatMap((name) => {
    if (old.has(name)) return [];
    const twin = seen.get(skeleton(name));
    seen.set(skeleton(name), twin ?? name);
    return twin === undefined ? [] : `${quote(twin)} and ${quote(name)}`;
  });
  if (pairs.length === 0) return;
  notes.warn(
    `These were taken for different players, but may be one: ${pairs.slice(0, NAMES_IN_SENTENCE).join('; ')}. If so, spell them alike.`,
  );
}
