import { combine } from '../../model/constraints';
import { withRules, type Problem, type Rivalry } from '../../model/problem';
import type { Rule } from '../../model/rules/rule';
import { decide } from '../exit-rounds/decide';
import { answerOf } from '../exit-rounds/decision';
import { Field } from '../exit-rounds/field';
import type { SearchContext } from '../search-context';
import { coreOf, shrink, type Answer } from '../shrink';

/** A rule that cannot be cleared in turns of this many moves stays among the accused, which is true if not sharp. */
const LONGEST_TURN = 32_768;

/** The rules that take part in making these demands impossible, each cut down to the players who do. */
export async function blameRules(
  problem: Problem,
  demands: readonly Rivalry[],
  context: SearchContext,
): Promise<readonly Rule[]> {
  const isSpent = (): boolean => context.isSpent();
  const ask = async (rules: readonly Rule[]): Promise<Answer> =>
    answerOf(await decide(new Field(withRules(problem, rules)), demands, context, LONGEST_TURN));
  let blamed = (await shrink(coreOf(problem.rules), ask, isSpent)).items;

  for (const [index, { byPlayer }] of blamed.entries()) {
    if (!byPlayer || byPlayer.players.length < 2 || isSpent()) continue;
    // The others in a tier matter only by taking up its lines, and then they all do.
    const named = playersNamedBy(blamed.toSpliced(index, 1), demands);
    const suspects = byPlayer.players.filter((player) => named.has(player));
    const askOf = (players: readonly number[]): Promise<Answer> =>
      ask(blamed.with(index, byPlayer.only(players)));
    if (suspects.length === 0 || (await askOf(suspects)) !== 'impossible') continue;
    const { items } = await shrink(coreOf(suspects), askOf, isSpent);
    blamed = blamed.with(index, byPlayer.only(items.length > 0 ? items : suspects));
  }
  return blamed;
}

function playersNamedBy(rules: readonly Rule[], demands: readonly Rivalry[]): Set<number> {
  const { groups, places, champion } = combine(rules.map(({ constraints }) => constraints));
  return new Set([
    ...demands.flatMap(({ winner, loser }) => [winner, loser]),
    ...[...groups, ...places].flatMap(({ members }) => members),
    ...(champion === undefined ? [] : [champion]),
  ]);
}
