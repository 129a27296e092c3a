import { visibleTo, type Caller } from '../../accounts/access';
import { visibleRowFinder } from '../../accounts/find-visible';
import type { Bracket, Database, Tournament, Transaction } from '../../platform/database';
import { asId } from '../../platform/ids';
import { newestUnder, type Page } from '../../platform/page';

/** A snapshot can run to megabytes, so it is read only with the draw. */
export const WITHOUT_SNAPSHOT = { omit: { snapshot: true } } as const;

export type BracketRow = Omit<Bracket, 'snapshot'>;

export interface BracketFilter {
  readonly isStale?: boolean | null;
  readonly hasResults?: boolean | null;
}

export const findVisibleBracket = visibleRowFinder<BracketRow>('Bracket');

/** The same, where there may be a transaction. */
export function findBracket(db: Transaction, caller: Caller, id: string): Promise<BracketRow | null> {
  return db.bracket.findFirst({
    where: { id: asId(id), tournament: visibleTo(caller) },
    ...WITHOUT_SNAPSHOT,
  });
}

export function listBrackets(
  db: Database,
  { id, fingerprint }: Pick<Tournament, 'id' | 'fingerprint'>,
  { isStale, hasResults }: BracketFilter,
  page: Page,
): Promise<BracketRow[]> {
  const reported = { result: { not: null } };
  return db.bracket.findMany({
    ...newestUnder(page, 'tournamentId', id, {
      ...(typeof isStale === 'boolean' && { fingerprint: isStale ? { not: fingerprint } : fingerprint }),
      ...(typeof hasResults === 'boolean' && {
        matches: hasResults ? { some: reported } : { none: reported },
      }),
    }),
    ...WITHOUT_SNAPSHOT,
  });
}
