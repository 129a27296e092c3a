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

/** Each role may do all that those after it may. */
const ROLES: readonly Role[] = ['OWNER', 'ORGANISER', 'REPORTER', 'VIEWER'];

const LEAST_ROLE: Record<Permission, Role> = {
  own: 'OWNER',
  organise: 'ORGANISER',
  report: 'REPORTER',
  read: 'VIEWER',
};

export const outranks = (role: Role, other: Role): boolean => ROLES.indexOf(role) < ROLES.indexOf(other);

export const permits = (role: Role, permission: Permission): boolean =>
  !outranks(LEAST_ROLE[permission], role);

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
  const needed = listInWords(
    ROLES.filter((each) => permits(each, permission)),
    Infinity,
    'or',
  );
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

/** For a caller who stays connected: refuses if their token has since been revoked or has expired. */
export async function requireLiveToken(db: Transaction, caller: Caller): Promise<void> {
  const token = await db.token.findUnique({ where: { id: caller.tokenId }, select: { expiresAt: true } });
  if (token && (token.expiresAt === null || token.expiresAt > new Date())) return;
  throw new Refusal('UNAUTHENTICATED', 'Your token has been revoked or has expired. Log in again.');
}
