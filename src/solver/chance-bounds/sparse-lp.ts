/**
 * A linear programme that is wanted only for a bound, and is too large for the simplex method: maximise a gain over
 * columns between 0 and 1. Any prices for its rows give a bound. Primal-dual hybrid gradient steps look for the best
 * (Pock and Chambolle's, with Halpern's anchor and restarts), and each costs one pass over the matrix.
 */

const TUNING = {
  /** The steps before the first restart, and how that number grows. */
  firstRun: 16,
  growth: 1.3,
};
/** Covers the rounding errors of the sums, as a share of their size. */
const MARGIN = 1e-9;

export type Term = readonly [row: number, factor: number];

export class SparseLp {
  private readonly limits: number[] = [];
  private readonly isEquation: boolean[] = [];
  private readonly gains: number[] = [];
  /** The terms, column by column. */
  private readonly starts = [0];
  private readonly rows: number[] = [];
  private readonly factors: number[] = [];

  get termCount(): number {
    return this.rows.length;
  }

  addRow(relation: '<=' | '=', limit: number): number {
    this.isEquation.push(relation === '=');
    return this.limits.push(limit) - 1;
  }

  addColumn(gain: number, terms: readonly Term[]): void {
    for (const [row, factor] of terms) {
      this.rows.push(row);
      this.factors.push(factor);
    }
    this.gains.push(gain);
    this.starts.push(this.rows.length);
  }

  /** A bound after each step, for ever. `scale` is the size of a typical gain. */
  *bounds(scale: number): Generator<number, never> {
    const [columnStrides, rowStrides] = this.strides(scale);
    const values = new Float64Array(this.gains.length);
    const prices = new Float64Array(this.limits.length);
    const used = new Float64Array(prices.length);
    for (let run = TUNING.firstRun; ; run *= TUNING.growth) {
      const anchor = { values: values.slice(), prices: prices.slice() };
      for (let step = 0; step < run; step++) {
        const pull = step + 1 < run ? 1 / (step + 2) : 0;
        const gain = this.moveValues(values, prices, used, columnStrides, anchor.values, pull);
        const worth = this.movePrices(prices, used, rowStrides, anchor.prices, pull);
        yield gain + worth + MARGIN * (gain + Math.abs(worth) + scale);
      }
    }
  }

  /** Returns all that the columns gain after paying the prices. Leaves in `used` what they are heading to take. */
  private moveValues(
    values: Float64Array,
    prices: Float64Array,
    used: Float64Array,
    strides: Float64Array,
    anchor: Float64Array,
    pull: number,
  ): number {
    const { gains, starts, rows, factors } = this;
    let total = 0;
    used.fill(0);
    for (let column = 0; column < gains.length; column++) {
      const end = starts[column + 1];
      let gain = gains[column];
      for (let term = starts[column]; term < end; term++) gain -= factors[term] * prices[rows[term]];
      if (gain > 0) total += gain;
      const next = Math.min(1, Math.max(0, values[column] + strides[column] * gain));
      const ahead = 2 * next - values[column];
      values[column] = next + pull * (anchor[column] - next);
      if (ahead === 0) continue;
      for (let term = starts[column]; term < end; term++) used[rows[term]] += factors[term] * ahead;
    }
    return total;
  }

  /** Returns what the limits were worth at the old prices. */
  private movePrices(
    prices: Float64Array,
    used: Float64Array,
    strides: Float64Array,
    anchor: Float64Array,
    pull: number,
  ): number {
    const { limits, isEquation } = this;
    let total = 0;
    for (let row = 0; row < limits.length; row++) {
      total += prices[row] * limits[row];
      const moved = prices[row] + strides[row] * (used[row] - limits[row]);
      const next = isEquation[row] ? moved : Math.max(0, moved);
      prices[row] = next + pull * (anchor[row] - next);
    }
    return total;
  }

  /** A column or row moves the more gently the more terms it has. */
  private strides(scale: number): [Float64Array, Float64Array] {
    const { starts, rows, factors } = this;
    const columnSums = new Float64Array(this.gains.length);
    const rowSums = new Float64Array(this.limits.length);
    columnSums.forEach((_, column) => {
      for (let term = starts[column]; term < starts[column + 1]; term++) {
        columnSums[column] += Math.abs(factors[term]);
        rowSums[rows[term]] += Math.abs(factors[term]);
      }
    });
    return [columnSums.map((sum) => 1 / (scale * (sum || 1))), rowSums.map((sum) => scale / (sum || 1))];
  }
}
