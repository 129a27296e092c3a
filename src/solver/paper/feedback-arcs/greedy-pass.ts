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
    this.tree = { conqueror: new Int32Array(count), height: new Int8Array(count) };
    this.pool = Array.from({ length: guess.rounds + 1 }, () => []);
  }

  /** The tree is overwritten by the next run. */
  run(): Arborescence | undefined {
    const { compact, pool } = this;
    const { conqueror } = this.tree;
    if (!compact.reset()) return undefined;
    conqueror.set(this.guess.parents);
    for (const waiting of pool) waiting.length = 0;

    for (let player = conqueror.length - 1; player >= 0; player--) {
      const height = compact.settle(player);
      if (height === NONE) return undefined;
      this.tree.height[player] = height;
      for (let below = 0; below < height; below++) {
        if ((compact.taken[player] >> below) & 1) continue;
        const victim = this.pack(below, player);
        if (victim === NONE) return undefined;
        conqueror[victim] = player;
      }
      if (conqueror[player] === NONE) pool[height].push(player);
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
    this.tree.conqueror[first + second - winner] = winner;
    this.tree.height[winner] = height;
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
