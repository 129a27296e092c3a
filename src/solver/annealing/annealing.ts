/**
 * ANNEALING swaps sections of a bracket, mostly so as to bring rivals together, and takes a turn for the worse less
 * and less often as it cools. It covers every goal and rule. It can find a bracket but never show that there is
 * none, and it knows that one is the best only when its value meets a bound. docs/annealing.md has the details.
 */
import type { Algorithm } from '../algorithm';
import { Annealer } from './annealer';

export const annealing: Algorithm = {
  name: 'ANNEALING',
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
  run: (problem, context) => new Annealer(problem, context).advance(Infinity),
};
