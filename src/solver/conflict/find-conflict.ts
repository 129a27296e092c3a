import { demandsOf, withoutPreferences, withRules, type Problem, type Rivalry } from '../../model/problem';
import type { Rule } from '../../model/rules/rule';
import { answerOf } from '../exit-rounds/decision';
import type { SearchContext } from '../search-context';
import { findBounds, isObstacle } from '../exit-rounds/bounds';
import { decide } from '../exit-rounds/decide';
import { Field } from '../exit-rounds/field';
import { decideBySearch } from '../exit-rounds/searches';
import type { Conflict } from '../outcome';
import { coreOf, isMinimal, shrink, type Answer, type Core } from '../shrink';
import { blameRules } from './blame-rules';
import { diagnose, NO_PLAIN_CAUSE, type Cause } from './cause';
import { reasonFor } from './reason';

const FIRST_EFFORT = 1024;

/** Says why a problem that is known to have no bracket has none. With `explain`, it works at that until time is up. */
export async function findConflict(
  problem: Problem,
  context: SearchContext,
  explain: boolean,
): Promise<Conflict> {
  const field = new Field(withoutPreferences(problem));
  const demands = demandsOf(problem);
  const bounds = findBounds(field, demands);
  const obstacle = isObstacle(bounds) ? bounds : undefined;
  const suspects = coreOf(obstacle && 'demands' in obstacle ? obstacle.demands : demands);
  if (!explain) return conflictOf(problem, suspects, problem.rules, obstacle ?? NO_PLAIN_CAUSE);

  context.enter('explaining');
  const core = await minimise(field, suspects, context);
  const rules = await blameRules(problem, core.items, context);
  return conflictOf(problem, core, rules, diagnose(new Field(withRules(problem, rules)), core.items));
}

function conflictOf(problem: Problem, core: Core<Rivalry>, rules: readonly Rule[], cause: Cause): Conflict {
  const inConflict = new Set(core.items);
  return {
    rivalries: [...problem.rivalries.keys()].filter((index) => inConflict.has(problem.rivalries[index])),
    minimal: isMinimal(core),
    rules: [...new Set(rules.map(({ name }) => name))],
    reason: reasonFor(problem, core, rules, cause),
  };
}

/** Cheap proofs go first: they drop most of a long list, and leave a conflict that has a plain reason if one does. */
async function minimise(field: Field, start: Core<Rivalry>, context: SearchContext): Promise<Core<Rivalry>> {
  const isSpent = (): boolean => context.isSpent();
  const byBounds = (items: readonly Rivalry[]): Answer =>
    isObstacle(findBounds(field, items)) ? 'impossible' : 'open';
  const byPropagation = (items: readonly Rivalry[]): Answer =>
    answerOf(decideBySearch(field, items, context, 0));
  let core = start;
  for (const ask of [byBounds, byPropagation]) {
    if (!isSpent() && ask(core.items) === 'impossible') core = await shrink(core, ask, isSpent);
  }
  for (let moves = FIRST_EFFORT; !isMinimal(core) && !isSpent(); moves *= 4) {
    core = await shrink(core, async (items) => answerOf(await decide(field, items, context, moves)), isSpent);
  }
  return core;
}
