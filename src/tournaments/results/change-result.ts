import type { Caller } from '../../accounts/access';
import { dependentResults } from '../../model/live/dependent-results';
import { stageName, type LiveMatch } from '../../model/live/match';
import { listInWords, quote } from '../../model/names';
import type { Database, Transaction } from '../../platform/database';
import { asId } from '../../platform/ids';
import { Refusal } from '../../platform/refusal';
import { changeBracket } from '../brackets/change-bracket';
import { loadDraws } from '../brackets/load-draws';
import { isPublished } from '../brackets/publishing';
import { SavedDraw, type MatchRow, type MatchView } from '../brackets/saved-draw';
import { assertVersion } from '../in-turn';

export interface ResultEdit {
  readonly matchId: string;
  readonly expectedVersion?: number | null;
  readonly clearLaterResults?: boolean | null;
}

export type StoredResult = Pick<MatchRow, 'result' | 'winnerRank' | 'score'>;

export const NO_RESULT: StoredResult = { result: null, winnerRank: null, score: null };

/** The one way in which a result changes: only on the published draw, and never behind a later result's back. */
export async function changeResult(
  db: Database,
  caller: Caller,
  edit: ResultEdit,
  decide: (match: LiveMatch, saved: SavedDraw) => StoredResult,
): Promise<MatchView> {
  const found = await db.match.findUnique({ where: { id: asId(edit.matchId) }, select: { bracketId: true } });
  if (!found) throw Refusal.notFound('match');
  const { bracketId } = found;

  return changeBracket(db, caller, { bracketId, permission: 'report', what: 'match' }, async (tx) => {
    const [saved] = await loadDraws(tx, [bracketId]);
    const match = saved.findMatch(edit.matchId);
    if (!match) throw Refusal.notFound('match');
    if (!(await isPublished(tx, bracketId))) {
      throw new Refusal('CONFLICT', 'Only the published draw takes results. Publish this bracket first.');
    }
    const old = saved.matchRow(match);
    assertVersion('match', old.version, edit.expectedVersion);
    const next = decide(match, saved);
    if (next.result === old.result && next.winnerRank === old.winnerRank && next.score === old.score) {
      return saved.view(match);
    }

    const winner = next.result === null ? undefined : next.winnerRank === null ? null : next.winnerRank - 1;
    const later = dependentResults(saved.draw, match, winner);
    if (later.length > 0 && !edit.clearLaterResults) throw laterResultsConflict(saved, later);
    for (const cleared of later) await writeResult(tx, caller, bracketId, saved.matchRow(cleared), NO_RESULT);
    const written = await writeResult(tx, caller, bracketId, old, next);

    // What was cleared comes later, so it has no bearing on how this match looks.
    const matches = saved.row.matches.map((row) => (row === old ? written : row));
    const after = new SavedDraw({ ...saved.row, matches }, saved.drawnFor);
    return after.view(after.findMatch(edit.matchId)!);
  });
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
  return tx.match.update({ where: { id: old.id }, data: { ...next, version: old.version + 1 } });
}

function laterResultsConflict(saved: SavedDraw, later: readonly LiveMatch[]): Refusal {
  const described = later.map((match) => {
    const pair = match.entrants.map((seat) => quote(saved.entrant(seat)!.name)).join(' v ');
    return `${pair} (${stageName(match, saved.draw.problem.rounds)})`;
  });
  return new Refusal(
    'CONFLICT',
    `Later results depend on this one: ${listInWords(described)}. To clear them, pass clearLaterResults: true.`,
    { matchIds: later.map((match) => saved.matchRow(match).id) },
  );
}
