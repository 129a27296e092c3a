import type { Highs, Model } from 'highs';
import type { SearchContext } from '../../search-context';

/** `lower ≤ Σ values[i] · x[columns[i]] ≤ upper`. */
export interface Row {
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

/** The bounds of the columns, each 0 or 1. */
export interface Box {
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
}

export interface Optimum {
  readonly values: Float64Array;
  /** No point within the rows and the present column bounds gains more. */
  readonly bound: number;
  /** What each column gains a unit, after paying the rows' prices. */
  readonly reducedGains: Float64Array;
}

/** HiGHS cannot be interrupted cheaply, so it is run for this many pivots at a time. */
const PIVOTS_AT_A_TIME = 400;

let loading: Promise<Highs> | undefined;

/** HiGHS takes longer to load than most problems take to solve, so it waits until it is needed. */
export const loadHighs = (): Promise<Highs> =>
  (loading ??= import('highs').then(({ default: load }) => load()));

/** A linear programme over columns in [0, 1], to be maximised again and again as rows and bounds change. */
export class LinearProgramme {
  /** Pivots times rows: a measure of work that does not depend on the clock. */
  work = 0;
  private readonly model: Model;
  private rows: Row[] = [];
  /** For how many solves in a row each row has had no price. */
  private idleFor: number[] = [];
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;

  constructor(
    private readonly highs: Highs,
    private readonly gains: Float64Array,
  ) {
    const numCols = gains.length;
    this.lower = new Float64Array(numCols);
    this.upper = new Float64Array(numCols).fill(1);
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      presolve: 'off',
      simplex_iteration_limit: PIVOTS_AT_A_TIME,
    });
    this.model.passModel({
      numCols,
      numRows: 0,
      colCost: gains.map((gain) => -gain),
      colLower: this.lower,
      colUpper: this.upper,
      rowLower: [],
      rowUpper: [],
      matrix: { format: 'csr', numCols, numRows: 0, starts: [0], indices: [], values: [] },
    });
  }

  get rowCount(): number {
    return this.rows.length;
  }

  addRows(rows: readonly Row[]): void {
    if (rows.length === 0) return;
    const starts = new Int32Array(rows.length + 1);
    rows.forEach((row, index) => {
      starts[index + 1] = starts[index] + row.columns.length;
      this.rows.push(row);
      this.idleFor.push(0);
    });
    this.model.addRows({
      lower: Float64Array.from(rows, ({ lower }) => lower),
      upper: Float64Array.from(rows, ({ upper }) => upper),
      matrix: {
        format: 'csr',
        numRows: rows.length,
        numCols: this.gains.length,
        starts,
        indices: Int32Array.from(rows.flatMap(({ columns }) => columns)),
        values: Float64Array.from(rows.flatMap(({ values }) => values)),
      },
    });
  }

  /** Forgets the rows from `first` on that have long been of no use. */
  dropIdleRows(first: number, patience: number): void {
    const status = this.model.getBasis().rowStatus;
    const isKept = (_: unknown, index: number): boolean =>
      index < first ||
      this.idleFor[index] < patience ||
      status[index] !== this.highs.constants.basisStatus.basic;
    const indices = this.rows.flatMap((row, index) => (isKept(row, index) ? [] : [index]));
    if (indices.length === 0) return;
    this.model.deleteRows({ kind: 'set', indices });
    this.rows = this.rows.filter(isKept);
    this.idleFor = this.idleFor.filter(isKept);
  }

  setBounds({ lower, upper }: Box): void {
    const indices: number[] = [];
    for (let column = 0; column < lower.length; column++) {
      if (lower[column] !== this.lower[column] || upper[column] !== this.upper[column]) indices.push(column);
    }
    if (indices.length === 0) return;
    this.lower.set(lower);
    this.upper.set(upper);
    const of = (bounds: Uint8Array): number[] => indices.map((column) => bounds[column]);
    this.model.changeColsBounds({ kind: 'set', indices }, of(lower), of(upper));
  }

  /** `unfinished` if the context or the work ran out first; the next call goes on from there. */
  maximise(workLimit: number, context: SearchContext): Optimum | 'infeasible' | 'unfinished' {
    const { optimal, infeasible, iterationLimit } = this.highs.constants.modelStatus;
    while (this.work < workLimit && !context.isSpent()) {
      const { modelStatus } = this.model.run();
      this.work += (20 + Number(this.model.info.get('simplex_iteration_count'))) * this.rows.length;
      if (modelStatus === optimal) return this.optimum();
      if (modelStatus === infeasible) return 'infeasible';
      // Anything else is numerical failures, which a fresh basis cures.
      if (modelStatus !== iterationLimit) this.model.clearSolver();
    }
    return 'unfinished';
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Any prices for the rows give a true bound, so it is worked out here and owes nothing to HiGHS's tolerances. */
  private optimum(): Optimum {
    const { colValue, rowDual } = this.model.getSolution();
    const reducedGains = this.gains.slice();
    let bound = 0;
    this.rows.forEach(({ columns, values, lower, upper }, index) => {
      const price = -rowDual[index];
      const side = price > 0 ? upper : lower;
      this.idleFor[index] = price === 0 ? this.idleFor[index] + 1 : 0;
      if (price === 0 || !Number.isFinite(side)) return;
      bound += price * side;
      for (let entry = 0; entry < columns.length; entry++) {
        reducedGains[columns[entry]] -= price * values[entry];
      }
    });
    reducedGains.forEach((gain, column) => (bound += gain * (gain > 0 ? this.upper : this.lower)[column]));
    return { values: colValue, bound, reducedGains };
  }
}
