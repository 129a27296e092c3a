import { listInWords, nameKey, quote } from '../../../model/names';
import type { PlayerEntry, ProblemFile } from '../../../model/problem-file';
import type { Entry } from '../kinds/contents';
import { counted, type Notes } from '../notes';
import { Field, type Merged } from './field';

const LEAST_ELO = 100;

/** Adds the players who are new, and gives all of them the ratings, labels and order that the list has. */
export function mergeEntries(current: ProblemFile, entries: readonly Entry[], notes: Notes): Merged {
  const field = new Field(current);
  const wasRated = field.players.some(({ rating }) => typeof rating === 'number');
  const listed = new Map(entries.map((entry, line) => [field.admit(entry.name), { ...entry, line }]));
  for (const [player, { rating, labels }] of listed) {
    if (rating !== undefined) player.rating = rating;
    if (labels) player.labels = withLabels(player, labels);
  }

  const has = (key: 'rating' | 'points' | 'seed'): boolean =>
    entries.some((entry) => entry[key] !== undefined);
  // A bare list is a ranking only if it is complete, and there is no better one already.
  if (listed.size === field.players.length && !wasRated) field.rankBy((player) => -listed.get(player)!.line);
  if (has('rating')) field.rankBy(({ rating }) => rating);
  if (has('points')) field.rankBy((player) => listed.get(player)?.points);
  if (has('seed')) {
    const before = field.names.join('\n');
    field.rankBy((player) => -(listed.get(player)?.seed ?? Number.MAX_VALUE));
    if (has('rating') && field.names.join('\n') !== before) {
      notes.warn(
        'The seeds and the ratings give different orders. The seeds were followed; to follow the ratings, say which is the RATING in the "columns" option.',
      );
    }
  }
  if (has('rating')) checkRatings(field, notes);
  return {
    problem: { ...current, players: field.toEntries() },
    read: `an entry list of ${counted(entries.length, 'player')}`,
  };
}

/** A label that the player has already keeps its spelling, and takes the new value. */
function withLabels({ labels: old }: PlayerEntry, labels: PlayerEntry['labels'] = {}): PlayerEntry['labels'] {
  const spelling = new Map(Object.keys(old ?? {}).map((label) => [nameKey(label), label]));
  const fresh = Object.entries(labels).map(
    ([label, value]) => [spelling.get(nameKey(label)) ?? label, value] as const,
  );
  return { ...old, ...Object.fromEntries(fresh) };
}

function checkRatings({ players }: Field, notes: Notes): void {
  const unrated = players.filter(({ rating }) => rating === undefined).map(({ name }) => quote(name));
  if (unrated.length > 0) {
    notes.warn(`No rating is given for ${listInWords(unrated, 10)}. The unrated come after the rated.`);
  }
  if (players.every(({ rating }) => (rating ?? 0) < LEAST_ELO)) {
    notes.warn(
      'The ratings are too small to be on the Elo scale. They set the order, highest first, but chances worked out from them will all be near even.',
    );
  }
}
