import type { CandidateRivalries } from '../candidate-rivalries';

const NONE = -1;

/**
 * One player's most profitable run at given prices: which candidate to win at which level. It is an assignment problem,
 * solved one level after another by a longest alternating path.
 */
export class Run {
  profit = 0;
  /** The candidate at each level, or -1, as it was at the last `remember`. */
  readonly remembered: Int32Array;

  private candidates: readonly number[] = [];
  private levelCount = 0;
  private readonly candidateAt: Int32Array;
  private readonly levelOf: Int32Array;
  /** What the best path that leaves a level empty has gained, and the level that its candidate has moved to. */
  private readonly gainTo: Float64Array;
  private readonly movedTo: Int32Array;
  private readonly noise: number;

  /** `prices` has a row of heights for each player. */
  constructor(
    private readonly source: CandidateRivalries,
    private readonly prices: Float64Array,
  ) {
    const { rounds } = source.field;
    this.remembered = new Int32Array(rounds);
    this.candidateAt = new Int32Array(rounds).fill(NONE);
    this.levelOf = new Int32Array(source.all.length).fill(NONE);
    this.gainTo = new Float64Array(rounds);
    this.movedTo = new Int32Array(rounds);
    this.noise = source.heaviest * 1e-13;
  }

  start(player: number): void {
    for (let level = 0; level < this.levelCount; level++) {
      if (this.candidateAt[level] !== NONE) this.levelOf[this.candidateAt[level]] = NONE;
      this.candidateAt[level] = NONE;
    }
    this.candidates = this.source.wonBy[player];
    this.levelCount = 0;
    this.profit = 0;
  }

  /** Lets the player get through one more round. */
  extend(): void {
    const { gainTo, movedTo, candidateAt, levelOf } = this;
    const top = this.levelCount++;
    let best = 0;
    let lastLevel = top;
    let lastCandidate = NONE;
    for (let level = 0; level < top; level++) gainTo[level] = -Infinity;
    gainTo[top] = 0;
    for (let pending = 1 << top; pending !== 0;) {
      const level = 31 - Math.clz32(pending);
      pending ^= 1 << level;
      if (gainTo[level] > best) {
        best = gainTo[level];
        lastLevel = level;
        lastCandidate = NONE;
      }
      for (const candidate of this.candidates) {
        const gain = gainTo[level] + this.profitOf(candidate, level);
        const held = levelOf[candidate];
        if (held === NONE) {
          if (gain <= best) continue;
          best = gain;
          lastLevel = level;
          lastCandidate = candidate;
        } else if (
          held !== level &&
          gain - this.profitOf(candidate, held) > gainTo[held] + this.noise &&
          !this.isOnPath(held, level)
        ) {
          gainTo[held] = gain - this.profitOf(candidate, held);
          movedTo[held] = level;
          pending |= 1 << held;
        }
      }
    }

    this.profit += best;
    for (let level = lastLevel, candidate = lastCandidate; ; level = movedTo[level]) {
      const displaced = candidateAt[level];
      candidateAt[level] = candidate;
      if (candidate !== NONE) levelOf[candidate] = level;
      if (level === top) return;
      candidate = displaced;
    }
  }

  remember(): void {
    for (let level = 0; level < this.levelCount; level++) this.remembered[level] = this.candidateAt[level];
  }

  /** Only a rounding error can make a path gain by going round in a circle. */
  private isOnPath(level: number, end: number): boolean {
    for (let step = end; step !== this.levelCount - 1; step = this.movedTo[step]) {
      if (step === level) return true;
    }
    return false;
  }

  private profitOf(candidate: number, level: number): number {
    const { weight, loser, levels } = this.source.all[candidate];
    return levels & (1 << level)
      ? weight - this.prices[loser * (this.source.field.rounds + 1) + level]
      : -Infinity;
  }
}
