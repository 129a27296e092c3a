import type { Wishes } from '../wishes';

const NONE = -1;

/**
 * One player's most profitable run at given prices: which wish to win at which level. It is an assignment problem,
 * solved one level after another by a longest alternating path.
 */
export class Run {
  profit = 0;
  /** The wish at each level, or -1, as it was at the last `remember`. */
  readonly remembered: Int32Array;

  private wishes: readonly number[] = [];
  private levelCount = 0;
  private readonly wishAt: Int32Array;
  private readonly levelOf: Int32Array;
  /** What the best path that leaves a level empty has gained, and the level that its wish has moved to. */
  private readonly gainTo: Float64Array;
  private readonly movedTo: Int32Array;
  private readonly noise: number;

  /** `prices` has a row of heights for each player. */
  constructor(
    private readonly source: Wishes,
    private readonly prices: Float64Array,
  ) {
    const { rounds } = source.field;
    this.remembered = new Int32Array(rounds);
    this.wishAt = new Int32Array(rounds).fill(NONE);
    this.levelOf = new Int32Array(source.all.length).fill(NONE);
    this.gainTo = new Float64Array(rounds);
    this.movedTo = new Int32Array(rounds);
    this.noise = source.heaviest * 1e-13;
  }

  start(player: number): void {
    for (let level = 0; level < this.levelCount; level++) {
      if (this.wishAt[level] !== NONE) this.levelOf[this.wishAt[level]] = NONE;
      this.wishAt[level] = NONE;
    }
    this.wishes = this.source.wonBy[player];
    this.levelCount = 0;
    this.profit = 0;
  }

  /** Lets the player get through one more round. */
  extend(): void {
    const { gainTo, movedTo, wishAt, levelOf } = this;
    const top = this.levelCount++;
    let best = 0;
    let lastLevel = top;
    let lastWish = NONE;
    for (let level = 0; level < top; level++) gainTo[level] = -Infinity;
    gainTo[top] = 0;
    for (let pending = 1 << top; pending !== 0;) {
      const level = 31 - Math.clz32(pending);
      pending ^= 1 << level;
      if (gainTo[level] > best) {
        best = gainTo[level];
        lastLevel = level;
        lastWish = NONE;
      }
      for (const wish of this.wishes) {
        const gain = gainTo[level] + this.profitOf(wish, level);
        const held = levelOf[wish];
        if (held === NONE) {
          if (gain <= best) continue;
          best = gain;
          lastLevel = level;
          lastWish = wish;
        } else if (
          held !== level &&
          gain - this.profitOf(wish, held) > gainTo[held] + this.noise &&
          !this.isOnPath(held, level)
        ) {
          gainTo[held] = gain - this.profitOf(wish, held);
          movedTo[held] = level;
          pending |= 1 << held;
        }
      }
    }

    this.profit += best;
    for (let level = lastLevel, wish = lastWish; ; level = movedTo[level]) {
      const displaced = wishAt[level];
      wishAt[level] = wish;
      if (wish !== NONE) levelOf[wish] = level;
      if (level === top) return;
      wish = displaced;
    }
  }

  remember(): void {
    for (let level = 0; level < this.levelCount; level++) this.remembered[level] = this.wishAt[level];
  }

  /** Only a rounding error can make a path gain by going round in a circle. */
  private isOnPath(level: number, end: number): boolean {
    for (let step = end; step !== this.levelCount - 1; step = this.movedTo[step]) {
      if (step === level) return true;
    }
    return false;
  }

  private profitOf(wish: number, level: number): number {
    const { weight, loser, levels } = this.source.all[wish];
    return levels & (1 << level)
      ? weight - this.prices[loser * (this.source.field.rounds + 1) + level]
      : -Infinity;
  }
}
