import type { Database, Transaction } from '../platform/database';
import { asId } from '../platform/ids';

/** Room for the largest import or deletion, and for those that wait behind it. */
export const LONG_TRANSACTION = { timeout: 120_000 } as const;

/**
 * Changes to a tournament, its members and its invitations take turns, and read roles only once it is their turn.
 * Otherwise two owners could each remove the other, or one could invite themselves back while being removed.
 */
export function withTournamentLock<Result>(
  db: Database,
  tournamentId: string,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return queued(db, tournamentId, () =>
    db.$transaction(async (tx) => {
      await tx.$executeRaw`SELECT FROM "Tournament" WHERE "id" = ${asId(tournamentId)}::uuid FOR NO KEY UPDATE`;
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
