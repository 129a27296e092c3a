import { assertLoggedIn, type Caller } from '../accounts/access';
import { confirmPassword } from '../accounts/confirm-password';
import { LONG_TRANSACTION } from '../accounts/lock-tournament';
import { listInWords, quote } from '../model/names';
import type { Database, Transaction } from '../platform/database';
import { announce, topics } from '../platform/events';
import { Refusal } from '../platform/refusal';
import { LOCKED, whenUnlocked } from '../platform/when-unlocked';
import { dropUnfinishedJobs, markDeleted } from './delete-tournament';

/** A tournament that was deleted then is past restoring, and the next sweep purges it. */
const LONG_AGO = new Date(0);

/**
 * Deletes an account, with the tournaments that nobody else can reach. What it did in others' tournaments stays, with
 * no name on it. Refuses if members would be left without an owner.
 */
export async function deleteAccount(db: Database, caller: Caller, password: string): Promise<void> {
  assertLoggedIn(caller, 'delete the account');
  const lockAccount = await confirmPassword(db, caller, password);
  const { userId } = caller;

  const attempt = async (tx: Transaction): Promise<void | typeof LOCKED> => {
    await lockAccount(tx);
    if (!(await lockAllOf(tx, userId))) return LOCKED;
    await markDeleted(tx, await findOwnedAlone(tx, userId), LONG_AGO);
    await dropUnfinishedJobs(tx, { requestedById: userId });
    await tx.user.delete({ where: { id: userId } });
    await announce(tx, topics.user(userId));
  };
  await whenUnlocked(() => db.$transaction(attempt, LONG_TRANSACTION));
}

/**
 * Locks an account against joining tournaments or asking for jobs, and then its tournaments. Returns whether it got
 * every lock. It waits for none, since their holders may be waiting for the account.
 */
async function lockAllOf(tx: Transaction, userId: string): Promise<boolean> {
  if ((await tx.$executeRaw`SELECT FROM "User" WHERE id = ${userId}::uuid FOR UPDATE SKIP LOCKED`) === 0) {
    return false;
  }
  const locked = await tx.$executeRaw`
    SELECT FROM "Tournament" WHERE id IN (SELECT "tournamentId" FROM "Membership" WHERE "userId" = ${userId}::uuid)
    FOR NO KEY UPDATE SKIP LOCKED`;
  return locked === (await tx.membership.count({ where: { userId } }));
}

async function findOwnedAlone(tx: Transaction, userId: string): Promise<string[]> {
  const others = { userId: { not: userId } };
  const owned = await tx.tournament.findMany({
    where: { memberships: { some: { userId, role: 'OWNER' }, none: { ...others, role: 'OWNER' } } },
    select: { id: true, name: true, deletedAt: true, _count: { select: { memberships: true } } },
  });
  const shared = owned.filter(({ deletedAt, _count }) => deletedAt === null && _count.memberships > 1);
  if (shared.length === 0) return owned.map(({ id }) => id);
  const names = listInWords(
    shared.map(({ name }) => quote(name)),
    5,
  );
  throw new Refusal(
    'CONFLICT',
    `Others use ${names}, where you are the last owner. Make another member an owner first, or delete the tournament.`,
    { tournamentIds: shared.map(({ id }) => id) },
  );
}
