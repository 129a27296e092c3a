import type { Formulation } from './formulation';

export interface Split {
  readonly column: number;
  readonly isUp: boolean;
  /** How far the column had to move. */
  readonly distance: number;
}

const WHOLE = 1e-6;

/** Chooses the column to split on, by how much splitting on it has lowered the bound before. */
export class PseudoCosts {
  /** Two entries a column, down and up; the last two are over all columns. */
  private readonly drops: Float64Array;
  private readonly counts: Float64Array;

  constructor(private readonly formulation: Formulation) {
    this.drops = new Float64Array(2 * formulation.gains.length + 2).fill(1, -2);
    this.counts = new Float64Array(this.drops.length).fill(1, -2);
  }

  record({ column, isUp, distance }: Split, drop: number): void {
    if (distance < WHOLE) return;
    for (const entry of [2 * column, this.drops.length - 2]) {
      this.drops[entry + Number(isUp)] += drop / distance;
      this.counts[entry + Number(isUp)]++;
    }
  }

  /** -1 if every column is whole. Heights go first: once they are whole, the rest is a matching. */
  choose(values: Float64Array): number {
    const { firstPlay } = this.formulation;
    let [chosen, best] = [-1, -1];
    for (let column = 0; column < values.length && (column < firstPlay || chosen < 0); column++) {
      const value = values[column];
      if (value < WHOLE || value > 1 - WHOLE) continue;
      const score =
        (this.estimate(column, 0) * value + WHOLE) * (this.estimate(column, 1) * (1 - value) + WHOLE);
      if (score > best) [chosen, best] = [column, score];
    }
    return chosen;
  }

  /** The column's own record, and one observation's worth of everybody's. */
  private estimate(column: number, side: number): number {
    const overall = this.drops.length - 2 + side;
    return (
      (this.drops[2 * column + side] + this.drops[overall] / this.counts[overall]) /
      (this.counts[2 * column + side] + 1)
    );
  }
}
