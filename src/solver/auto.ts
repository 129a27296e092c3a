import { hasLines, hasPreferences } from '../model/constraints';
import { valueOf } from '../model/goals';
import { missesOf } from '../model/misses';
import { demanding, demandsOf, withoutPreferences, type Problem } from '../model/problem';
import type { Goal } from '../model/problem-file';
import { objectionOf, type Algorithm, type AlgorithmName, type Verdict } from './algorithm';
import { Annealer } from './annealing/annealer';
import { decide } from './exit-rounds/decide';
import type { Decision } from './exit-rounds/decision';
import { exitRounds } from './exit-rounds/exit-rounds';
import { Field } from './exit-rounds/field';
import { decideBySearch } from './exit-rounds/searches';
import { settleIfOrdered } from './paper/feedback-arcs/settle-if-ordered';
import { subsetDp } from './paper/subset-dp';
import { maximiseWeightWithPreferences } from './preferences/weight-with-preferences';
import type { SearchContext } from './search-context';
import { enumerate, mostDraws } from './small-fields/enumeration';
import { MOST_SLOTS_BY_HALVES, searchHalves } from './small-fields/halves';

const TUNING = {
  /** Every draw is tried where the draws have no more lines than this in all: at once, and after a short anneal. */
  linesTriedAtOnce: 2 ** 19,
  linesTried: 2 ** 23,
  /** Before an exact search, a short anneal often meets the bounds, and leaves a good bracket in case time runs out. */
  stepsBeforeExact: 100_000,
  /** With preferences, annealing has so many steps for each slot before the engine looks at the hard rules alone. */
  firstStepsPerSlot: 200,
  movesForAStart: 8192,
};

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
    places: true,
    champion: true,
    preferredGroups: true,
    preferredPlaces: true,
  },
  run: (problem, context) => settleIfPinsHold(problem, context) ?? ROUTES[problem.goal](problem, context),
};

const ROUTES: Readonly<Record<Goal, Algorithm['run']>> = {
  ALL(problem, context) {
    if (!hasLines(problem) && !hasPreferences(problem)) {
      return settleIfOrdered(problem, context) ?? runAs(exitRounds, problem, context);
    }
    if (!objectionOf(subsetDp, problem)) return runAs(subsetDp, problem, context);
    return hasPreferences(problem) ? anneal(problem, context) : runAs(exitRounds, problem, context);
  },
  async MAX_WEIGHT(problem, context) {
    if (!objectionOf(subsetDp, problem)) return runAs(subsetDp, problem, context);
    if (hasFewDraws(problem, TUNING.linesTriedAtOnce)) return enumerate(problem, context);
    if (!hasPreferences(problem)) return runAs(exitRounds, problem, context);
    if (hasFewDraws(problem, TUNING.linesTried)) return anneal(problem, context);
    const annealer = new Annealer(problem, context);
    return (
      (await settleRules(problem, annealer, context)) ??
      maximiseWeightWithPreferences(problem, annealer, context)
    );
  },
  MAX_EXPECTED_WEIGHT: anneal,
  MAX_CHANCE_OF_ALL: anneal,
};

async function runAs(algorithm: Algorithm, problem: Problem, context: SearchContext): Promise<Verdict> {
  return by(algorithm.name, await algorithm.run(problem, context));
}

const by = (name: AlgorithmName, verdict: Verdict): Verdict => ({ ...verdict, by: name });

const hasFewDraws = (problem: Problem, lines: number): boolean =>
  (problem.size <= 8 || problem.places.length > 0) && mostDraws(problem) * problem.size <= lines;

/** The misplaced count first, so the best draw that misplaces nobody is the best of all. Most mends have very few. */
function settleIfPinsHold(problem: Problem, context: SearchContext): Verdict | undefined {
  if (problem.preferredPlaces.length === 0) return undefined;
  const kept = { ...problem, places: [...problem.places, ...problem.preferredPlaces] };
  if (!hasFewDraws(kept, TUNING.linesTriedAtOnce)) return undefined;
  const verdict = enumerate(kept, context);
  return verdict.status === 'INFEASIBLE' ? undefined : verdict;
}

/** Annealing, between the engine for the hard rules and an exact search if one is in reach. */
async function anneal(problem: Problem, context: SearchContext): Promise<Verdict> {
  if (hasFewDraws(problem, TUNING.linesTriedAtOnce)) return enumerate(problem, context);
  const annealer = new Annealer(problem, context);
  const refuted = await settleRules(problem, annealer, context);
  if (refuted) return refuted;
  if (problem.goal === 'MAX_CHANCE_OF_ALL') {
    // On a long list nearly every bracket has no chance at all. One that plays them all as predicted has some.
    const field = new Field(withoutPreferences(problem));
    const { rivalries } = demanding(problem, problem.rivalries);
    offer(problem, decideBySearch(field, rivalries, context, TUNING.movesForAStart), context);
  }

  const exact = hasFewDraws(problem, TUNING.linesTried)
    ? enumerate
    : problem.size <= MOST_SLOTS_BY_HALVES && searchHalves;
  const annealed = annealer.advance(exact ? TUNING.stepsBeforeExact : Infinity);
  return exact && annealed.status !== 'OPTIMAL' ? exact(problem, context) : by('ANNEALING', annealed);
}

/** Annealing cannot refute. This leaves a bracket that keeps the hard rules in the context, or says why it has none. */
async function settleRules(
  problem: Problem,
  annealer: Annealer,
  context: SearchContext,
): Promise<Verdict | undefined> {
  const field = new Field(withoutPreferences(problem));
  const demands = demandsOf(problem);
  if (hasPreferences(problem) && decideBySearch(field, demands, context, 0) !== 'impossible') {
    annealer.advance(TUNING.firstStepsPerSlot * problem.size);
    if (context.best) return undefined;
  }
  context.enter('searching');
  const decision = await decide(field, demands, context);
  offer(problem, decision, context);
  if (context.best) return undefined;
  return by('EXIT_ROUNDS', { status: decision === 'impossible' ? 'INFEASIBLE' : 'STOPPED' });
}

function offer(problem: Problem, decision: Decision, context: SearchContext): void {
  if (typeof decision !== 'string') {
    context.offer(decision, valueOf(problem, decision), missesOf(problem, decision));
  }
}
