import type { Algorithm } from '../../algorithm';
import { byes, firstOf, rangeOfRounds, undemandedUpset } from '../objections';
import { feedbackArcs } from './feedback-arcs';
import { searchGuesses } from './search-guesses';

/**
 * The fixed-parameter algorithm. Where every upset is a demand, the loser of each already has a parent and the
 * greedy pass never misjudges a match. All that is left to guess is the round of each upset: (log n)^k passes
 * at most. It keeps the given ranking, since the upsets of another might not be demands.
 */
export const demandedUpsets: Algorithm = {
  name: 'DEMANDED_UPSETS',
  covers: feedbackArcs.covers,
  limit: firstOf(byes, rangeOfRounds, undemandedUpset),
  run: searchGuesses,
};
