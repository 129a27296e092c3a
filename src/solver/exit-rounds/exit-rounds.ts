/**
 * The engine for real fields, of any size and with any upsets. It looks for the round in which each player goes
 * out, and lets matchings decide who meets whom. docs/engine.md has the whole argument.
 */
import { demandsOf, type Problem } from '../../model/problem';
import type { Algorithm, Verdict } from '../algorithm';
import type { SearchContext } from '../search-context';
import { findBounds, isObstacle } from './bounds';
import type { SideSearch } from './side-search';
import { decide } from './decide';
import { Field } from './field';
import { Propagation } from './propagation/propagation';
import { maximiseWeight } from './weights/maximise-weight';
import { CandidateRivalries } from './candidate-rivalries';

export const exitRounds: Algorithm = {
  name: 'EXIT_ROUNDS',
  covers: {
    ALL: true,
    MAX_WEIGHT: true,
    MAX_EXPECTED_WEIGHT: false,
    MAX_CHANCE_OF_ALL: false,
    rankedByes: true,
    groups: true,
    places: false,
    champion: true,
    preferredGroups: false,
    preferredPlaces: false,
  },
  run: runExitRounds,
};

export async function runExitRounds(
  problem: Problem,
  context: SearchContext,
  sideSearch?: SideSearch,
): Promise<Verdict> {
  context.enter('searching');
  const field = new Field(problem);
  const demands = demandsOf(problem);
  const decision = await decide(field, demands, context, { sideSearch });
  if (decision === 'impossible') return { status: 'INFEASIBLE' };
  if (decision === 'open') return { status: 'STOPPED' };
  if (demands.length === problem.rivalries.length) return { status: 'OPTIMAL', slots: decision };

  const bounds = findBounds(field, demands);
  if (isObstacle(bounds) || !new Propagation(field).narrow(bounds)) throw new Error('A bracket was refuted.');
  return maximiseWeight(
    new CandidateRivalries(field, problem.rivalries, bounds),
    decision,
    context,
    sideSearch,
  );
}
