/** Runs on a thread. A draw comes as its two JSON texts. */
import { isBracket } from '../../model/broken-rules';
import { isRated, roundsFor } from '../../model/problem';
import { compareWithLots, type Comparison } from '../../solver/lot/compare-with-lots';
import { readDrawnFor, SavedDraw, type DrawRow } from '../brackets/saved-draw';
import type { DrawSnapshot } from '../snapshot';

/** Null without ratings, and where amendments have left a draw that no lot of its players could have given. */
export async function compareSavedDraw(
  snapshotJson: string,
  rowJson: string,
  seconds: number,
): Promise<Comparison | null> {
  const drawnFor = readDrawnFor(JSON.parse(snapshotJson) as DrawSnapshot);
  const { slots, standIns, redrawnAfter } = new SavedDraw(JSON.parse(rowJson) as DrawRow, drawnFor).draw;
  const { problem } = drawnFor;
  const isPlain =
    standIns.size === 0 && !redrawnAfter && problem.rounds === roundsFor(problem.players.length);
  if (!isPlain || !isRated(problem) || !isBracket(problem, slots)) return null;
  return compareWithLots(problem, slots, seconds);
}
