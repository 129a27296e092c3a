/**
 * The baseline: the whole problem as one integer programme, as one would write it for a general solver. It has a
 * binary for each match that the predictions allow in each round, and one for each player and round that they reach.
 * Seeds, lines and keep-apart groups are beyond it, and need section-model.ts.
 */
import type { ModelData } from 'highs';
import { countsIn } from '../src/model/play-out';
import type { Problem } from '../src/model/problem';
import { binaryProgramme, runHighs, type DirectResult, type Row } from './integer-programme';

export const solveDirectly = (problem: Problem, seconds: number): Promise<DirectResult> =>
  runHighs(modelOf(problem), seconds);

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
