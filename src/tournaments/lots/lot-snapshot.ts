/** Runs on a thread if it is large, and what may be large is JSON text. */
import { InputError } from '../../model/input-error';
import { readDraw } from '../../model/reading/read-draw';
import { readProblem } from '../../model/reading/read-problem';
import type { DrawRow } from '../brackets/saved-draw';
import type { Snapshot } from '../snapshot';

/** The snapshot of a job that prepares a lot, with the lines of the bracket whose rivalries the lot must play. */
export function withSameRivalries(snapshotJson: string, rowJson: string): string {
  const snapshot = JSON.parse(snapshotJson) as Snapshot;
  const problem = readProblem(snapshot.problem);
  const slots = new Array<string | null>(problem.size).fill(null);
  const nameOf = new Map(snapshot.playerIds.map((id, rank) => [id, problem.players[rank].name]));
  for (const { playerId, slot } of (JSON.parse(rowJson) as DrawRow).entrants) {
    if (slot !== null) slots[slot] = nameOf.get(playerId) ?? '';
  }
  try {
    readDraw(problem, slots);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message =
      "This bracket's entrants are no longer the tournament's players. Solve again, and give that bracket.";
    throw InputError.at('sameRivalriesAs', message);
  }
  return JSON.stringify({ ...snapshot, sameRivalriesAs: slots });
}
