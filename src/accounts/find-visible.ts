import type { Pool } from 'pg';
import { Prisma } from '../platform/database';
import { asId } from '../platform/ids';
import type { Caller } from './access';

type Table = 'Tournament' | 'Bracket' | 'SolveJob';

export type FindVisible<Row> = (pool: Pool, caller: Caller, id: string) => Promise<Row | null>;

/**
 * Makes a function that finds a row by its id, without its snapshot, if the caller may read its tournament. It decides
 * as `visibleTo` does. Most requests begin with one of these, so each is a prepared statement on the bare pool.
 */
export function visibleRowFinder<Row extends object>(table: Table): FindVisible<Row> {
  const columns = Object.keys(Prisma[`${table}ScalarFieldEnum`])
    .filter((column) => column !== 'snapshot')
    .map((column) => `"${column}"`);
  const text = `
    SELECT ${columns.join(', ')} FROM "${table}" found
    WHERE id = $1 AND EXISTS (
      SELECT FROM "Tournament" tournament JOIN "Membership" ON "tournamentId" = tournament.id
      WHERE tournament.id = found."${table === 'Tournament' ? 'id' : 'tournamentId'}"
        AND "deletedAt" IS NULL AND "userId" = $2
    )`;
  return async (pool, { userId }, id) => {
    const { rows } = await pool.query<Row>({
      name: `find-visible-${table}`,
      text,
      values: [asId(id), userId],
    });
    return rows.at(0) ?? null;
  };
}
