import type { Transaction } from '../../platform/database';
import { memoize } from '../../platform/memoize';
import { nextSlice } from '../../platform/next-slice';
import type { Snapshot } from '../snapshot';
import { readDrawSources, type DrawSource, type SnapshotSource } from './draw-sources';
import { readDrawnFor, SavedDraw, type DrawnFor, type DrawRow } from './saved-draw';

/** Less JSON than this is read at once. */
const SMALL_CHARACTERS = 64_000;

async function inSlice<Result>(account: string, json: string, work: () => Result): Promise<Result> {
  if (json.length > SMALL_CHARACTERS) await nextSlice(account);
  return work();
}

const drawnFor = memoize(async ({ account, json }: SnapshotSource): Promise<DrawnFor> => {
  const snapshot = await inSlice(account, json, () => JSON.parse(json) as Snapshot);
  return inSlice(account, json, () => readDrawnFor(snapshot));
});

/** Plays a draw out, once for all who ask while it does not change. A new result does not read its snapshot again. */
export const playDraw = memoize(async ({ account, json, snapshot }: DrawSource): Promise<SavedDraw> => {
  const rules = await drawnFor(snapshot);
  return inSlice(account, json, () => new SavedDraw(JSON.parse(json) as DrawRow, rules));
});

/** Decides no access. */
export async function loadDraws(db: Transaction, bracketIds: readonly string[]): Promise<SavedDraw[]> {
  return Promise.all((await readDrawSources(db, bracketIds)).map(playDraw));
}
