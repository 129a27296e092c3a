import { GOAL_DEFINITIONS, isChanceGoal } from '../goals';
import { withRules, type Problem } from '../problem';
import { GOALS, type ProblemFile } from '../problem-file';
import { RULES } from '../rules/rules';
import { InputReader } from './input-reader';
import { readPredictions } from './read-predictions';
import { readRivalries } from './read-rivalries';
import { readRoster } from './roster';

const KEYS = ['players', 'predictions', 'upsets', 'rivalries', 'goal', ...Object.keys(RULES)];

/** Checks a parsed problem file and turns its names into ranks. Throws an InputError with every fault. */
export function readProblem(input: unknown): Problem {
  const reader = new InputReader();
  const given = reader.record('', input, KEYS);
  if (!given) reader.finish();
  const file = given ?? {};

  const roster = readRoster(reader, file.players);
  const predictions = readPredictions(reader, roster, file);
  const wanted = readRivalries(reader, roster, predictions, file.rivalries);
  const goal = reader.choice('goal', file.goal, GOALS) ?? 'ALL';
  if (isChanceGoal(goal)) roster.requireRatings('goal', goal, 'MAX_WEIGHT');
  const ruleInput = { reader, roster, rivalries: wanted };
  const asked = Object.entries(RULES).flatMap(([key, read]) => read(file[key], ruleInput));
  reader.finish();

  const { players, size, rounds } = roster;
  const rivalries = GOAL_DEFINITIONS[goal].requiresEveryRivalry
    ? wanted.map((rivalry) => ({ ...rivalry, required: true }))
    : wanted;
  const checked = file as Partial<ProblemFile>;
  const seeds = Math.max(checked.seeds ?? 0, checked.tiers?.at(-1) ?? 0);
  return withRules(
    { players, size, rounds, predictions, rivalries, goal, seeds, byes: checked.byes ?? 'TOP_RANKED' },
    asked.filter((rule) => 'violations' in rule),
    asked.filter((rule) => 'missed' in rule),
  );
}
