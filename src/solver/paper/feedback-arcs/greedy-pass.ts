import { NONE, type Arborescence } from '../arborescence';
import { CompactHeights } from './compact-heights';
import type { Guess } from './guess';

/**
 * Algorithm 1, with Pack (Lemma 3). It finds a bracket that honours a guess, if there is one, on the assumption
 * that the stronger player wins every match that the guess does not name. Whoever the guess has lose to a weaker
 * player must be pinned. docs/algorithms.md proves that the greed never loses a bracket.
 */
export class GreedyPass {
  private readonly compact: CompactHeights;
  private readonly tree: Arborescence;
  /** By height: the players who have been dealt with and have yet to lose. */
  private readonly pool: number[][];

  constructor(private readonly guess: Guess) {
    const count = guess.parents.length;
    this.compact = new CompactHeights(guess);
    this.tree = { parents: new Int32Array(count), heights: new Uint8Array(count) };
    this.pool = Array.from({ length: guess.rounds + 1 }, () => []);
  }

  /** The tree is overwritten by the next run. */
  run(): Arborescence | undefined {
    const { compact, pool } = this;
    const { parents, heights } = this.tree;
    if (!compact.reset()) return undefined;
    parents.set(this.guess.parents);
    for (const waiting of pool) waiting.length = 0;

    for (let player = parents.length - 1; player >= 0; player--) {
      const height = compact.settle(player);
      if (height === NONE) return undefined;
      heights[player] = height;
      for (let below = 0; below < height; below++) {
        if ((compact.taken[player] >> below) & 1) continue;
        const victim = this.pack(below, player);
        if (victim === NONE) return undefined;
        parents[victim] = player;
      }
      if (parents[player] === NONE) pool[height].push(player);
    }
    return this.pack(this.guess.rounds, NONE) === NONE ? undefined : this.tree;
  }

  /** Takes from the pool a player of this height, or else makes one out of the highest that it has. */
  private pack(height: number, opponent: number): number {
    if (this.pool[height].length > 0) return this.takeOpponent(this.pool[height], opponent);
    const first = height === 0 ? NONE : this.pack(height - 1, opponent);
    const second = first === NONE ? NONE : this.pack(height - 1, first);
    if (second === NONE) return NONE;
    const winner = first < second ? first : second;
    this.tree.parents[first + second - winner] = winner;
    this.tree.heights[winner] = height;
    return winner;
  }

  /** Any of them will do, so take one for whom the assumption is true: it saves a guess later. */
  private takeOpponent(waiting: number[], opponent: number): number {
    let index = waiting.length - 1;
    while (index > 0 && opponent !== NONE && this.isUpset(waiting[index], opponent)) index--;
    const chosen = waiting[index];
    waiting[index] = waiting[waiting.length - 1];
    waiting.pop();
    return chosen;
  }

  private isUpset(a: number, b: number): boolean {
    return this.guess.predictions.beats(a, b) === a > b;
  }
}
