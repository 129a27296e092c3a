import { requirePermission, type Caller, type Permission } from '../accounts/access';
import { lockTournament } from '../accounts/lock-tournament';
import type { Database, Transaction } from '../platform/database';
import { Refusal } from '../platform/refusal';

/** Room for the largest import or deletion, and for those that wait behind it. */
export const LONG_TRANSACTION = { timeout: 120_000 } as const;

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
  return queued(db, tournamentId, () =>
    db.$transaction(async (tx) => {
      await lockTournament(tx, tournamentId);
      await requirePermission(tx, caller, tournamentId, permission, what);
      return change(tx);
    }, LONG_TRANSACTION),
  );
}

const queues = new WeakMap<Database, Map<string, Promise<unknown>>>();

/** Waiting for a lock takes a connection. So that one busy tournament cannot take them all, the rest wait here. */
async function queued<Result>(
  db: Database,
  tournamentId: string,
  run: () => Promise<Result>,
): Promise<Result> {
  const lastInLine = queues.get(db) ?? new Map<string, Promise<unknown>>();
  queues.set(db, lastInLine);
  const turn = (lastInLine.get(tournamentId) ?? Promise.resolve()).then(run, run);
  lastInLine.set(tournamentId, turn);
  try {
    return await turn;
  } finally {
    if (lastInLine.get(tournamentId) === turn) lastInLine.delete(tournamentId);
  }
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
