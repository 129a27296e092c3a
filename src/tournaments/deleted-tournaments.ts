import type { Caller } from '../accounts/access';
import { daysFromNow } from '../accounts/lifetime';
import { LONG_TRANSACTION, withTournamentLock } from '../accounts/lock-tournament';
import type { Database, Prisma, Tournament, Transaction } from '../platform/database';
import { asId } from '../platform/ids';
import { newestFirst, type Page } from '../platform/page';
import { Refusal } from '../platform/refusal';
import { replan } from './replan';

/** How long a deleted tournament can be restored. */
export const KEPT_DAYS = 30;

const restorableBy = ({ userId }: Caller): Prisma.TournamentWhereInput => ({
  deletedAt: { gt: daysFromNow(-KEPT_DAYS) },
  memberships: { some: { userId, role: 'OWNER' } },
});

export function listDeletedTournaments(db: Database, caller: Caller, page: Page): Promise<Tournament[]> {
  return db.tournament.findMany(newestFirst(page, restorableBy(caller)));
}

function withDeleted(
  db: Database,
  caller: Caller,
  id: string,
  change: (tx: Transaction) => Promise<unknown>,
): Promise<unknown> {
  return withTournamentLock(db, id, async (tx) => {
    const found = await tx.tournament.count({ where: { ...restorableBy(caller), id: asId(id) } });
    if (found > 0) return change(tx);
    throw new Refusal(
      'NOT_FOUND',
      'You own no deleted tournament with this id. See deletedTournaments for those that you do.',
    );
  });
}

/** Brings it back with its members, its results and its public address. */
export async function restoreTournament(db: Database, caller: Caller, id: string): Promise<void> {
  await withDeleted(
    db,
    caller,
    id,
    (tx) => tx.$executeRaw`UPDATE "Tournament" SET "deletedAt" = NULL WHERE id = ${id}::uuid`,
  );
}

/** Erases a deleted tournament now. */
export async function purgeTournament(db: Database, caller: Caller, id: string): Promise<void> {
  await withDeleted(db, caller, id, async (tx) => {
    await replan(tx);
    await tx.tournament.delete({ where: { id } });
  });
}

/** Erases the tournaments whose time is up, one to a transaction. Any number of processes may do so at once. */
export async function purgeExpiredTournaments(db: Database, signal?: AbortSignal): Promise<void> {
  const purgeOne = async (tx: Transaction): Promise<number> => {
    await replan(tx);
    return tx.$executeRaw`
      DELETE FROM "Tournament" WHERE id = (
        SELECT id FROM "Tournament" WHERE "deletedAt" <= ${daysFromNow(-KEPT_DAYS)} LIMIT 1 FOR UPDATE SKIP LOCKED
      )`;
  };
  let purged = 1;
  while (purged > 0 && !signal?.aborted) purged = await db.$transaction(purgeOne, LONG_TRANSACTION);
}
