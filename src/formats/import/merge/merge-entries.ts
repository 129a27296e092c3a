import { nameKey } from '../../../model/names';
import type { PlayerEntry, ProblemFile } from '../../../model/problem-file';
import { spellingKey } from '../cells/names';
import type { EntryList } from '../contents';
import { noteSpellings } from '../table/name-index';
import { counted, quoteSome, type Notes } from '../notes';
import { mergeUpsets } from './merge-results';
import { PlayerList, type Merged } from './player-list';

type Labels = NonNullable<PlayerEntry['labels']>;

const LEAST_ELO = 100;

/** Adds the players who are new, and gives all of them the ratings, labels and order that the list has. */
export function mergeEntries(
  current: ProblemFile,
  { entries, withdrawn, results }: EntryList,
  notes: Notes,
): Merged {
  const list = new PlayerList(current);
  const wasRated = list.players.some(({ rating }) => typeof rating === 'number');
  const listed = new Map(entries.map((entry, line) => [list.admit(entry.name), { ...entry, line }]));
  const respell = labelSpeller(list, notes);
  for (const [player, { name, rating, labels }] of listed) {
    noteSpellings(player.name, name, notes);
    if (rating !== undefined) player.rating = rating;
    if (labels) player.labels = withLabels(player, labels, respell);
  }

  const has = (key: 'rating' | 'points' | 'seed'): boolean =>
    entries.some((entry) => entry[key] !== undefined);
  // A bare list is a ranking only if it is complete, and there is no better one already.
  if (listed.size === list.players.length && !wasRated) list.rankBy((player) => -listed.get(player)!.line);
  if (has('rating')) list.rankBy(({ rating }) => rating);
  if (has('points')) list.rankBy((player) => listed.get(player)?.points);
  if (has('seed')) {
    const before = list.names.join('\n');
    list.rankBy((player) => -(listed.get(player)?.seed ?? Number.MAX_VALUE));
    if (has('rating') && list.names.join('\n') !== before) {
      notes.warn(
        'The seeds and the ratings give different orders. The seeds were followed; to follow the ratings, say which is the RATING in the "columns" option.',
      );
    }
  }
  if (has('rating')) checkRatings(list, notes);
  const stayers = withdrawn.filter((name) => list.find(name) && !listed.has(list.find(name)!));
  if (stayers.length > 0) {
    notes.warn(
      `Withdrawn in the file, but still in the tournament, since an entry list removes nobody: ${quoteSome(stayers)}.`,
    );
  }

  const problem = { ...current, players: list.toEntries() };
  const read = `an entry list of ${counted(entries.length, 'player')}`;
  if (!results) return { problem, read };
  return {
    problem: mergeUpsets(problem, results),
    read: `${counted(results.games.length, 'result')} and ${read}`,
  };
}

/** Keep-apart rules compare labels as they are spelt, so values that differ only in width or kind of dash get one spelling. */
function labelSpeller({ players }: PlayerList, notes: Notes): (value: string) => string {
  const known = players.flatMap(({ labels }) => Object.values(labels ?? {}).flat());
  const spellings = new Map(known.map((value) => [spellingKey(value), value]));
  const keys = new Set(known.map(nameKey));
  return (value) => {
    const kept = spellings.get(spellingKey(value)) ?? value;
    spellings.set(spellingKey(value), kept);
    if (nameKey(kept) === nameKey(value) || keys.has(nameKey(value))) return value;
    notes.respell(value, kept);
    return kept;
  };
}

/** A label that the player has already keeps its spelling, and takes the new value. */
function withLabels(
  { labels: old }: PlayerEntry,
  labels: Labels,
  respell: (value: string) => string,
): Labels {
  const spelling = new Map(Object.keys(old ?? {}).map((label) => [nameKey(label), label]));
  const fresh = Object.entries(labels).map(
    ([label, value]) =>
      [
        spelling.get(nameKey(label)) ?? label,
        Array.isArray(value) ? value.map(respell) : respell(value),
      ] as const,
  );
  return { ...old, ...Object.fromEntries(fresh) };
}

function checkRatings({ players }: PlayerList, notes: Notes): void {
  const unrated = players.filter(({ rating }) => rating === undefined).map(({ name }) => name);
  if (unrated.length > 0) {
    notes.warn(`No rating is given for ${quoteSome(unrated)}. The unrated come after the rated.`);
  }
  if (players.every(({ rating }) => (rating ?? 0) < LEAST_ELO)) {
    notes.warn(
      'The ratings are too small to be on the Elo scale. They set the order, highest first, but chances worked out from them will all be near even.',
    );
  }
}
