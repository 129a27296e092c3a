import type { Database, Membership, Role, Transaction } from '../platform/database';
import { announce, topics } from '../platform/events';
import { asId } from '../platform/ids';
import type { Page } from '../platform/page';
import { Refusal } from '../platform/refusal';
import { requirePermission, type Caller } from './access';
import { withTournamentLock } from './lock-tournament';

export interface MemberKey {
  readonly tournamentId: string;
  readonly userId: string;
}

export type Member = Membership & { readonly user: { id: string; name: string } };

/** Members see each other's names, and never their addresses. */
const include = { user: { select: { id: true, name: true } } } as const;

/** In the order in which their accounts were made. */
export function listMembers(db: Database, tournamentId: string, page: Page): Promise<Member[]> {
  return db.membership.findMany({
    where: { tournamentId, userId: { gt: page.after } },
    orderBy: { userId: 'asc' },
    take: page.take,
    include,
  });
}

async function findMember(tx: Transaction, { tournamentId, userId }: MemberKey): Promise<Membership> {
  const member = await tx.membership.findFirst({ where: { tournamentId, userId: asId(userId) } });
  if (!member) throw Refusal.notFound('member');
  return member;
}

/** An owner may step down only if another remains, and their open invitations go with their right to invite. */
async function stepDown(tx: Transaction, { tournamentId, userId, role }: Membership): Promise<void> {
  if (role !== 'OWNER') return;
  if ((await tx.membership.count({ where: { tournamentId, role: 'OWNER' } })) === 1) {
    throw new Refusal(
      'CONFLICT',
      'The last owner cannot leave or step down. Make another member an owner first, or delete the tournament.',
    );
  }
  await tx.invitation.deleteMany({ where: { tournamentId, createdById: userId } });
}

export function changeMemberRole(
  db: Database,
  caller: Caller,
  input: MemberKey & { role: Role },
): Promise<Member> {
  const { tournamentId, userId, role } = input;
  return withTournamentLock(db, tournamentId, async (tx) => {
    await requirePermission(tx, caller, tournamentId, 'own');
    const member = await findMember(tx, input);
    if (role !== 'OWNER') await stepDown(tx, member);
    await announce(tx, topics.user(userId));
    return tx.membership.update({
      where: { tournamentId_userId: { tournamentId, userId } },
      data: { role },
      include,
    });
  });
}

/** Owners may remove anyone, and anyone may leave. */
export function removeMember(db: Database, caller: Caller, key: MemberKey): Promise<Member> {
  const { tournamentId, userId } = key;
  return withTournamentLock(db, tournamentId, async (tx) => {
    await requirePermission(tx, caller, tournamentId, userId === caller.userId ? 'read' : 'own');
    await stepDown(tx, await findMember(tx, key));
    await announce(tx, topics.user(userId));
    return tx.membership.delete({ where: { tournamentId_userId: { tournamentId, userId } }, include });
  });
}
