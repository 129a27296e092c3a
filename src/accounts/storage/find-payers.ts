import type { Database, Prisma, Role } from '../../platform/database';
import { asId } from '../../platform/ids';
import { visibleTo, type Caller } from '../access';
import { hashCode } from '../invitations';

/** A match takes this many results and corrections whatever the allowance, so that an event under way can finish. */
const FREE_RESULTS = 20;

/** The parts of a change's input that say where it stores. */
export interface Target {
  readonly tournamentId?: string;
  readonly bracketId?: string;
  readonly matchId?: string;
  readonly entrantId?: string;
  readonly lotId?: string;
  /** With `role`, a member whose role is to change. */
  readonly userId?: string;
  readonly role?: Role;
  /** An invitation that the caller accepts. */
  readonly code?: string;
}

/**
 * The accounts whose storage a change adds to: a tournament's owners, whoever becomes one, or else the caller. What
 * the caller may not see has none, so the change goes on to its usual refusal.
 */
export async function findPayers(db: Database, caller: Caller, target: Target): Promise<string[]> {
  if (target.code !== undefined) {
    const makesOwner = await db.invitation.count({ where: { hash: hashCode(target.code), role: 'OWNER' } });
    return makesOwner ? [caller.userId] : [];
  }
  const tournament = tournamentOf(target);
  if (!tournament) return [caller.userId];
  if (target.userId !== undefined && target.role !== 'OWNER') return [];

  const who = target.userId === undefined ? { role: 'OWNER' as const } : { userId: asId(target.userId) };
  const members = await db.membership.findMany({
    where: { ...who, tournament: { ...tournament, ...visibleTo(caller) } },
    select: { userId: true },
  });
  return members.map(({ userId }) => userId);
}

function tournamentOf(target: Target): Prisma.TournamentWhereInput | undefined {
  const { tournamentId, bracketId, matchId, entrantId, lotId } = target;
  if (tournamentId !== undefined) return { id: asId(tournamentId) };
  if (bracketId !== undefined) return { brackets: { some: { id: asId(bracketId) } } };
  if (entrantId !== undefined) return { brackets: { some: { entrants: { some: { id: asId(entrantId) } } } } };
  if (lotId !== undefined) return { lots: { some: { id: asId(lotId) } } };
  if (matchId === undefined) return undefined;
  return { brackets: { some: { matches: { some: { id: asId(matchId), version: { gt: FREE_RESULTS } } } } } };
}
