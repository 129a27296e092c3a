import { GOAL_DEFINITIONS, isChanceGoal } from '../goals';
import { withRules, type Problem } from '../problem';
import { GOALS, type ProblemFile } from '../problem-file';
import type { Preference, Rule, RuleInput } from '../rules/rule';
import { RULE_KEYS, RULES, type RuleValues } from '../rules/rules';
import { InputReader } from './input-reader';
import { readPredictions } from './read-predictions';
import { readRivalries } from './read-rivalries';
import { readRoster, Roster, type Frame } from './roster';

const KEYS = ['players', 'predictions', 'upsets', 'rivalries', 'goal', ...RULE_KEYS];

/** Checks a parsed problem file and turns its names into ranks. Throws an InputError with every fault. */
export function readProblem(input: unknown, frame?: Frame): Problem {
  const reader = new InputReader();
  const given = reader.record('', input, KEYS);
  if (!given) reader.finish();
  const file = given ?? {};

  const roster = readRoster(reader, file.players, frame);
  const predictions = readPredictions(reader, roster, file);
  const wanted = readRivalries(reader, roster, predictions, file.rivalries);
  const goal = reader.choice('goal', file.goal, GOALS) ?? 'ALL';
  if (isChanceGoal(goal)) roster.requireRatings('goal', goal, 'MAX_WEIGHT');
  const asked = readRules(file, { reader, roster, rivalries: wanted });
  reader.finish();

  const { players, size, rounds } = roster;
  const rivalries = GOAL_DEFINITIONS[goal].requiresEveryRivalry
    ? wanted.map((rivalry) => ({ ...rivalry, required: true }))
    : wanted;
  const checked = file as Partial<ProblemFile>;
  const seeds = Math.max(checked.seeds ?? 0, checked.tiers?.at(-1) ?? 0);
  const byes = checked.byes ?? 'TOP_RANKED';
  const predictionBasis = checked.predictions ?? 'RANKING';
  return withRules(
    { players, size, rounds, predictions, predictionBasis, rivalries, goal, seeds, byes },
    ...asked,
  );
}

/** The problem with rules that call its players by new names, which need not differ. `file` is what it was read from. */
export function renamed(
  problem: Problem,
  file: RuleValues,
  names: readonly string[],
  frame?: Frame,
): Problem {
  if (problem.players.every(({ name }, rank) => name === names[rank])) return problem;
  const reader = new InputReader();
  const roster = new Roster(reader, problem.players, names, frame);
  const players = problem.players.map((player, rank) => ({ ...player, name: names[rank] }));
  return withRules(
    { ...problem, players },
    ...readRules(file, { reader, roster, rivalries: problem.rivalries }),
  );
}

function readRules(file: RuleValues, input: RuleInput): [Rule[], Preference[]] {
  const asked = RULE_KEYS.flatMap((key) => RULES[key](file[key], input));
  return [asked.filter((rule) => 'violations' in rule), asked.filter((rule) => 'missed' in rule)];
}
