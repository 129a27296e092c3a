import { meetingRound, type Slots } from '../../src/model/bracket';
import { roundsFor } from '../../src/model/problem';

/** How often each pair of players would meet in each round and, if asked, each player stood on each line. */
export class Tally {
  readonly draws: number;
  readonly counts: Int32Array;

  constructor(brackets: readonly Slots[], { lines = false } = {}) {
    const size = brackets[0].length;
    const rounds = roundsFor(size);
    this.draws = brackets.length;
    this.counts = new Int32Array(size * size * (rounds + 1));
    for (const slots of brackets) {
      slots.forEach((rank, slot) => {
        if (rank === null) return;
        if (lines) this.counts[rank * size + slot]++;
        slots.forEach((other, otherSlot) => {
          if (other === null || other <= rank) return;
          this.counts[(meetingRound(slot, otherSlot) * size + rank) * size + other]++;
        });
      });
    }
  }

  /** Minus the logarithm of Chernoff's bound on a count as far as this one from its chance. */
  surprise(cell: number, chance: number): number {
    const term = (count: number, share: number): number =>
      count && count * Math.log(count / this.draws / share);
    return term(this.counts[cell], chance) + term(this.draws - this.counts[cell], 1 - chance);
  }
}

export interface Difference {
  /** The largest difference between the two shares of any count. */
  readonly gap: number;
  /** The chance, at most, that fair lots have any count as surprising as the worst. */
  readonly pValue: number;
}

/** `fair` has every legal bracket once or, if it is a sample, is known to be fair. */
export function difference(seen: Tally, fair: Tally, { isSample = false } = {}): Difference {
  let [gap, worst, cells] = [0, 0, 0];
  fair.counts.forEach((count, cell) => {
    const both = count + seen.counts[cell];
    if (both === 0) return;
    cells++;
    gap = Math.max(gap, Math.abs(seen.counts[cell] / seen.draws - count / fair.draws));
    const chance = isSample ? both / (seen.draws + fair.draws) : count / fair.draws;
    worst = Math.max(worst, seen.surprise(cell, chance) + (isSample ? fair.surprise(cell, chance) : 0));
  });
  return { gap, pValue: Math.min(1, 2 * cells * Math.exp(-worst)) };
}
