import type { ApartGroup, Problem, Rivalry } from '../../model/problem';
import type { Budget } from '../budget';
import { decide } from '../exit-rounds/decide';
import { Field } from '../exit-rounds/field';
import { answerOf } from '../exit-rounds/searches';
import { coreOf, shrink } from '../shrink';

/** A hard rule other than a rivalry. */
export type Rule = 'champion' | 'byes' | ApartGroup;

/** A rule that cannot be cleared within this many moves stays among the accused, which is true if not sharp. */
const EFFORT = 32_768;

export const rulesOf = ({ champion, resting, apart }: Problem): readonly Rule[] => [
  ...(champion === undefined ? [] : (['champion'] as const)),
  ...apart,
  ...(resting === 0 ? [] : (['byes'] as const)),
];

/** The problem with only these of its rules. */
export const withRules = (problem: Problem, rules: readonly Rule[]): Problem => ({
  ...problem,
  champion: rules.includes('champion') ? problem.champion : undefined,
  resting: rules.includes('byes') ? problem.resting : 0,
  apart: rules.filter((rule) => typeof rule === 'object'),
});

/** The rules that take part in making these demands impossible. */
export async function blameRules(
  problem: Problem,
  demands: readonly Rivalry[],
  budget: Budget,
): Promise<readonly Rule[]> {
  const { items } = await shrink(
    coreOf(rulesOf(problem)),
    async (rules) =>
      answerOf(await decide(new Field(withRules(problem, rules)), demands, budget, { moves: EFFORT })),
    () => budget.isSpent(),
  );
  return items;
}
