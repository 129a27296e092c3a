import type { Caller } from '../accounts/access';
import type { Database, Transaction } from '../platform/database';
import { announce, topics } from '../platform/events';
import { assertVersion, inTurn } from './in-turn';

/** Hides a tournament from everyone, until an owner restores it or it is purged: see deleted-tournaments.ts. */
export function deleteTournament(
  db: Database,
  caller: Caller,
  tournamentId: string,
  expectedVersion?: number | null,
): Promise<void> {
  return inTurn(db, caller, { tournamentId, permission: 'own' }, async (tx) => {
    const { version } = await tx.tournament.findUniqueOrThrow({ where: { id: tournamentId } });
    assertVersion('tournament', version, expectedVersion);
    await markDeleted(tx, [tournamentId], new Date());
  });
}

/** Their invitations and unfinished jobs go for good. The caller holds the tournaments' locks. */
export async function markDeleted(tx: Transaction, tournamentIds: string[], deletedAt: Date): Promise<void> {
  const where = { tournamentId: { in: tournamentIds } };
  // A finishing worker holds its job and then needs the tournament, so the other order could deadlock with it.
  await dropUnfinishedJobs(tx, where);
  // Only this stronger lock keeps new jobs out, and one may have come just before it.
  await tx.$executeRaw`SELECT FROM "Tournament" WHERE id = ANY(${tournamentIds}::uuid[]) FOR UPDATE`;
  await dropUnfinishedJobs(tx, where);
  await tx.invitation.deleteMany({ where });
  // In SQL, so that `updatedAt` stays as it is.
  await tx.$executeRaw`
    UPDATE "Tournament" SET "deletedAt" = ${deletedAt} WHERE id = ANY(${tournamentIds}::uuid[])`;
  await announce(tx, ...tournamentIds.map(topics.tournament));
}

/** A worker that is solving one of them hears of this, and stops. */
export async function dropUnfinishedJobs(
  tx: Transaction,
  which: { tournamentId: { in: string[] } } | { requestedById: string },
): Promise<void> {
  const where = { ...which, finishedAt: null };
  const jobs = await tx.solveJob.findMany({ where, select: { id: true } });
  if (jobs.length === 0) return;
  await tx.solveJob.deleteMany({ where });
  await announce(tx, ...jobs.map(({ id }) => topics.job(id)));
}
