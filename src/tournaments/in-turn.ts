import { requirePermission, type Caller, type Permission } from '../accounts/access';
import { withTournamentLock } from '../accounts/lock-tournament';
import type { Database, Transaction } from '../platform/database';
import { Refusal } from '../platform/refusal';

export interface Turn {
  readonly tournamentId: string;
  readonly permission: Permission;
  /** What a stranger is told does not exist. Default: the tournament. */
  readonly what?: string;
}

/**
 * Runs a change in a transaction that holds the tournament's lock. All changes to one tournament take turns, so each
 * sees the whole of those before it, and none is lost. The caller's role is read only once it is their turn.
 */
export function inTurn<Result>(
  db: Database,
  caller: Caller,
  { tournamentId, permission, what }: Turn,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return withTournamentLock(db, tournamentId, async (tx) => {
    await requirePermission(tx, caller, tournamentId, permission, what);
    return change(tx);
  });
}

/** Refuses a change that names a version which has passed. */
export function assertVersion(what: string, version: number, expected: number | null | undefined): void {
  if ((expected ?? version) === version) return;
  throw new Refusal(
    'CONFLICT',
    `The ${what} is at version ${version}, not ${expected}. Read it again, then repeat your change if it still applies.`,
    { version },
  );
}
