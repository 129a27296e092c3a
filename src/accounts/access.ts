import { listInWords } from '../model/names';
import type { Transaction } from '../platform/database';
import type { Role, TokenKind } from '../platform/generated/enums';
import { asId } from '../platform/ids';
import { Refusal } from '../platform/refusal';

/** Someone who has shown a valid token. */
export interface Caller {
  readonly userId: string;
  readonly tokenId: string;
  readonly tokenKind: TokenKind;
}

export type Permission = 'read' | 'report' | 'organise' | 'own';

const HOLDERS: Record<Permission, readonly Role[]> = {
  read: ['OWNER', 'ORGANISER', 'REPORTER', 'VIEWER'],
  report: ['OWNER', 'ORGANISER', 'REPORTER'],
  organise: ['OWNER', 'ORGANISER'],
  own: ['OWNER'],
};

export const permits = (role: Role, permission: Permission): boolean => HOLDERS[permission].includes(role);

/** A Prisma filter for the tournaments that the caller may read. */
export function visibleTo({ userId }: Caller): { memberships: { some: { userId: string } } } {
  return { memberships: { some: { userId } } };
}

/**
 * Refuses unless this role, or the lack of one, has the permission. To a stranger the thing that they asked for
 * (`what`: a player, a bracket) does not exist.
 */
export function assertPermits(
  role: Role | undefined,
  permission: Permission,
  what = 'tournament',
): asserts role is Role {
  if (role === undefined) throw Refusal.notFound(what);
  if (permits(role, permission)) return;
  const needed = listInWords(HOLDERS[permission], Infinity, 'or');
  throw new Refusal(
    'FORBIDDEN',
    `This needs the role ${needed}, and yours is ${role}. Ask an owner of the tournament.`,
  );
}

/** Looks up the caller's role in a tournament, and refuses as `assertPermits` does. */
export async function requirePermission(
  db: Transaction,
  caller: Caller,
  tournamentId: string,
  permission: Permission,
  what = 'tournament',
): Promise<Role> {
  const membership = await db.membership.findUnique({
    where: { tournamentId_userId: { tournamentId: asId(tournamentId), userId: caller.userId } },
    select: { role: true },
  });
  const role = membership?.role;
  assertPermits(role, permission, what);
  return role;
}
