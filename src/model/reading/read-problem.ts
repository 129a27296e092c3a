import { listInWords, quote } from '../names';
import { isChanceGoal, seedGroups, type Problem } from '../problem';
import { BYE_RULES, GOALS, type Goal } from '../problem-file';
import { InputReader, isAbsent } from './input-reader';
import { readApart } from './read-apart';
import { readPredictions } from './read-predictions';
import { readRivalries } from './read-rivalries';
import { readRoster, type Roster } from './roster';

const KEYS = ['players', 'upsets', 'rivalries', 'goal', 'champion', 'seeds', 'apart', 'byes'];

/** Checks a parsed problem file and turns its names into ranks. Throws an InputError with every fault. */
export function readProblem(input: unknown): Problem {
  const reader = new InputReader();
  const file = reader.record('', input, KEYS);
  if (!file) reader.finish();
  const { players, upsets, rivalries, apart, ...rules } = file ?? {};

  const roster = readRoster(reader, players);
  const predictions = readPredictions(reader, roster, upsets);
  const wanted = readRivalries(reader, roster, predictions, rivalries);
  const goal = readGoal(reader, roster, rules.goal);
  const champion = isAbsent(rules.champion) ? undefined : roster.rank('champion', rules.champion);
  const seeds = readSeeds(reader, roster, rules.seeds);
  const groups = readApart(reader, roster, apart);
  const byes = reader.choice('byes', rules.byes, BYE_RULES) ?? 'TOP_RANKED';
  reader.finish();

  const { rounds } = roster;
  return {
    players: roster.players,
    size: 2 ** rounds,
    rounds,
    predictions,
    rivalries: goal === 'ALL' ? wanted.map((rivalry) => ({ ...rivalry, required: true })) : wanted,
    goal,
    champion,
    seeds,
    apart: [...seedGroups(seeds, rounds), ...groups],
    byes,
    resting: byes === 'TOP_RANKED' ? 2 ** rounds - roster.players.length : 0,
  };
}

function readGoal(reader: InputReader, { players }: Roster, value: unknown): Goal {
  const goal = reader.choice('goal', value, GOALS) ?? 'ALL';
  const unrated = isChanceGoal(goal) ? players.filter(({ rating }) => rating === undefined) : [];
  if (unrated.length > 0) {
    const names = listInWords(
      unrated.map(({ name }) => quote(name)),
      5,
    );
    reader.fault('goal', `${goal} needs a rating for every player. Rate ${names}, or choose MAX_WEIGHT.`);
  }
  return goal;
}

function readSeeds(reader: InputReader, { players }: Roster, value: unknown): number {
  const wanted = `a power of two (2, 4, 8, …) up to the number of players, ${players.length}`;
  const fits = (n: number): boolean =>
    n >= 1 && n <= players.length && Number.isInteger(n) && (n & (n - 1)) === 0;
  return reader.number('seeds', value, wanted, fits) ?? 0;
}
