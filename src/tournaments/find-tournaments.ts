import { visibleTo, type Caller } from '../accounts/access';
import type { Database, Role, Tournament } from '../platform/database';
import { asId } from '../platform/ids';
import { newestFirst, type Page } from '../platform/page';

export interface TournamentFilter {
  readonly nameContains?: string | null;
  readonly role?: Role | null;
  readonly isPublished?: boolean | null;
}

export function findTournament(db: Database, caller: Caller, id: string): Promise<Tournament | null> {
  return db.tournament.findFirst({ where: { id: asId(id), ...visibleTo(caller) } });
}

export function listTournaments(
  db: Database,
  caller: Caller,
  { nameContains, role, isPublished }: TournamentFilter,
  page: Page,
): Promise<Tournament[]> {
  return db.tournament.findMany(
    newestFirst(page, {
      ...visibleTo(caller),
      ...(role && { AND: { memberships: { some: { userId: caller.userId, role } } } }),
      // Prisma passes the text on to LIKE as it is, wildcards and all.
      ...(nameContains && {
        name: { contains: nameContains.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' as const },
      }),
      ...(typeof isPublished === 'boolean' && { publication: isPublished ? { isNot: null } : { is: null } }),
    }),
  );
}
