import type { Database, ResultChange } from '../../platform/database';
import { asId } from '../../platform/ids';
import { newestUnder, type Page } from '../../platform/page';

export interface HistoryFilter {
  readonly matchId?: string | null;
  readonly userId?: string | null;
}

export function listResultChanges(
  db: Database,
  bracketId: string,
  { matchId, userId }: HistoryFilter,
  page: Page,
): Promise<ResultChange[]> {
  return db.resultChange.findMany(
    newestUnder(page, 'bracketId', bracketId, {
      ...(typeof matchId === 'string' && { matchId: asId(matchId) }),
      ...(typeof userId === 'string' && { userId: asId(userId) }),
    }),
  );
}
