import { withRules, type Problem, type Rivalry } from '../../model/problem';
import type { Rule } from '../../model/rules/rule';
import type { SearchContext } from '../search-context';
import { decide } from '../exit-rounds/decide';
import { Field } from '../exit-rounds/field';
import { answerOf } from '../exit-rounds/decision';
import { coreOf, shrink } from '../shrink';

/** A rule that cannot be cleared within this many moves stays among the accused, which is true if not sharp. */
const EFFORT = 32_768;

/** The rules that take part in making these demands impossible. */
export async function blameRules(
  problem: Problem,
  demands: readonly Rivalry[],
  context: SearchContext,
): Promise<readonly Rule[]> {
  const { items } = await shrink(
    coreOf(problem.rules),
    async (rules) =>
      answerOf(await decide(new Field(withRules(problem, rules)), demands, context, { moves: EFFORT })),
    () => context.isSpent(),
  );
  return items;
}
