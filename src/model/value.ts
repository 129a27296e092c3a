import type { Slots } from './bracket';
import { chanceOfAll, reachChances, rivalryChances } from './chances';
import { isPlayed, playOut, type PlayOut } from './play-out';
import { totalWeight, type Problem } from './problem';

/** What a bracket is worth under the problem's goal, whether or not it keeps the rules. */
export function valueOf(problem: Problem, slots: Slots, playedOut?: PlayOut): number {
  switch (problem.goal) {
    case 'ALL':
    case 'MAX_WEIGHT': {
      const played = playedOut ?? playOut(problem, slots);
      return totalWeight(problem.rivalries.filter((rivalry) => isPlayed(rivalry, played)));
    }
    case 'MAX_EXPECTED_WEIGHT':
      return rivalryChances(problem, slots, reachChances(problem, slots)).reduce(
        (total, chance, index) => total + chance * problem.rivalries[index].weight,
        0,
      );
    case 'MAX_CHANCE_OF_ALL':
      return chanceOfAll(problem, slots);
  }
}

/** A bound that holds for any bracket without a look at the field. */
export const plainBound = (problem: Problem): number =>
  problem.goal === 'MAX_CHANCE_OF_ALL' ? 1 : totalWeight(problem.rivalries);
