import { visibleTo, type Caller } from '../accounts/access';
import { visibleRowFinder } from '../accounts/find-visible';
import type { Database, Role, Tournament } from '../platform/database';
import { newestFirst, type Page } from '../platform/page';

export interface TournamentFilter {
  readonly nameContains?: string | null;
  readonly role?: Role | null;
  readonly isPublished?: boolean | null;
}

export const findTournament = visibleRowFinder<Tournament>('Tournament');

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
