/**
 * The engine for real fields, of any size and with any upsets. It looks for the round in which each player goes
 * out, and lets matchings decide who meets whom. docs/engine.md has the whole argument.
 */
import type { Slots } from '../../model/bracket';
import { demandsOf, type Problem } from '../../model/problem';
import type { Algorithm, Verdict } from '../algorithm';
import type { SearchContext } from '../search-context';
import { CandidateRivalries } from './candidate-rivalries';
import { decide, decideWith } from './decide';
import type { Decision } from './decision';
import { Field } from './field';
import { Searches } from './searches';
import { WeightMaximiser } from './weights/weight-maximiser';

export const exitRounds: Algorithm = {
  name: 'EXIT_ROUNDS',
  covers: {
    ALL: true,
    MAX_WEIGHT: true,
    MAX_EXPECTED_WEIGHT: false,
    MAX_CHANCE_OF_ALL: false,
    rankedByes: true,
    groups: true,
    places: true,
    champion: true,
    preferredGroups: false,
    preferredPlaces: false,
  },
  run: runExitRounds,
};

async function runExitRounds(problem: Problem, context: SearchContext): Promise<Verdict> {
  context.enter('searching');
  const field = new Field(problem);
  const demands = demandsOf(problem);
  if (demands.length === problem.rivalries.length) return verdictOf(await decide(field, demands, context));

  const searches = Searches.open(field, demands);
  if (!searches) return { status: 'INFEASIBLE' };
  const decision = await decideWith(searches, context);
  if (typeof decision === 'string') return verdictOf(decision);
  const maximiser = new WeightMaximiser(
    new CandidateRivalries(field, problem.rivalries, searches.bounds),
    decision,
    context,
  );
  try {
    while (!context.isSettled() && !context.isSpent()) await maximiser.takeTurn();
    return context.verdict();
  } finally {
    maximiser.dispose();
  }
}

/** For a problem of weights that is known to have this bracket. */
export function openMaximiser(problem: Problem, start: Slots, context: SearchContext): WeightMaximiser {
  const field = new Field(problem);
  const searches = Searches.open(field, demandsOf(problem));
  if (!searches) throw new Error('A bracket was refuted.');
  return new WeightMaximiser(
    new CandidateRivalries(field, problem.rivalries, searches.bounds),
    start,
    context,
  );
}

function verdictOf(decision: Decision): Verdict {
  if (typeof decision !== 'string') return { status: 'OPTIMAL', slots: decision };
  return { status: decision === 'impossible' ? 'INFEASIBLE' : 'STOPPED' };
}
