import { demanding, demandsOf, type Problem } from '../model/problem';
import type { Goal } from '../model/problem-file';
import { valueOf } from '../model/goals';
import { objectionOf, type Algorithm, type Verdict } from './algorithm';
import { Annealer } from './annealing/annealer';
import type { SearchContext } from './search-context';
import { enumerate } from './small-fields/enumeration';
import type { SideSearch } from './exit-rounds/side-search';
import { runExitRounds } from './exit-rounds/exit-rounds';
import { findBracket } from './exit-rounds/searches';
import { MOST_SLOTS_BY_HALVES, searchHalves } from './small-fields/halves';
import { settleIfOrdered } from './paper/feedback-arcs/settle-if-ordered';
import { subsetDp } from './paper/subset-dp';

const ENUMERATED_SLOTS = 8;
const MOVES_FOR_A_START = 8192;
const STEPS_BEFORE_HALVES = 100_000;

/** Picks the quickest way to a proof, as docs/performance.md measures it. */
export const auto: Algorithm = {
  name: 'AUTO',
  covers: {
    ALL: true,
    MAX_WEIGHT: true,
    MAX_EXPECTED_WEIGHT: true,
    MAX_CHANCE_OF_ALL: true,
    rankedByes: true,
    groups: true,
    places: false,
    champion: true,
    preferredGroups: false,
    preferredPlaces: false,
  },
  run: (problem, context) => ROUTES[problem.goal](problem, context),
};

const ROUTES: Readonly<Record<Goal, Algorithm['run']>> = {
  ALL: (problem, context) => settleIfOrdered(problem, context) ?? runEngine(problem, context),
  MAX_WEIGHT: async (problem, context) =>
    objectionOf(subsetDp, problem)
      ? runEngine(problem, context)
      : { ...(await subsetDp.run(problem, context)), by: 'SUBSET_DP' },
  MAX_EXPECTED_WEIGHT: maximiseChance,
  MAX_CHANCE_OF_ALL: maximiseChance,
};

const annealingTurns: SideSearch = (problem, context) => {
  const annealer = new Annealer(problem, context);
  // Even shares of the time: a move of the engine's costs a few steps, and more for each player that it keeps apart.
  const stepsPerMove = problem.groups.reduce((steps, { members }) => steps + members.length / 32, 3);
  return (moves) => annealer.advance(stepsPerMove * moves);
};

/** Seeds and groups are about sections, which annealing moves whole and a search over heights does not. */
async function runEngine(problem: Problem, context: SearchContext): Promise<Verdict> {
  const sideSearch = problem.groups.length > 0 ? annealingTurns : undefined;
  return { ...(await runExitRounds(problem, context, sideSearch)), by: 'EXIT_ROUNDS' };
}

/** Annealing cannot refute, so the engine settles the hard rules first and gives it a bracket to start from. */
async function maximiseChance(problem: Problem, context: SearchContext): Promise<Verdict> {
  if (problem.size <= ENUMERATED_SLOTS) return enumerate(problem, context);
  const rules = await runEngine(demanding(problem, demandsOf(problem)), context);
  if (rules.status !== 'OPTIMAL') return rules;
  context.offer(rules.slots, valueOf(problem, rules.slots));
  if (problem.goal === 'MAX_CHANCE_OF_ALL') {
    // On a long list nearly every bracket has no chance at all. One that plays them all as predicted has some.
    const slots = findBracket(demanding(problem, problem.rivalries), context, MOVES_FOR_A_START);
    if (slots) context.offer(slots, valueOf(problem, slots));
  }

  // Before an exact search, a short anneal leaves a good bracket in case time runs out.
  const isExactInReach = problem.size <= MOST_SLOTS_BY_HALVES;
  const annealed = new Annealer(problem, context).advance(isExactInReach ? STEPS_BEFORE_HALVES : Infinity);
  return isExactInReach && annealed.status !== 'OPTIMAL'
    ? searchHalves(problem, context)
    : { ...annealed, by: 'ANNEALING' };
}
