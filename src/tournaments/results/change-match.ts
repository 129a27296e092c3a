import type { Caller, Permission } from '../../accounts/access';
import type { LiveMatch } from '../../model/live/match';
import type { Database, Transaction } from '../../platform/database';
import { asId } from '../../platform/ids';
import { Refusal } from '../../platform/refusal';
import { changeBracket } from '../brackets/change-bracket';
import { loadDraws } from '../brackets/load-draws';
import { SavedDraw, type MatchRow, type MatchView } from '../brackets/saved-draw';

/** Runs a change to one match in its tournament's turn. */
export async function changeMatch(
  db: Database,
  caller: Caller,
  matchId: string,
  permission: Permission,
  change: (tx: Transaction, match: LiveMatch, saved: SavedDraw) => Promise<MatchView>,
): Promise<MatchView> {
  const found = await db.match.findUnique({ where: { id: asId(matchId) }, select: { bracketId: true } });
  if (!found) throw Refusal.notFound('match');
  const { bracketId } = found;

  return changeBracket(db, caller, { bracketId, permission, what: 'match' }, async (tx) => {
    const [saved] = await loadDraws(tx, [bracketId]);
    const match = saved.findMatch(matchId);
    if (!match) throw Refusal.notFound('match');
    return change(tx, match, saved);
  });
}

/** The match as it looks with this for its row. */
export function viewChanged(saved: SavedDraw, changed: MatchRow): MatchView {
  const matches = saved.row.matches.map((row) => (row.id === changed.id ? changed : row));
  const after = new SavedDraw({ ...saved.row, matches }, saved.drawnFor);
  return after.view(after.findMatch(changed.id)!);
}
