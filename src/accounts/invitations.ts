import { InputReader } from '../model/reading/input-reader';
import type { Database, Invitation, Role, Transaction } from '../platform/database';
import { asId } from '../platform/ids';
import { newestFirst, type Page } from '../platform/page';
import { Refusal } from '../platform/refusal';
import { holdToken, outranks, requirePermission, type Caller } from './access';
import { daysFromNow, readExpiry } from './lifetime';
import { withTournamentLock } from './lock-tournament';
import { hashSecret, newSecret } from './secrets';

export const INVITATION_DAYS = { usual: 7, most: 90 } as const;

/** One that an API token makes ends with that token, whether it is revoked or expires. */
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
  return withTournamentLock(db, tournamentId, async (tx) => {
    await requirePermission(tx, caller, tournamentId, 'own');
    const tokenExpiresAt = await holdToken(tx, caller);
    const lifetime =
      caller.tokenKind === 'API'
        ? {
            tokenId: caller.tokenId,
            expiresAt: new Date(Math.min(+expiresAt, +(tokenExpiresAt ?? expiresAt))),
          }
        : { expiresAt };
    const data = { tournamentId, createdById: caller.userId, role, hash, ...lifetime };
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
  return takeInvitation(db, { id: asId(id) }, Refusal.notFound('invitation'), async (tx, invitation) => {
    await requirePermission(tx, caller, invitation.tournamentId, 'own', 'invitation');
    return invitation;
  });
}

/** Deletes an open invitation in its tournament's turn, unless `use` throws. Of several who try at once, one gets it. */
async function takeInvitation<Result>(
  db: Database,
  which: { id: string } | { hash: string },
  ifMissing: Refusal,
  use: (tx: Transaction, invitation: Invitation) => Promise<Result>,
): Promise<Result> {
  const invitation = await db.invitation.findUnique({ where: { ...which, expiresAt: { gt: new Date() } } });
  if (!invitation) throw ifMissing;
  return withTournamentLock(db, invitation.tournamentId, async (tx) => {
    const { count } = await tx.invitation.deleteMany({ where: { id: invitation.id } });
    if (count === 0) throw ifMissing;
    return use(tx, invitation);
  });
}

/** A code may have been typed or pasted. */
export const hashCode = (code: string): string => hashSecret(code.trim().toLowerCase());

/** Uses up a code, unless `use` throws. */
export function spendInvitation<Result>(
  db: Database,
  code: string,
  use: (tx: Transaction, invitation: Invitation) => Promise<Result>,
): Promise<Result> {
  const ifMissing = new Refusal(
    'NOT_FOUND',
    'This code is wrong, used, revoked or expired. Ask an owner of the tournament for a new one.',
  );
  return takeInvitation(db, { hash: hashCode(code) }, ifMissing, use);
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
  return spendInvitation(db, code, async (tx, invitation) => {
    await admit(tx, caller.userId, invitation);
    return invitation.tournamentId;
  });
}
