import type { Highs, Model } from 'highs';
import type { SearchContext } from '../../search-context';
import type { Row } from './row';

export interface Unfinished {
  /** No point within the rows and the present column bounds gains more. */
  readonly bound: number;
}

export interface Optimum extends Unfinished {
  readonly values: Float64Array;
  /** What each column gains a unit, after paying the rows' prices. */
  readonly reducedGains: Float64Array;
}

/**
 * HiGHS cannot be interrupted cheaply, so it is run for some pivots at a time. Each fresh start undoes what it does
 * against stalling, so a solve that goes on gets twice as many each time, up to about half a second's work.
 */
const FIRST_PIVOTS = 400;
const MOST_WORK_AT_A_TIME = 2 ** 24;
/** What a start costs, in pivots. */
const PIVOTS_TO_START = 20;

let loading: Promise<Highs> | undefined;

/** HiGHS threw, as it does when its memory runs out. */
export class HighsFailure extends Error {}

/** After a failure the module is in no state to go on, so the next solve loads it afresh. */
function fail(cause: unknown): never {
  loading = undefined;
  throw new HighsFailure('HiGHS failed.', { cause });
}

function guarded<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (cause) {
    return fail(cause);
  }
}

/** HiGHS takes longer to load than most problems take to solve, so it waits until it is needed. */
export const loadHighs = (): Promise<Highs> =>
  (loading ??= import('highs').then(({ default: load }) => load()).catch(fail));

/** A linear programme over columns in [0, 1], to be maximised again and again as rows and bounds change. */
export class LinearProgramme {
  /** Pivots times rows: a measure of work that does not depend on the clock. */
  work = 0;
  private readonly model: Model;
  private rows: Row[] = [];
  /** For how many solves in a row each row has had no price. */
  private idleFor: number[] = [];
  private readonly upper: Uint8Array;
  private pivots = FIRST_PIVOTS;

  constructor(
    private readonly highs: Highs,
    private readonly gains: Float64Array,
  ) {
    const numCols = gains.length;
    this.upper = new Uint8Array(numCols).fill(1);
    this.model = guarded(() => {
      const model = highs.createModel();
      // The gains break their own ties. Perturbed by HiGHS, they would have to be put right after each pause.
      model.options.set({
        output_flag: false,
        presolve: 'off',
        dual_simplex_cost_perturbation_multiplier: 0,
      });
      model.passModel({
        numCols,
        numRows: 0,
        colCost: gains.map((gain) => -gain),
        colLower: new Float64Array(numCols),
        colUpper: Float64Array.from(this.upper),
        rowLower: [],
        rowUpper: [],
        matrix: { format: 'csr', numCols, numRows: 0, starts: [0], indices: [], values: [] },
      });
      return model;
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
    const added = {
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
    } as const;
    guarded(() => this.model.addRows(added));
  }

  /** Forgets the rows from `first` on that have long been of no use. */
  dropIdleRows(first: number, patience: number): void {
    const status = guarded(() => this.model.getBasis()).rowStatus;
    const isKept = (_: unknown, index: number): boolean =>
      index < first ||
      this.idleFor[index] < patience ||
      status[index] !== this.highs.constants.basisStatus.basic;
    const indices = this.rows.flatMap((row, index) => (isKept(row, index) ? [] : [index]));
    if (indices.length === 0) return;
    guarded(() => this.model.deleteRows({ kind: 'set', indices }));
    this.rows = this.rows.filter(isKept);
    this.idleFor = this.idleFor.filter(isKept);
  }

  /** Each column's is 0 or 1. */
  setUpperBounds(upper: Uint8Array): void {
    const indices: number[] = [];
    for (let column = 0; column < upper.length; column++) {
      if (upper[column] !== this.upper[column]) indices.push(column);
    }
    if (indices.length === 0) return;
    this.upper.set(upper);
    const [lowers, uppers] = [indices.map(() => 0), indices.map((column) => upper[column])];
    guarded(() => this.model.changeColsBounds({ kind: 'set', indices }, lowers, uppers));
  }

  /** If the time or the work runs out first, there is only a bound, and the next call goes on from there. */
  maximise(workLimit: number, context: SearchContext): Optimum | Unfinished | 'infeasible' {
    const { optimal, infeasible, iterationLimit } = this.highs.constants.modelStatus;
    let hasPrices = false;
    while (this.work < workLimit && !context.isSpent()) {
      const status = this.pivot();
      hasPrices = status === iterationLimit;
      this.pivots = hasPrices ? 2 * this.pivots : FIRST_PIVOTS;
      if (status === optimal) return this.readSolution();
      if (status === infeasible) return 'infeasible';
      // Anything else is a numerical failure, which a fresh basis cures.
      if (!hasPrices) guarded(() => this.model.clearSolver());
    }
    return { bound: hasPrices ? this.readSolution().bound : Infinity };
  }

  dispose(): void {
    this.model.dispose();
  }

  private pivot(): number {
    const { model, rowCount } = this;
    this.pivots = Math.min(this.pivots, Math.ceil(MOST_WORK_AT_A_TIME / rowCount));
    return guarded(() => {
      model.options.set({ simplex_iteration_limit: this.pivots });
      const { modelStatus } = model.run();
      this.work += (PIVOTS_TO_START + Number(model.info.get('simplex_iteration_count'))) * rowCount;
      return modelStatus;
    });
  }

  /** Any prices for the rows give a true bound, so it is worked out here and owes nothing to HiGHS's tolerances. */
  private readSolution(): Optimum {
    const { colValue, rowDual } = guarded(() => this.model.getSolution());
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
    reducedGains.forEach((gain, column) => (bound += Math.max(0, gain) * this.upper[column]));
    return { values: colValue, bound, reducedGains };
  }
}
