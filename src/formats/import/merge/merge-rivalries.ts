import { didYouMean, quote } from '../../../model/names';
import { roundsFor } from '../../../model/problem';
import type { ProblemFile, RivalryEntry } from '../../../model/problem-file';
import { InputReader } from '../../../model/reading/input-reader';
import type { RoundCell, WantedMatch } from '../contents';
import { counted, type Notes } from '../notes';
import { place } from '../sheet';
import { PlayerList, pairKey, type Merged } from './player-list';

const MOST_STRANGERS = 50;

/** Adds the rivalries that are new. One that is there already takes whatever the file says about it. */
export function mergeRivalries(
  current: ProblemFile,
  matches: readonly WantedMatch[],
  addPlayers: boolean,
  notes: Notes,
): Merged {
  const reader = new InputReader();
  const list = new PlayerList(current);
  const named = matches.flatMap(({ players }) => players);
  if (addPlayers) for (const { name } of named) list.admit(name);
  // A wanted match that is dropped for a slip of the pen would be missed only when the draw is out.
  for (const { name, path } of named.filter(({ name }) => !list.find(name)).slice(0, MOST_STRANGERS)) {
    reader.fault(
      path,
      `${quote(name)} is not one of the players.${didYouMean(name, list.names)} Correct it, or give the "addPlayers" option.`,
    );
  }
  reader.finish();

  const rivalries = new Map((current.rivalries ?? []).map((rivalry) => [pairKey(rivalry.players), rivalry]));
  const firstSeen = new Map<string, { row: number; terms: string }>();
  for (const match of matches) {
    const [first, second] = match.players.map(({ name }) => list.find(name)!.name);
    const key = pairKey([first, second]);
    const terms = readTerms(match, roundsFor(list.players.length), reader);
    const earlier = firstSeen.get(key);
    if (!earlier) {
      firstSeen.set(key, { row: match.row, terms: JSON.stringify(terms) });
      rivalries.set(key, withTerms(rivalries.get(key) ?? { players: [first, second] }, terms));
    } else if (earlier.terms === JSON.stringify(terms)) {
      notes.skip(match.row, 'the same rivalry as an earlier row');
    } else {
      reader.fault(
        place(match.row),
        `${quote(first)} and ${quote(second)} are also rivals in row ${earlier.row}, on other terms. Keep one of the two.`,
      );
    }
  }
  reader.finish();

  if (
    (current.goal ?? 'ALL') === 'ALL' &&
    matches.some(({ weight, required }) => weight !== undefined || required === false)
  ) {
    notes.warn(
      'Under the goal ALL every rivalry must be played. For the weights to choose among them, set the goal to MAX_WEIGHT.',
    );
  }
  return {
    problem: { ...current, players: list.toEntries(), rivalries: [...rivalries.values()] },
    read: `a list of ${counted(firstSeen.size, 'rivalry')}`,
  };
}

type Terms = Omit<RivalryEntry, 'players'>;

function readTerms(
  { earliest, latest, weight, required }: WantedMatch,
  rounds: number,
  reader: InputReader,
): Terms {
  const resolve = (cell: RoundCell | undefined): number | undefined => {
    if (!cell) return undefined;
    const round = cell.round > 0 ? cell.round : rounds + cell.round;
    if (round >= 1 && round <= rounds) return round;
    return reader.fault(
      cell.path,
      `The bracket has no such round: its rounds are 1 to ${rounds}. Correct it or empty it.`,
    );
  };
  const earliestRound = resolve(earliest);
  const latestRound = latest?.round === earliest?.round ? earliestRound : resolve(latest);
  if (earliestRound && latestRound && earliestRound > latestRound) {
    reader.fault(
      earliest!.path,
      `The earliest round, ${earliestRound}, comes after the latest, ${latestRound}. Swap them.`,
    );
  }
  const timing = earliestRound === latestRound ? { round: earliestRound } : { earliestRound, latestRound };
  return Object.fromEntries(
    Object.entries({ ...timing, weight, required }).filter(([, value]) => value !== undefined),
  );
}

/** The rounds are one term: new ones replace the old ones whole. */
function withTerms(rivalry: RivalryEntry, terms: Terms): RivalryEntry {
  const isTiming = (key: string): boolean => /round$/i.test(key);
  const hasTiming = Object.keys(terms).some(isTiming);
  const kept = Object.entries(rivalry).filter(([key]) => !(hasTiming && isTiming(key)));
  return {
    players: rivalry.players,
    ...terms,
    ...Object.fromEntries(kept.filter(([key]) => !(key in terms))),
  };
}
