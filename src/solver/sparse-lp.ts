/**
 * A linear programme that is wanted only for a bound: maximise a gain over columns between 0 and 1. Any prices for
 * its rows give one. Primal-dual hybrid gradient steps look for the best (Pock and Chambolle's, with Halpern's anchor,
 * reflection and restarts). A step is one pass over the terms, so it comes close long before the simplex method would.
 */

const TUNING = {
  /** The steps between two restarts: at first, how that number grows, and at most. */
  firstRun: 16,
  growth: 1.2,
  longestRun: 64,
  /** A column sits a run out if it would lose this share of a typical gain, and has no more than a trace of value. */
  hopeless: 0.01,
  trace: 1e-4,
};
/** Covers the rounding errors of the sums, as a share of their size. */
const MARGIN = 1e-9;

/** A row's term names a column, and a column's term a row. */
export type Term = readonly [index: number, factor: number];

export class SparseLp {
  /** By column and by row: near to a solution, and to the best prices. */
  values = new Float64Array(0);
  prices = new Float64Array(0);
  /** The terms that have been passed over so far. */
  work = 0;

  private readonly gains: number[] = [];
  private readonly limits: number[] = [];
  private readonly isEquation: boolean[] = [];
  private readonly terms = { rows: [] as number[], columns: [] as number[], factors: [] as number[] };
  /** The terms again, column by column. */
  private starts = new Int32Array(1);
  private rows = new Int32Array(0);
  private factors = new Float64Array(0);
  private runLength = TUNING.firstRun;

  /** `scale` is the size of a typical gain. */
  constructor(private readonly scale: number) {}

  addRow(relation: '<=' | '=', limit: number, terms: readonly Term[] = []): number {
    for (const [column, factor] of terms) this.addTerm(this.limits.length, column, factor);
    this.isEquation.push(relation === '=');
    return this.limits.push(limit) - 1;
  }

  addColumn(gain: number, terms: readonly Term[] = []): void {
    for (const [row, factor] of terms) this.addTerm(row, this.gains.length, factor);
    this.gains.push(gain);
  }

  /** Makes one run of steps, and returns the bound at the new prices. On the whole, those fall. */
  improve(): number {
    const { gains, scale } = this;
    if (this.values.length < gains.length || this.prices.length < this.limits.length) this.sortTerms();
    // Most columns are far from paying. To leave them out makes the steps both cheaper and longer.
    const live: number[] = [];
    for (let column = 0; column < gains.length; column++) {
      const isLive =
        this.values[column] > TUNING.trace || this.reducedGain(column) > -TUNING.hopeless * scale;
      if (isLive) live.push(column);
      else this.values[column] = 0;
    }
    this.run(live, Math.round(this.runLength));
    this.runLength = Math.min(TUNING.longestRun, this.runLength * TUNING.growth);
    this.work += 2 * this.rows.length;

    const gained = gains.reduce((total, _, column) => total + Math.max(0, this.reducedGain(column)), 0);
    const worth = this.limits.reduce((total, limit, row) => total + limit * this.prices[row], 0);
    return gained + worth + MARGIN * (gained + Math.abs(worth) + scale);
  }

  /** What a column gains after paying the prices. If that is a loss, the bound falls by it where the column is 1. */
  reducedGain(column: number): number {
    const { starts, rows, factors, prices } = this;
    let gain = this.gains[column];
    for (let term = starts[column]; term < starts[column + 1]; term++) {
      gain -= factors[term] * prices[rows[term]];
    }
    return gain;
  }

  private addTerm(row: number, column: number, factor: number): void {
    this.terms.rows.push(row);
    this.terms.columns.push(column);
    this.terms.factors.push(factor);
  }

  private sortTerms(): void {
    const { rows, columns, factors } = this.terms;
    const starts = new Int32Array(this.gains.length + 1);
    for (const column of columns) starts[column]++;
    for (let column = 1; column < starts.length; column++) starts[column] += starts[column - 1];
    this.starts = starts;
    this.rows = new Int32Array(rows.length);
    this.factors = new Float64Array(rows.length);
    columns.forEach((column, term) => {
      starts[column]--;
      this.rows[starts[column]] = rows[term];
      this.factors[starts[column]] = factors[term];
    });
    this.values = lengthened(this.values, this.gains.length);
    this.prices = lengthened(this.prices, this.limits.length);
  }

  /** Columns that pay rise, and so do the prices of rows that are overused. Both are pulled back towards the start. */
  private run(live: readonly number[], steps: number): void {
    const { starts, rows, factors, limits, isEquation, values, prices } = this;
    const { columnStrides, rowStrides, termCount } = this.strides(live);
    const firstValues = Float64Array.from(live, (column) => values[column]);
    const firstPrices = prices.slice();
    const used = new Float64Array(prices.length);
    this.work += steps * (termCount + prices.length);
    for (let step = 0; step < steps; step++) {
      const isLast = step === steps - 1;
      const pull = 1 / (step + 2);
      used.fill(0);
      for (let index = 0; index < live.length; index++) {
        const column = live[index];
        const moved = values[column] + columnStrides[index] * this.reducedGain(column);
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
  private strides(live: readonly number[]): {
    columnStrides: Float64Array;
    rowStrides: Float64Array;
    termCount: number;
  } {
    const { starts, rows, factors, scale } = this;
    const rowSums = new Float64Array(this.limits.length);
    let termCount = 0;
    const columnStrides = Float64Array.from(live, (column) => {
      let sum = 0;
      for (let term = starts[column]; term < starts[column + 1]; term++, termCount++) {
        sum += Math.abs(factors[term]);
        rowSums[rows[term]] += Math.abs(factors[term]);
      }
      return 1 / (scale * (sum || 1));
    });
    return { columnStrides, rowStrides: rowSums.map((sum) => scale / Math.max(1, sum)), termCount };
  }
}

function lengthened(numbers: Float64Array, length: number): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(length);
  longer.set(numbers);
  return longer;
}
