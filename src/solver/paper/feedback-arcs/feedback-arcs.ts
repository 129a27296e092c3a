import { Predictions } from '../../../model/predictions';
import type { Problem } from '../../../model/problem';
import type { Algorithm, Verdict } from '../../algorithm';
import type { SearchContext } from '../../search-context';
import { fewestUpsets } from '../fewest-upsets';
import { byes, firstOf, rangeOfRounds } from '../objections';
import { positionsIn, upsetsUnder } from '../ranking/upsets-under';
import type { Demands } from './guess';
import { searchGuesses } from './search-guesses';

/** The upsets of any ranking will do, so it is not worth more than these steps to have the very fewest. */
const RANKING_STEPS = 2 ** 18;

/**
 * Theorem 4, with rounds given for all demands or for some. It ranks the field so that there are as few upsets as
 * it can find, k, and then guesses how they bear on the bracket and packs the rest greedily. Time n^O(k).
 */
export const feedbackArcs: Algorithm = {
  name: 'FEEDBACK_ARCS',
  covers: {
    ALL: true,
    MAX_WEIGHT: false,
    MAX_EXPECTED_WEIGHT: false,
    MAX_CHANCE_OF_ALL: false,
    rankedByes: false,
    groups: false,
    places: false,
    champion: true,
    preferredGroups: false,
    preferredPlaces: false,
  },
  limit: firstOf(byes, rangeOfRounds),

  run(problem: Problem, context: SearchContext): Verdict {
    if (problem.predictions.upsets.length === 0) return searchGuesses(problem, context);
    context.enter('ranking');
    const { ranking, upsetCount } = fewestUpsets(problem.predictions, context, RANKING_STEPS);
    if (context.isSpent()) return { status: 'STOPPED' };
    if (upsetCount === problem.predictions.upsets.length) return searchGuesses(problem, context);
    const verdict = searchGuesses(rerank(problem, ranking), context);
    if (verdict.status !== 'OPTIMAL') return verdict;
    return { status: 'OPTIMAL', slots: verdict.slots.map((position) => ranking[position!]) };
  },
};

function rerank({ rounds, predictions, rivalries, champion }: Problem, ranking: readonly number[]): Demands {
  const positions = positionsIn(ranking);
  return {
    rounds,
    predictions: new Predictions(ranking.length, upsetsUnder(predictions, ranking)),
    rivalries: rivalries.map((rivalry) => ({
      ...rivalry,
      winner: positions[rivalry.winner],
      loser: positions[rivalry.loser],
    })),
    champion: champion === undefined ? undefined : positions[champion],
  };
}
