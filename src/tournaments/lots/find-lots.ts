import { visibleTo, type Caller } from '../../accounts/access';
import type { Database, Lot, Transaction } from '../../platform/database';
import { asId } from '../../platform/ids';
import { newestUnder, type Page } from '../../platform/page';

/** These two can run to megabytes. */
export const WITHOUT_TEXTS = { omit: { snapshot: true, terms: true } } as const;

export type LotRow = Omit<Lot, 'snapshot' | 'terms'>;

/** Null if there is no such lot, or the caller may not see it. */
export function findLot(db: Transaction, caller: Caller, id: string): Promise<LotRow | null> {
  return db.lot.findFirst({ where: { id: asId(id), tournament: visibleTo(caller) }, ...WITHOUT_TEXTS });
}

export function listLots(db: Database, tournamentId: string, page: Page): Promise<LotRow[]> {
  return db.lot.findMany({ ...newestUnder(page, 'tournamentId', tournamentId, {}), ...WITHOUT_TEXTS });
}
