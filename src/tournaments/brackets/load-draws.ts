import type { Problem } from '../../model/problem';
import type { Transaction } from '../../platform/database';
import { memoize } from '../../platform/memoize';
import { nextSlice } from '../../platform/next-slice';
import type { Snapshot } from '../snapshot';
import { readDrawSources, weigh, type DrawSource, type SnapshotSource } from './draw-sources';
import { readDrawnFor, SavedDraw, type DrawnFor, type DrawRow } from './saved-draw';

/** Less JSON than this is read at once. */
const SMALL_CHARACTERS = 64_000;
const RULE_WEIGHT = 200;
const MEMBER_WEIGHT = 20;

async function inSlice<Result>(account: string, json: string, work: () => Result): Promise<Result> {
  if (json.length > SMALL_CHARACTERS) await nextSlice(account);
  return work();
}

const drawnFor = memoize(async ({ account, json }: SnapshotSource): Promise<DrawnFor> => {
  const snapshot = await inSlice(account, json, () => JSON.parse(json) as Snapshot);
  return inSlice(account, json, () => readDrawnFor(snapshot));
});

/** The room that rules take once they are read, and the time to judge a draw by them, as so many characters of JSON. */
function weightOf({ groups, places, preferredGroups, preferredPlaces }: Problem): number {
  const all = [...groups, ...places, ...preferredGroups, ...preferredPlaces];
  const exempt = preferredGroups.reduce((sum, group) => sum + group.exempt.length, 0);
  return all.reduce(
    (sum, { members }) => sum + RULE_WEIGHT + MEMBER_WEIGHT * members.length,
    MEMBER_WEIGHT * exempt,
  );
}

/** Plays a draw out, once for all who ask while it does not change. A new result does not read its snapshot again. */
export const playDraw = memoize(async (source: DrawSource): Promise<SavedDraw> => {
  const { account, json, snapshot } = source;
  const rules = await drawnFor(snapshot);
  if (snapshot.weight === undefined) weigh(source, weightOf(rules.problem));
  return inSlice(account, json, () => new SavedDraw(JSON.parse(json) as DrawRow, rules));
});

/** Decides no access. */
export async function loadDraws(db: Transaction, bracketIds: readonly string[]): Promise<SavedDraw[]> {
  return Promise.all((await readDrawSources(db, bracketIds)).map(playDraw));
}
