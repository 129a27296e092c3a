import { InputReader } from '../model/reading/input-reader';
import type { Database, Invitation, Role, Transaction } from '../platform/database';
import { asId } from '../platform/ids';
import { newestFirst, type Page } from '../platform/page';
import { Refusal } from '../platform/refusal';
import { outranks, requirePermission, type Caller } from './access';
import { daysFromNow, readExpiry } from './lifetime';
import { lockTournament } from './lock-tournament';
import { hashSecret, newSecret } from './secrets';

export const INVITATION_DAYS = { usual: 7, most: 90 } as const;

export async function createInvitation(
  db: Database,
  caller: Caller,
  input: { tournamentId: string; role: Role; expiresInDays?: number | null },
): Promise<Invitation & { code: string }> {
  const { tournamentId, role } = input;
  const reader = new InputReader();
  const expiresAt =
    readExpiry(reader, input.expiresInDays, INVITATION_DAYS.most) ?? daysFromNow(INVITATION_DAYS.usual);
  reader.finish();

  const { secret, hash } = newSecret('mqi', 16);
  return db.$transaction(async (tx) => {
    await lockTournament(tx, tournamentId);
    await requirePermission(tx, caller, tournamentId, 'own');
    const data = { tournamentId, createdById: caller.userId, role, hash, expiresAt };
    return { ...(await tx.invitation.create({ data })), code: secret };
  });
}

export async function listInvitations(
  db: Database,
  caller: Caller,
  tournamentId: string,
  page: Page,
): Promise<Invitation[]> {
  await requirePermission(db, caller, tournamentId, 'own');
  return db.invitation.findMany(newestFirst(page, { tournamentId, expiresAt: { gt: new Date() } }));
}

export function revokeInvitation(db: Database, caller: Caller, id: string): Promise<Invitation> {
  return db.$transaction(async (tx) => {
    const invitation = await takeInvitation(tx, { id: asId(id) });
    if (!invitation) throw Refusal.notFound('invitation');
    await requirePermission(tx, caller, invitation.tournamentId, 'own', 'invitation');
    return invitation;
  });
}

/** Deletes an invitation that is still open. Of several who try at once, one gets it. */
async function takeInvitation(
  tx: Transaction,
  which: { id: string } | { hash: string },
): Promise<Invitation | undefined> {
  const invitation = await tx.invitation.findUnique({ where: { ...which, expiresAt: { gt: new Date() } } });
  if (!invitation) return undefined;
  await lockTournament(tx, invitation.tournamentId);
  const { count } = await tx.invitation.deleteMany({ where: { id: invitation.id } });
  return count === 1 ? invitation : undefined;
}

/** Uses up a code, unless the transaction is rolled back. */
export async function spendInvitation(tx: Transaction, code: string): Promise<Invitation> {
  const invitation = await takeInvitation(tx, { hash: hashSecret(code.trim().toLowerCase()) });
  if (invitation) return invitation;
  throw new Refusal(
    'NOT_FOUND',
    'This code is wrong, used, revoked or expired. Ask an owner of the tournament for a new one.',
  );
}

/** Gives a user the role of a spent invitation. A member can rise by one, but never fall. */
export async function admit(
  tx: Transaction,
  userId: string,
  { tournamentId, role }: Invitation,
): Promise<void> {
  const where = { tournamentId_userId: { tournamentId, userId } };
  const member = await tx.membership.findUnique({ where });
  if (member && !outranks(role, member.role)) {
    throw new Refusal(
      'CONFLICT',
      `You already have the role ${member.role} in this tournament. The code is still good for someone else.`,
    );
  }
  await tx.membership.upsert({ where, create: { tournamentId, userId, role }, update: { role } });
}

/** Returns the id of the tournament. */
export function acceptInvitation(db: Database, caller: Caller, code: string): Promise<string> {
  return db.$transaction(async (tx) => {
    const invitation = await spendInvitation(tx, code);
    await admit(tx, caller.userId, invitation);
    return invitation.tournamentId;
  });
}
