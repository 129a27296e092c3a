/**
 * A linear programme that is wanted only for a bound, and is too large for the simplex method: maximise a gain over
 * columns between 0 and 1. Any prices for its rows give a bound. Primal-dual hybrid gradient steps look for the best
 * (Pock and Chambolle's, with Halpern's anchor and restarts), and each costs one pass over the matrix.
 */

const TUNING = {
  /** The steps between two restarts: at first, how that number grows, and at most. */
  firstRun: 16,
  growth: 1.2,
  longestRun: 64,
  /** A column sits a run out if it would lose this share of a typical gain, and has no more than a trace of value. */
  hopeless: 0.005,
  trace: 1e-4,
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

  /** Ever better bounds, on the whole, each with the number of terms that it took. `scale` is a typical gain. */
  *bounds(scale: number): Generator<{ bound: number; work: number }, never> {
    const values = new Float64Array(this.gains.length);
    const prices = new Float64Array(this.limits.length);
    for (let steps = TUNING.firstRun; ; steps = Math.min(TUNING.longestRun, steps * TUNING.growth)) {
      // Most columns are far from paying. They sit a run out, which makes its steps both cheaper and longer.
      const live: number[] = [];
      let gained = 0;
      for (let column = 0; column < values.length; column++) {
        const gain = this.reducedGain(column, prices);
        gained += Math.max(0, gain);
        if (gain > -TUNING.hopeless * scale || values[column] > TUNING.trace) live.push(column);
        else values[column] = 0;
      }
      const worth = this.limits.reduce((total, limit, row) => total + limit * prices[row], 0);
      const bound = gained + worth + MARGIN * (gained + Math.abs(worth) + scale);
      const liveTerms = live.reduce(
        (total, column) => total + this.starts[column + 1] - this.starts[column],
        0,
      );
      yield { bound, work: this.rows.length + steps * (liveTerms + prices.length) };
      this.run(steps, live, values, prices, scale);
    }
  }

  private reducedGain(column: number, prices: Float64Array): number {
    const { starts, rows, factors } = this;
    let gain = this.gains[column];
    for (let term = starts[column]; term < starts[column + 1]; term++) {
      gain -= factors[term] * prices[rows[term]];
    }
    return gain;
  }

  /** Columns that pay rise, and so do the prices of rows that are overused. Both are pulled back towards the start. */
  private run(
    steps: number,
    live: readonly number[],
    values: Float64Array,
    prices: Float64Array,
    scale: number,
  ): void {
    const { starts, rows, factors, limits, isEquation } = this;
    const { columnStrides, rowStrides } = this.strides(live, scale);
    const firstValues = live.map((column) => values[column]);
    const firstPrices = prices.slice();
    const used = new Float64Array(prices.length);
    for (let step = 0; step < steps; step++) {
      const isLast = step + 1 >= steps;
      const pull = 1 / (step + 2);
      used.fill(0);
      for (let index = 0; index < live.length; index++) {
        const column = live[index];
        const moved = values[column] + columnStrides[index] * this.reducedGain(column, prices);
        const next = Math.min(1, Math.max(0, moved));
        const ahead = 2 * next - values[column];
        values[column] = isLast ? next : ahead + pull * (firstValues[index] - ahead);
        if (ahead === 0) continue;
        for (let term = starts[column]; term < starts[column + 1]; term++) {
          used[rows[term]] += factors[term] * ahead;
        }
      }
      for (let row = 0; row < prices.length; row++) {
        const moved = prices[row] + rowStrides[row] * (used[row] - limits[row]);
        const next = isEquation[row] ? moved : Math.max(0, moved);
        const ahead = 2 * next - prices[row];
        prices[row] = isLast ? next : ahead + pull * (firstPrices[row] - ahead);
      }
    }
  }

  /** A column or row moves the more gently the more terms it has. */
  private strides(
    live: readonly number[],
    scale: number,
  ): { columnStrides: number[]; rowStrides: Float64Array } {
    const { starts, rows, factors } = this;
    const rowSums = new Float64Array(this.limits.length);
    const columnStrides = live.map((column) => {
      let sum = 0;
      for (let term = starts[column]; term < starts[column + 1]; term++) {
        sum += Math.abs(factors[term]);
        rowSums[rows[term]] += Math.abs(factors[term]);
      }
      return 1 / (scale * (sum || 1));
    });
    return { columnStrides, rowStrides: rowSums.map((sum) => scale / Math.max(1, sum)) };
  }
}
