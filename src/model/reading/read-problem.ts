import { GOAL_DEFINITIONS, isChanceGoal } from '../goals';
import { listInWords, quote } from '../names';
import { withRules, type Problem } from '../problem';
import { GOALS, type Goal, type ProblemFile } from '../problem-file';
import { RULES } from '../rules/rules';
import { InputReader } from './input-reader';
import { readPredictions } from './read-predictions';
import { readRivalries } from './read-rivalries';
import { readRoster, type Roster } from './roster';

const KEYS = ['players', 'upsets', 'rivalries', 'goal', ...Object.keys(RULES)];

/** Checks a parsed problem file and turns its names into ranks. Throws an InputError with every fault. */
export function readProblem(input: unknown): Problem {
  const reader = new InputReader();
  const given = reader.record('', input, KEYS);
  if (!given) reader.finish();
  const file = given ?? {};

  const roster = readRoster(reader, file.players);
  const predictions = readPredictions(reader, roster, file.upsets);
  const wanted = readRivalries(reader, roster, predictions, file.rivalries);
  const goal = readGoal(reader, roster, file.goal);
  const rules = Object.entries(RULES).flatMap(([key, read]) => read(file[key], { reader, roster }));
  reader.finish();

  const { players, size, rounds } = roster;
  const rivalries = GOAL_DEFINITIONS[goal].requiresEveryRivalry
    ? wanted.map((rivalry) => ({ ...rivalry, required: true }))
    : wanted;
  const { seeds, byes } = file as Partial<ProblemFile>;
  return withRules(
    { players, size, rounds, predictions, rivalries, goal, seeds: seeds ?? 0, byes: byes ?? 'TOP_RANKED' },
    rules,
  );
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
