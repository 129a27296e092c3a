import type { Random } from '../random';
import type { Field } from './field';

/** The players sorted by height, to draw one of a given height. A swap keeps the number at each height. */
export class PlayersByHeight {
  private readonly players: Int32Array;
  private readonly indexOf: Int32Array;
  private readonly firstAt: Int32Array;

  constructor(field: Field, height: Int8Array) {
    this.players = new Int32Array(field.playerCount);
    this.indexOf = new Int32Array(field.playerCount);
    this.firstAt = new Int32Array(field.rounds + 2);
    for (let step = 0; step <= field.rounds; step++) {
      this.firstAt[step + 1] = this.firstAt[step] + field.countAt(step);
    }
    const next = this.firstAt.slice();
    for (let player = 0; player < field.playerCount; player++) {
      this.indexOf[player] = next[height[player]]++;
      this.players[this.indexOf[player]] = player;
    }
  }

  /** A random player with a height from `low` to `high`. */
  draw(random: Random, low: number, high: number): number {
    return this.players[this.firstAt[low] + random.below(this.firstAt[high + 1] - this.firstAt[low])];
  }

  swap(a: number, b: number): void {
    const index = this.indexOf[a];
    this.indexOf[a] = this.indexOf[b];
    this.indexOf[b] = index;
    this.players[this.indexOf[a]] = a;
    this.players[index] = b;
  }
}
