import type { Misses } from '../../model/misses';
import type { Problem } from '../../model/problem';
import type { BracketTree } from './bracket-tree';
import { GroupPairs } from './group-pairs';
import { Strays } from './strays';

/**
 * The preferences that a tree misses, and by how much they are over an allowance. Clashes are held against it as
 * running totals, up to each round, so that putting a clash off to a later round never counts as a loss.
 */
export class Preferences {
  readonly strays: Strays;
  readonly pairs: GroupPairs;
  /** The misses beyond the allowance, each at its price. */
  excess = 0;
  /** What the swap last proposed would add to that. */
  addedExcess = 0;

  private allowance: Misses;
  private prices: readonly number[];

  /** At first it allows just what the tree misses. */
  constructor({ preferredGroups }: Problem, tree: BracketTree) {
    this.strays = new Strays(tree, (entrant, position) => tree.lines.misplacement(entrant, position));
    this.pairs = new GroupPairs(preferredGroups, tree);
    this.allowance = this.misses;
    this.prices = this.allowance.map(() => 1);
  }

  get misses(): Misses {
    return [this.strays.total, ...this.pairs.counts.subarray(1)];
  }

  get isTooMisplaced(): boolean {
    return this.strays.total > this.allowance[0];
  }

  /** `prices` has one for each number of the misses. */
  allow(allowance: Misses, prices: readonly number[] = allowance.map(() => 1)): void {
    this.allowance = allowance;
    this.prices = prices;
    this.excess = this.excessWith(0, false);
  }

  reload(): void {
    this.strays.reload();
    this.pairs.reload();
    this.excess = this.excessWith(0, false);
  }

  propose(a: number, b: number): void {
    this.pairs.propose(a, b);
    this.addedExcess = this.excessWith(this.strays.addedBy(a, b), true) - this.excess;
  }

  commit(a: number, b: number): void {
    this.strays.commit(a, b);
    this.pairs.commit(a, b);
    this.excess = this.excessWith(0, false);
  }

  private excessWith(addedStrays: number, isProposed: boolean): number {
    const { allowance, prices } = this;
    const { counts, added } = this.pairs;
    let excess = prices[0] * Math.max(0, this.strays.total + addedStrays - allowance[0]);
    // Nobody clashes in the final.
    for (let round = 1, over = 0; round < counts.length - 1; round++) {
      over += counts[round] + (isProposed ? added[round] : 0) - allowance[round];
      if (over > 0) excess += prices[round] * over;
    }
    return excess;
  }
}
