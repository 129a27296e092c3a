import { isChanceGoal, type Problem } from '../model/problem';
import { valueOf } from '../model/value';
import type { Algorithm, Verdict } from './algorithm';
import { Annealer } from './annealing/annealer';
import { annealing } from './annealing/annealing';
import type { Budget } from './budget';
import { enumerate } from './enumeration';
import { exitRounds, runExitRounds } from './exit-rounds/exit-rounds';
import { subsetDp } from './paper/subset-dp';

const ENUMERATED_SLOTS = 8;

/** Picks the quickest way to a proof, as docs/performance.md measures it. */
export const auto: Algorithm = {
  name: 'AUTO',
  objection: () => undefined,
  run(problem, budget) {
    if (isChanceGoal(problem.goal)) return maximiseChance(problem, budget);
    return problem.goal === 'MAX_WEIGHT'
      ? maximiseWeight(problem, budget)
      : handTo(exitRounds, problem, budget);
  },
};

async function handTo(algorithm: Algorithm, problem: Problem, budget: Budget): Promise<Verdict> {
  return { ...(await algorithm.run(problem, budget)), by: algorithm.name };
}

async function maximiseWeight(problem: Problem, budget: Budget): Promise<Verdict> {
  if (subsetDp.objection(problem) === undefined) return handTo(subsetDp, problem, budget);
  if (problem.apart.length === 0) return handTo(exitRounds, problem, budget);
  // Seeds and groups are about sections, which annealing moves whole and the search over heights does not.
  const annealer = new Annealer(problem, budget);
  return {
    ...(await runExitRounds(problem, budget, (moves) => annealer.advance(2 * moves))),
    by: 'EXIT_ROUNDS',
  };
}

/** Annealing cannot refute, so the exact engine settles the hard rules first and gives it a bracket to start from. */
async function maximiseChance(problem: Problem, budget: Budget): Promise<Verdict> {
  if (problem.size <= ENUMERATED_SLOTS) return enumerate(problem, budget);
  const rivalries = problem.rivalries.filter(({ required }) => required);
  const rules = await handTo(exitRounds, { ...problem, goal: 'ALL', rivalries }, budget);
  if (rules.status !== 'OPTIMAL') return rules;
  budget.offer(rules.slots, valueOf(problem, rules.slots));
  return handTo(annealing, problem, budget);
}
