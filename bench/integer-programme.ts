/** What the two baselines share: a programme of binaries, and HiGHS's own branch and cut on it. */
import loadHighs, { type Highs, type ModelData } from 'highs';
import type { SolveStatus } from '../src/solver/outcome';

export interface DirectResult {
  readonly status: SolveStatus;
  readonly value: number | undefined;
  /** HiGHS's own run, without loading it or building the model. */
  readonly solveMs: number;
}

export interface Row {
  readonly lower: number;
  readonly upper: number;
  readonly terms: [column: number, factor: number][];
}

let loading: Promise<Highs> | undefined;

export async function runHighs(data: ModelData, seconds: number): Promise<DirectResult> {
  const highs = await (loading ??= loadHighs());
  const { modelStatus, objectiveSense } = highs.constants;
  return highs.withModel({ ...data, sense: objectiveSense.maximize }, (model): DirectResult => {
    model.options.set({ output_flag: false, time_limit: seconds, mip_rel_gap: 0 });
    const startedAt = performance.now();
    model.run();
    const solveMs = performance.now() - startedAt;
    if (model.getModelStatus() === modelStatus.infeasible) {
      return { status: 'INFEASIBLE', value: undefined, solveMs };
    }
    const value = model.getObjectiveValue();
    if (model.getModelStatus() === modelStatus.optimal) return { status: 'OPTIMAL', value, solveMs };
    return Number.isFinite(value)
      ? { status: 'FEASIBLE', value, solveMs }
      : { status: 'UNKNOWN', value: undefined, solveMs };
  });
}

export function binaryProgramme(gains: readonly number[], rows: readonly Row[]): ModelData {
  const numCols = gains.length;
  const numRows = rows.length;
  const terms = rows.flatMap((row) => row.terms);
  const starts = [0];
  rows.forEach((row, index) => starts.push(starts[index] + row.terms.length));
  return {
    numCols,
    numRows,
    colCost: gains,
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    integrality: new Int32Array(numCols).fill(1),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    matrix: {
      format: 'csr',
      numCols,
      numRows,
      starts,
      indices: terms.map(([column]) => column),
      values: terms.map(([, factor]) => factor),
    },
  };
}
