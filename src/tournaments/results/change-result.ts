import type { Caller } from '../../accounts/access';
import { plainBound } from '../../model/goals';
import { dependentResults, withWinner } from '../../model/live/dependent-results';
import { liveDraw, resultsIn } from '../../model/live/live-draw';
import type { LiveMatch, RealMatch } from '../../model/live/match';
import { worthOf } from '../../model/live/worth';
import type { Database, Transaction } from '../../platform/database';
import { Refusal } from '../../platform/refusal';
import { isPublished } from '../brackets/publishing';
import type { MatchRow, MatchView, SavedDraw } from '../brackets/saved-draw';
import { assertVersion } from '../in-turn';
import { changeMatch, viewChanged } from './change-match';
import { assertEnteredOnce, resultsConflict } from './conflicts';

export interface ResultEdit {
  readonly matchId: string;
  readonly expectedVersion?: number | null;
  readonly clearLaterResults?: boolean | null;
}

export type StoredResult = Pick<MatchRow, 'result' | 'winnerRank' | 'score'>;

export const NO_RESULT: StoredResult = { result: null, winnerRank: null, score: null };

/** The one way in which a result changes: only on the published draw, and never behind a later result's back. */
export function changeResult(
  db: Database,
  caller: Caller,
  edit: ResultEdit,
  decide: (match: LiveMatch, saved: SavedDraw) => StoredResult,
): Promise<MatchView> {
  return changeMatch(db, caller, edit.matchId, 'report', async (tx, match, saved) => {
    const { bracketId } = saved.row;
    if (!(await isPublished(tx, bracketId))) {
      throw new Refusal('CONFLICT', 'Only the published draw takes results. Publish this bracket first.');
    }
    const old = saved.matchRow(match);
    assertVersion('match', old.version, edit.expectedVersion);
    const next = decide(match, saved);
    if (next.result === old.result && next.winnerRank === old.winnerRank && next.score === old.score) {
      return saved.view(match);
    }

    const winner = next.result === null ? undefined : saved.seatOf(next.winnerRank);
    const after = withWinner(saved.draw, match, winner);
    assertEnteredOnce(saved, after);
    const later = dependentResults(saved.draw, match, winner);
    if (later.length > 0 && !edit.clearLaterResults) {
      const remedy = 'To clear them, pass clearLaterResults: true.';
      throw resultsConflict(saved, later, 'Later results depend on this one:', remedy);
    }
    for (const cleared of later) await writeResult(tx, caller, bracketId, saved.matchRow(cleared), NO_RESULT);
    await outdateRecast(tx, saved, after);
    await revalue(tx, saved, after);
    const written = await writeResult(tx, caller, bracketId, old, next);

    // What was cleared comes later, so it has no bearing on how this match looks.
    return viewChanged(saved, written);
  });
}

/** Somebody may be about to report on a match whose entrants have just changed. Their version must no longer do. */
async function outdateRecast(tx: Transaction, saved: SavedDraw, after: readonly RealMatch[]): Promise<void> {
  const recast = saved.draw.matches.filter(
    ({ state, entrants }, index) =>
      state === 'READY' && entrants.some((seat, side) => seat !== after[index].entrants[side]),
  );
  if (recast.length === 0) return;
  const ids = recast.map((match) => saved.matchRow(match).id);
  await tx.match.updateMany({ where: { id: { in: ids } }, data: { version: { increment: 1 } } });
}

/** The predictions of an amended draw start from some of its results, so its value can change with them. */
async function revalue(
  tx: Transaction,
  { draw, row }: SavedDraw,
  after: readonly RealMatch[],
): Promise<void> {
  if (draw.withdrawals.size + draw.standIns.size + draw.givenMatches.size === 0) return;
  const value = worthOf(liveDraw(draw.problem, draw.slots, resultsIn(after), draw));
  if (value === worthOf(draw)) return;
  await tx.bracket.update({ where: { id: row.bracketId }, data: { value, bound: plainBound(draw.problem) } });
}

async function writeResult(
  tx: Transaction,
  { userId }: Caller,
  bracketId: string,
  old: MatchRow,
  next: StoredResult,
): Promise<MatchRow> {
  const action = next.result === null ? 'CLEARED' : old.result === null ? 'REPORTED' : 'CORRECTED';
  await tx.resultChange.create({ data: { bracketId, matchId: old.id, userId, action, ...next } });
  const data = { ...next, version: old.version + 1 };
  await tx.match.update({ where: { id: old.id }, data });
  return { ...old, ...data };
}
