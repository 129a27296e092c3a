/**
 * The baseline: the whole problem as one integer programme, as one would write it for a general solver. It has a
 * binary for each match that the predictions allow in each round, and one for each player and round that they reach.
 * Seeds, keep-apart groups and the chance goals are beyond it.
 */
import loadHighs, { type Highs, type ModelData } from 'highs';
import { countsIn } from '../src/model/play-out';
import type { Problem } from '../src/model/problem';
import type { SolveStatus } from '../src/solver/outcome';

export interface DirectResult {
  readonly status: SolveStatus;
  readonly value: number | undefined;
  /** HiGHS's own run, without loading it or building the model. */
  readonly solveMs: number;
}

interface Row {
  readonly lower: number;
  readonly upper: number;
  readonly terms: [column: number, factor: number][];
}

let loading: Promise<Highs> | undefined;

export async function solveDirectly(problem: Problem, seconds: number): Promise<DirectResult> {
  const highs = await (loading ??= loadHighs());
  const { modelStatus, objectiveSense } = highs.constants;
  return highs.withModel({ ...modelOf(problem), sense: objectiveSense.maximize }, (model): DirectResult => {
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

function modelOf(problem: Problem): ModelData {
  const { players, rounds, size, rankedByes, predictions, champion } = problem;
  const rows: Row[] = [];
  const addRow = (lower: number, upper: number, ...terms: Row['terms']): Row =>
    rows[rows.push({ lower, upper, terms }) - 1];

  // The first columns: whether a player gets through a round.
  const through = (rank: number, round: number): number => rank * rounds + round - 1;
  const gains = new Array<number>(players.length * rounds).fill(0);
  const winsRow: Row[] = [];
  const lossesRow: Row[] = [];
  for (let rank = 0; rank < players.length; rank++) {
    for (let round = 1; round <= rounds; round++) {
      const column = through(rank, round);
      const mayRest = round === 1 && players.length < size;
      winsRow[column] = addRow(mayRest ? -1 : 0, 0, [column, -1]);
      lossesRow[column] =
        round === 1 ? addRow(1, 1, [column, 1]) : addRow(0, 0, [column, 1], [through(rank, round - 1), -1]);
    }
  }
  const titles = players.map((_, rank): [number, number] => [through(rank, rounds), 1]);
  addRow(1, 1, ...titles);
  if (champion !== undefined) addRow(1, 1, titles[champion]);

  const wanted = new Map(
    problem.rivalries.map((rivalry) => [rivalry.winner * size + rivalry.loser, rivalry]),
  );
  for (let winner = 0; winner < players.length; winner++) {
    for (let loser = 0; loser < players.length; loser++) {
      if (!predictions.beats(winner, loser)) continue;
      const rivalry = wanted.get(winner * size + loser);
      const playedRow = rivalry?.required ? addRow(1, 1) : undefined;
      for (let round = Math.min(winner, loser) < rankedByes ? 2 : 1; round <= rounds; round++) {
        const counts = rivalry !== undefined && countsIn(rivalry, round);
        const column = gains.push(counts && !rivalry.required ? rivalry.weight : 0) - 1;
        winsRow[through(winner, round)].terms.push([column, 1]);
        lossesRow[through(loser, round)].terms.push([column, 1]);
        if (counts) playedRow?.terms.push([column, 1]);
      }
    }
  }
  const offset = problem.rivalries.reduce(
    (total, { required, weight }) => total + (required ? weight : 0),
    0,
  );
  return { ...binaryProgramme(gains, rows), offset };
}

function binaryProgramme(gains: readonly number[], rows: readonly Row[]): ModelData {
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
