import type { Predictions } from '../../model/predictions';
import type { Budget } from '../budget';
import { Ladder } from './ranking/ladder';
import { Tangle } from './ranking/tangle';
import { countLosses, fewestLossesFirst } from './ranking/losses';

export interface FewestUpsets {
  /** The present ranks in their new order, strongest first. A ranking that was not bettered stays as it is. */
  readonly ranking: readonly number[];
  readonly upsetCount: number;
  /** True if it is proven that no ranking has fewer. */
  readonly isExact: boolean;
}

const FIRST_STEPS = 2 ** 12;

/**
 * A minimum feedback arc set: the ranking with the fewest upsets. Ranking by losses and then moving single players
 * comes close, and cuts the field into tangles that are independent. Each of those then gets an exact search and
 * a local one by turns, ever longer, until all are proven or the budget is spent.
 *
 * `mostSteps` limits the length of a turn, for a caller whose result must not depend on the clock.
 */
export function fewestUpsets(predictions: Predictions, budget: Budget, mostSteps = Infinity): FewestUpsets {
  const { ranking, upsetCount: roughCount } = roughRanking(predictions, budget);
  if (budget.isSpent()) return { ranking, upsetCount: roughCount, isExact: roughCount === 0 };

  const tangles = Tangle.allOf(predictions, ranking);
  const isExact = (): boolean => tangles.every((tangle) => tangle.isExact);
  for (let steps = FIRST_STEPS; steps <= mostSteps && !isExact() && !budget.isSpent(); steps *= 4) {
    for (const tangle of tangles) tangle.refine(steps, budget);
  }

  for (const { first, players } of tangles) ranking.splice(first, players.length, ...players);
  const upsetCount = tangles.reduce((total, tangle) => total + tangle.upsetCount, 0);
  return { ranking, upsetCount, isExact: isExact() };
}

function roughRanking(predictions: Predictions, budget: Budget): Ladder {
  const losses = countLosses(predictions);
  const byLosses = new Ladder(predictions, fewestLossesFirst(losses));
  const isBetter = byLosses.upsetCount < predictions.upsets.length;
  const ladder = isBetter ? byLosses : new Ladder(predictions, [...losses.keys()]);
  ladder.settle(() => budget.isSpent());
  return ladder;
}
