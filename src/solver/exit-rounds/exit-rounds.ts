/**
 * The engine for real fields, of any size and with any upsets. It looks for the round in which each player goes
 * out, and lets matchings decide who meets whom. docs/engine.md has the whole argument.
 */
import { isChanceGoal, type Problem } from '../../model/problem';
import type { Algorithm, Verdict } from '../algorithm';
import type { Budget } from '../budget';
import { findBounds, isObstacle } from './bounds';
import type { Companion } from './companion';
import { decide } from './decide';
import { Field } from './field';
import { Propagation } from './propagation/propagation';
import { maximiseWeight } from './weights/maximise-weight';
import { Wishes } from './wishes';

export const exitRounds: Algorithm = {
  name: 'EXIT_ROUNDS',
  objection: ({ goal }) =>
    isChanceGoal(goal) ? `covers the goals ALL and MAX_WEIGHT, not ${goal}` : undefined,
  run: runExitRounds,
};

export async function runExitRounds(
  problem: Problem,
  budget: Budget,
  companion?: Companion,
): Promise<Verdict> {
  budget.enter('searching');
  const field = new Field(problem);
  const demands = problem.rivalries.filter(({ required }) => required);
  const decision = await decide(field, demands, budget, { companion });
  if (decision === 'impossible') return { status: 'INFEASIBLE' };
  if (decision === 'open') return { status: 'STOPPED' };
  if (demands.length === problem.rivalries.length) return { status: 'OPTIMAL', slots: decision };

  const bounds = findBounds(field, demands);
  if (isObstacle(bounds) || !new Propagation(field).narrow(bounds)) throw new Error('A bracket was refuted.');
  return maximiseWeight(new Wishes(field, problem.rivalries, bounds), decision, budget, companion);
}
