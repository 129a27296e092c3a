import { listInWords } from '../model/names';
import type { Prisma, Transaction } from '../platform/database';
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
export function visibleTo({ userId }: Caller): Prisma.TournamentWhereInput {
  return { deletedAt: null, memberships: { some: { userId } } };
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
    where: {
      tournamentId_userId: { tournamentId: asId(tournamentId), userId: caller.userId },
      tournament: { deletedAt: null },
    },
    select: { role: true },
  });
  const role = membership?.role;
  assertPermits(role, permission, what);
  return role;
}

/** Refuses a caller whose token has been revoked or has expired since they showed it. Returns when it expires. */
export async function requireLiveToken(db: Transaction, caller: Caller): Promise<Date | null> {
  const token = await db.token.findUnique({ where: { id: caller.tokenId }, select: { expiresAt: true } });
  if (token && (token.expiresAt === null || token.expiresAt > new Date())) return token.expiresAt;
  throw new Refusal('UNAUTHENTICATED', 'Your token has been revoked or has expired. Log in again.');
}

/**
 * As `requireLiveToken`, for a transaction that hands out a secret. A revocation or a reset of the password either
 * comes first and stops it, or waits and then sees what it made.
 */
export async function holdToken(tx: Transaction, caller: Caller): Promise<Date | null> {
  await tx.$executeRaw`SELECT FROM "User" WHERE "id" = ${caller.userId}::uuid FOR SHARE`;
  await tx.$executeRaw`SELECT FROM "Token" WHERE "id" = ${caller.tokenId}::uuid FOR KEY SHARE`;
  return requireLiveToken(tx, caller);
}

/** If an API token could do `what`, revoking one that had leaked would not be the end of it. */
export function assertLoggedIn(caller: Caller, what: string): void {
  if (caller.tokenKind === 'LOG_IN') return;
  throw new Refusal('FORBIDDEN', `An API token cannot ${what}. Use a token from logIn.`);
}
