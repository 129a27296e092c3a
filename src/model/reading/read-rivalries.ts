import { LIMITS } from '../limits';
import type { Predictions } from '../predictions';
import type { Rivalry } from '../problem';
import { isAbsent, type InputReader } from './input-reader';
import type { Roster } from './roster';

const KEYS = ['players', 'round', 'earliestRound', 'latestRound', 'weight', 'required'];
const WEIGHT = `a positive weight, up to ${LIMITS.weight.toExponential()}`;

export function readRivalries(
  reader: InputReader,
  roster: Roster,
  predictions: Predictions,
  value: unknown,
): Rivalry[] {
  const indexOfPair = new Map<number, number>();
  return reader.list('rivalries', value, LIMITS.rivalries).flatMap((item, index) => {
    const path = `rivalries[${index}]`;
    const entry = reader.record(path, item, KEYS);
    if (!entry) return [];
    const pair = roster.pair(`${path}.players`, entry.players, 'a pair of names');
    const rounds = readRounds(reader, roster, path, entry);
    const weight =
      reader.number(`${path}.weight`, entry.weight, WEIGHT, (n) => n > 0 && n <= LIMITS.weight) ?? 1;
    const required = reader.boolean(`${path}.required`, entry.required) ?? false;
    if (!pair) return [];

    const [winner, loser] = predictions.beats(...pair) ? pair : [pair[1], pair[0]];
    const key = winner * roster.players.length + loser;
    const first = indexOfPair.get(key);
    if (first === undefined) indexOfPair.set(key, index);
    else {
      const names = `${roster.quoted(pair[0])} and ${roster.quoted(pair[1])}`;
      reader.fault(path, `${names} are already rivals in rivalries[${first}]. Keep one of the two.`);
    }
    return [{ winner, loser, ...rounds, weight, required }];
  });
}

function readRounds(
  reader: InputReader,
  roster: Roster,
  path: string,
  entry: Record<string, unknown>,
): Pick<Rivalry, 'earliestRound' | 'latestRound'> {
  const round = roster.round(`${path}.round`, entry.round);
  const earliestRound = roster.round(`${path}.earliestRound`, entry.earliestRound) ?? round ?? 1;
  const latestRound = roster.round(`${path}.latestRound`, entry.latestRound) ?? round ?? roster.rounds;
  if (!isAbsent(entry.round) && !(isAbsent(entry.earliestRound) && isAbsent(entry.latestRound))) {
    reader.fault(`${path}.round`, 'Give either "round", or "earliestRound" and "latestRound", but not both.');
  } else if (earliestRound > latestRound) {
    const message = `The earliest round, ${earliestRound}, comes after the latest, ${latestRound}. Swap them.`;
    reader.fault(`${path}.earliestRound`, message);
  }
  return { earliestRound, latestRound };
}
