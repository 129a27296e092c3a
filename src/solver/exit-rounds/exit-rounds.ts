/**
 * The engine for real fields, of any size and with any upsets. It looks for the round in which each player goes
 * out, and lets matchings decide who meets whom. docs/engine.md has the whole argument.
 */
import { isChanceGoal } from '../../model/problem';
import type { Algorithm } from '../algorithm';
import { decide } from './decision';
import { Field } from './field';

export const exitRounds: Algorithm = {
  name: 'EXIT_ROUNDS',
  objection: ({ goal }) =>
    isChanceGoal(goal) ? `covers the goals ALL and MAX_WEIGHT, not ${goal}` : undefined,

  async run(problem, budget) {
    budget.enter('searching');
    const field = new Field(problem);
    const demands = problem.rivalries.filter(({ required }) => required);
    const decision = await decide(field, demands, budget);
    if (decision === 'impossible') return { status: 'INFEASIBLE' };
    if (decision === 'open') return { status: 'STOPPED' };
    if (demands.length === problem.rivalries.length) return { status: 'OPTIMAL', slots: decision };
    budget.offer(decision, 0);
    return { status: 'STOPPED' };
  },
};
