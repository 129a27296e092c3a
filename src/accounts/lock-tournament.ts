import type { Database, Transaction } from '../platform/database';
import { FairQueue } from '../platform/fair-queue';
import { asId } from '../platform/ids';
import { memoize } from '../platform/memoize';
import { LOCKED, whenUnlocked } from '../platform/when-unlocked';

/** Room for the largest import or deletion. */
export const LONG_TRANSACTION = { timeout: 120_000 } as const;

/** One line for each tournament, so that a process asks for its lock once at a time, and in order. */
const linesOf = memoize<Database, FairQueue>(() => new FairQueue({ slotsEach: 1 }));

/**
 * Changes to a tournament, its members and its invitations take turns, and read roles only once it is their turn.
 * Otherwise two owners could each remove the other, or one could invite themselves back while being removed.
 * None holds a connection while it waits.
 */
export function withTournamentLock<Result>(
  db: Database,
  tournamentId: string,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const id = asId(tournamentId);
  const attempt = (): Promise<Result | typeof LOCKED> =>
    db.$transaction(async (tx) => {
      const locked =
        await tx.$executeRaw`SELECT FROM "Tournament" WHERE id = ${id}::uuid FOR NO KEY UPDATE SKIP LOCKED`;
      return locked === 0 && (await tx.tournament.count({ where: { id } })) > 0 ? LOCKED : change(tx);
    }, LONG_TRANSACTION);
  return linesOf(db).run(tournamentId, () => whenUnlocked(attempt));
}
