import type { Predictions } from '../../model/predictions';
import type { SearchContext } from '../search-context';
import { MovableRanking } from './ranking/movable-ranking';
import { UpsetBlock } from './ranking/upset-block';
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
 * comes close, and cuts the field into blocks that are independent. Each of those then gets an exact search and
 * a local one by turns, ever longer, until all are proven or time is up.
 *
 * `mostSteps` limits the length of a turn, for a caller whose result must not depend on the clock.
 */
export function fewestUpsets(
  predictions: Predictions,
  context: SearchContext,
  mostSteps = Infinity,
): FewestUpsets {
  const { ranking, upsetCount: roughCount } = roughRanking(predictions, context);
  if (context.isSpent()) return { ranking, upsetCount: roughCount, isExact: roughCount === 0 };

  const blocks = UpsetBlock.allOf(predictions, ranking);
  const isExact = (): boolean => blocks.every((block) => block.isExact);
  for (let steps = FIRST_STEPS; steps <= mostSteps && !isExact() && !context.isSpent(); steps *= 4) {
    for (const block of blocks) block.refine(steps, context);
  }

  for (const { first, players } of blocks) ranking.splice(first, players.length, ...players);
  const upsetCount = blocks.reduce((total, block) => total + block.upsetCount, 0);
  return { ranking, upsetCount, isExact: isExact() };
}

function roughRanking(predictions: Predictions, context: SearchContext): MovableRanking {
  const losses = countLosses(predictions);
  const byLosses = new MovableRanking(predictions, fewestLossesFirst(losses));
  const isBetter = byLosses.upsetCount < predictions.upsets.length;
  const movable = isBetter ? byLosses : new MovableRanking(predictions, [...losses.keys()]);
  movable.settle(() => context.isSpent());
  return movable;
}
