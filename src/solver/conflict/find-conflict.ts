import type { Problem, Rivalry } from '../../model/problem';
import type { Budget } from '../budget';
import { findBounds, isObstacle } from '../exit-rounds/bounds';
import { decide } from '../exit-rounds/decide';
import { Field } from '../exit-rounds/field';
import { answerOf, decideBySearch } from '../exit-rounds/searches';
import type { Conflict } from '../outcome';
import { coreOf, isMinimal, shrink, type Answer, type Core } from '../shrink';
import { blameRules, rulesOf } from './blame-rules';
import { reasonFor } from './reason';

const FIRST_EFFORT = 1024;

/** Says why a problem that is known to have no bracket has none. With `explain`, it works at that until time is up. */
export async function findConflict(problem: Problem, budget: Budget, explain: boolean): Promise<Conflict> {
  const field = new Field(problem);
  let core = plainCore(
    field,
    problem.rivalries.filter(({ required }) => required),
  );
  let rules = rulesOf(problem);
  if (explain) {
    budget.enter('explaining');
    core = await minimise(field, core, budget);
    rules = await blameRules(problem, core.items, budget);
  }
  const inConflict = new Set(core.items);
  return {
    rivalries: problem.rivalries.flatMap((rivalry, index) => (inConflict.has(rivalry) ? [index] : [])),
    minimal: isMinimal(core),
    reason: reasonFor(problem, core, rules),
  };
}

/** Some obstacles name the demands that are to blame. */
function plainCore(field: Field, demands: readonly Rivalry[]): Core<Rivalry> {
  const bounds = findBounds(field, demands);
  if (!isObstacle(bounds)) return coreOf(demands);
  return coreOf(bounds.kind === 'group too large' ? [] : 'demands' in bounds ? bounds.demands : demands);
}

/** Cheap proofs go first: they drop most of a long list, and leave a conflict that has a plain reason if one does. */
async function minimise(field: Field, start: Core<Rivalry>, budget: Budget): Promise<Core<Rivalry>> {
  const isSpent = (): boolean => budget.isSpent();
  const byBounds = (items: readonly Rivalry[]): Answer =>
    isObstacle(findBounds(field, items)) ? 'impossible' : 'open';
  const byPropagation = (items: readonly Rivalry[]): Answer =>
    answerOf(decideBySearch(field, items, budget, 0));
  let core = start;
  for (const ask of [byBounds, byPropagation]) {
    if (!isSpent() && ask(core.items) === 'impossible') core = await shrink(core, ask, isSpent);
  }
  for (let moves = FIRST_EFFORT; !isMinimal(core) && !isSpent(); moves *= 4) {
    core = await shrink(
      core,
      async (items) => answerOf(await decide(field, items, budget, { moves })),
      isSpent,
    );
  }
  return core;
}
