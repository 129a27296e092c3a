import type { Caller, Permission } from '../../accounts/access';
import type { Database, Transaction } from '../../platform/database';
import { announce, topics } from '../../platform/events';
import { Refusal } from '../../platform/refusal';
import { inTurn } from '../in-turn';
import { findBracket, type BracketRow } from './find-brackets';

export interface BracketTurn {
  readonly bracketId: string;
  readonly permission: Permission;
  /** What a stranger is told does not exist. Default: the bracket. */
  readonly what?: string;
}

/** Runs a change to a bracket in its tournament's turn, and tells those who follow the bracket. */
export async function changeBracket<Result>(
  db: Database,
  caller: Caller,
  { bracketId, permission, what = 'bracket' }: BracketTurn,
  change: (tx: Transaction, bracket: BracketRow) => Promise<Result>,
): Promise<Result> {
  const find = async (from: Transaction): Promise<BracketRow> => {
    const bracket = await findBracket(from, caller, bracketId);
    if (!bracket) throw Refusal.notFound(what);
    return bracket;
  };
  const { tournamentId } = await find(db);
  return inTurn(db, caller, { tournamentId, permission, what }, async (tx) => {
    // Read again: it may have changed, or gone, while this waited for its turn.
    const result = await change(tx, await find(tx));
    await announce(tx, topics.bracket(bracketId));
    return result;
  });
}
