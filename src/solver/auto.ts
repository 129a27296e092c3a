import { isChanceGoal, type Problem } from '../model/problem';
import { valueOf } from '../model/value';
import type { Algorithm, Verdict } from './algorithm';
import { Annealer } from './annealing/annealer';
import type { Budget } from './budget';
import { enumerate } from './enumeration';
import type { Companion } from './exit-rounds/companion';
import { runExitRounds } from './exit-rounds/exit-rounds';
import { findBracket } from './exit-rounds/searches';
import { MOST_SLOTS_BY_HALVES, searchHalves } from './halves/halves';
import { settleIfOrdered } from './paper/feedback-arcs/settle-if-ordered';
import { subsetDp } from './paper/subset-dp';

const ENUMERATED_SLOTS = 8;
const MOVES_FOR_A_START = 8192;
const STEPS_BEFORE_HALVES = 100_000;

/** Picks the quickest way to a proof, as docs/performance.md measures it. */
export const auto: Algorithm = {
  name: 'AUTO',
  objection: () => undefined,
  async run(problem, budget) {
    if (isChanceGoal(problem.goal)) return maximiseChance(problem, budget);
    if (problem.goal === 'MAX_WEIGHT' && subsetDp.objection(problem) === undefined) {
      return { ...(await subsetDp.run(problem, budget)), by: 'SUBSET_DP' };
    }
    return settleIfOrdered(problem, budget) ?? runEngine(problem, budget);
  },
};

const annealingTurns: Companion = (problem, budget) => {
  const annealer = new Annealer(problem, budget);
  // Even shares of the time: a move of the engine's costs a few steps, and more for each player that it keeps apart.
  const stepsPerMove = problem.apart.reduce((steps, { members }) => steps + members.length / 32, 3);
  return (moves) => annealer.advance(stepsPerMove * moves);
};

/** Seeds and groups are about sections, which annealing moves whole and a search over heights does not. */
async function runEngine(problem: Problem, budget: Budget): Promise<Verdict> {
  const companion = problem.apart.length > 0 ? annealingTurns : undefined;
  return { ...(await runExitRounds(problem, budget, companion)), by: 'EXIT_ROUNDS' };
}

/** Annealing cannot refute, so the engine settles the hard rules first and gives it a bracket to start from. */
async function maximiseChance(problem: Problem, budget: Budget): Promise<Verdict> {
  if (problem.size <= ENUMERATED_SLOTS) return enumerate(problem, budget);
  const rivalries = problem.rivalries.filter(({ required }) => required);
  const rules = await runEngine({ ...problem, goal: 'ALL', rivalries }, budget);
  if (rules.status !== 'OPTIMAL') return rules;
  budget.offer(rules.slots, valueOf(problem, rules.slots));
  if (problem.goal === 'MAX_CHANCE_OF_ALL') {
    // On a long list nearly every bracket has no chance at all. One that plays them all as predicted has some.
    const all = problem.rivalries.map((rivalry) => ({ ...rivalry, required: true }));
    const slots = findBracket({ ...problem, rivalries: all }, budget, MOVES_FOR_A_START);
    if (slots) budget.offer(slots, valueOf(problem, slots));
  }

  // Before an exact search, a short anneal leaves a good bracket in case time runs out.
  const isExactInReach = problem.size <= MOST_SLOTS_BY_HALVES;
  const annealed = new Annealer(problem, budget).advance(isExactInReach ? STEPS_BEFORE_HALVES : Infinity);
  return isExactInReach && annealed.status !== 'OPTIMAL'
    ? searchHalves(problem, budget)
    : { ...annealed, by: 'ANNEALING' };
}
