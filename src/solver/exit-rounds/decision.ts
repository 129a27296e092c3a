/** The three steps together, for the question whether some bracket plays all of these demands. */
import type { Slots } from '../../model/bracket';
import type { Problem, Rivalry } from '../../model/problem';
import type { Budget } from '../budget';
import type { Answer } from '../shrink';
import { Backtracking } from './backtracking';
import { findBounds, isObstacle } from './bounds';
import { Field } from './field';
import { HeightSearch } from './height-search';
import { Propagation } from './propagation';

/** A bracket, a proof that there is none, or neither within the effort allowed. */
export type Decision = Slots | 'impossible' | 'open';

/** Takes turns at searching and refuting, each turn twice as long as the last, until `moves` are used up. */
export function decideWithin(
  field: Field,
  demands: readonly Rivalry[],
  budget: Budget,
  moves: number,
): Decision {
  const bounds = findBounds(field, demands);
  if (isObstacle(bounds)) return 'impossible';
  const search = new HeightSearch(field, bounds, budget.random);
  const root = { options: bounds.options.slice(), parent: bounds.parent.slice() };
  const backtracking = new Backtracking(field, root, new Float64Array(field.playerCount));
  for (let turn = 256; turn <= Math.max(256, moves) && !budget.isSpent(); turn *= 2) {
    const decision = search.run(turn, budget) ?? backtracking.run(turn / 16, budget);
    if (decision !== 'open') return decision;
  }
  return 'open';
}

/** A bracket that keeps the problem's hard rules, if about this many moves find one. */
export function findBracket(problem: Problem, budget: Budget, moves: number): Slots | undefined {
  const demands = problem.rivalries.filter(({ required }) => required);
  const decision = decideWithin(new Field(problem), demands, budget, moves);
  return typeof decision === 'string' ? undefined : decision;
}

export async function decide(
  field: Field,
  demands: readonly Rivalry[],
  budget: Budget,
  moves = Infinity,
): Promise<Decision> {
  return decideWithin(field, demands, budget, moves);
}

export const answerOf = (decision: Decision): Answer =>
  typeof decision === 'string' ? decision : 'possible';

/** Whether bounds and propagation refute the demands, with no search. */
export function isPlainlyImpossible(field: Field, demands: readonly Rivalry[]): boolean {
  const bounds = findBounds(field, demands);
  return isObstacle(bounds) || !new Propagation(field).narrow(bounds);
}
