import type { Rivalry } from '../../model/problem';
import type { Random } from '../random';

/** A chance goal, kept up to date as the tree changes. */
export interface ChanceObjective {
  /** What the search climbs. It is exact just after `reload`. */
  readonly score: number;
  /** What makes the goal's value 0 whatever the score. The search counts these as it does broken rules. */
  readonly zeroFactors: number;
  /** The work so far, in steps of about the cost of a swap under the predictions. */
  readonly steps: number;
  /** The size of the changes in the score that shape the bracket: the unit of temperature. */
  scale(): number;
  /** Starts afresh from the tree. From now on, sections above the level `horizon` may be estimated. */
  reload(horizon: number): void;
  /** The rivalry to aim the next swap at. */
  pickRivalry(random: Random): Rivalry;
  /** Follows a swap, for the tree to make next, if it gains `least` or more with `penalty` off for each new zero factor. */
  attempt(a: number, b: number, least: number, penalty: number): boolean;
}

/** How many pairs of players cost as much as one step. */
export const PAIRS_PER_STEP = 128;
