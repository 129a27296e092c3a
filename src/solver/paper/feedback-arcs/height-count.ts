import { NONE } from '../arborescence';
import { CompactHeights } from './compact-heights';
import type { Guess } from './guess';

/**
 * A test that holds whoever beats whom, and so can refute a guess before it is whole. Only n / 2^h players can be
 * of height h or more, and no bracket has fewer there than the compact heights do. That is so in whatever order
 * siblings are settled, as long as children come before their parent: docs/algorithms.md has the argument.
 */
export class HeightCount {
  private readonly heights: CompactHeights;
  /** How many of each player's demand children have no height yet; -1 once the player has one. */
  private readonly waiting: Int32Array;

  constructor(private readonly guess: Guess) {
    this.heights = new CompactHeights(guess);
    this.waiting = new Int32Array(guess.parents.length);
  }

  refutes(): boolean {
    const { parents, rounds } = this.guess;
    if (!this.heights.reset()) return true;
    const waiting = this.waiting.fill(0);
    for (let player = 0; player < parents.length; player++) {
      if (parents[player] !== NONE) waiting[parents[player]]++;
    }

    const atHeight = new Int32Array(rounds + 1);
    for (let start = 0; start < parents.length; start++) {
      for (let player = start; player !== NONE && waiting[player] === 0; player = parents[player]) {
        const height = this.heights.settle(player);
        if (height === NONE) return true;
        atHeight[height]++;
        waiting[player] = -1;
        if (parents[player] !== NONE) waiting[parents[player]]--;
      }
    }

    let atLeast = 0;
    for (let height = rounds; height >= 0; height--) {
      atLeast += atHeight[height];
      if (atLeast > parents.length >> height) return true;
    }
    // Whoever is left over waits in a circle of demands.
    return atLeast < parents.length;
  }
}
