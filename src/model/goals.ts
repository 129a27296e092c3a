import type { Slots } from './bracket';
import { chanceOfAll, reachChances, rivalryChances } from './chances';
import { isPlayed, playOut, type PlayOut } from './play-out';
import { totalWeight, type Problem } from './problem';
import type { Goal } from './problem-file';

export interface GoalDefinition {
  /** What its value is called: "expected weight". */
  readonly valueName: string;
  /** Whether it is about chances, and so needs a rating for every player. */
  readonly needsRatings: boolean;
  readonly requiresEveryRivalry: boolean;
  valueOf(problem: Problem, slots: Slots, played?: PlayOut): number;
  plainBound(problem: Problem): number;
}

const weightOfAll = ({ rivalries }: Problem): number => totalWeight(rivalries);

function weightPlayed(problem: Problem, slots: Slots, played = playOut(problem, slots)): number {
  return totalWeight(problem.rivalries.filter((rivalry) => isPlayed(rivalry, played)));
}

function expectedWeight(problem: Problem, slots: Slots): number {
  const chances = rivalryChances(problem, slots, reachChances(problem, slots));
  return chances.reduce((total, chance, index) => total + chance * problem.rivalries[index].weight, 0);
}

export const GOAL_DEFINITIONS: Readonly<Record<Goal, GoalDefinition>> = {
  ALL: {
    valueName: 'weight',
    needsRatings: false,
    requiresEveryRivalry: true,
    valueOf: weightPlayed,
    plainBound: weightOfAll,
  },
  MAX_WEIGHT: {
    valueName: 'weight',
    needsRatings: false,
    requiresEveryRivalry: false,
    valueOf: weightPlayed,
    plainBound: weightOfAll,
  },
  MAX_EXPECTED_WEIGHT: {
    valueName: 'expected weight',
    needsRatings: true,
    requiresEveryRivalry: false,
    valueOf: expectedWeight,
    plainBound: weightOfAll,
  },
  MAX_CHANCE_OF_ALL: {
    valueName: 'chance of all',
    needsRatings: true,
    requiresEveryRivalry: false,
    valueOf: (problem, slots) => chanceOfAll(problem, slots),
    plainBound: () => 1,
  },
};

export const isChanceGoal = (goal: Goal): boolean => GOAL_DEFINITIONS[goal].needsRatings;

/** What a bracket is worth under the problem's goal, whether or not it keeps the rules. */
export const valueOf = (problem: Problem, slots: Slots, played?: PlayOut): number =>
  GOAL_DEFINITIONS[problem.goal].valueOf(problem, slots, played);

/** A bound that holds for any bracket without a look at the field. */
export const plainBound = (problem: Problem): number => GOAL_DEFINITIONS[problem.goal].plainBound(problem);
