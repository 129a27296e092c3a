import type { Client } from 'pg';
import { LEDGER } from '../migrations';

export interface Table {
  readonly name: string;
  /** Each column's type, by the column's name. */
  readonly types: Readonly<Record<string, string>>;
}

/** The ledger goes in a backup's header, and counts of requests mean nothing a minute later. */
const LEFT_OUT = [LEDGER, 'RateLimit'];

/** The tables that a backup holds. The queue's are in another schema, and the sweep fills them again. */
export async function listTables(client: Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, json_object_agg(attname, format_type(atttypid, atttypmod) ORDER BY attnum) AS types
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
       AND relkind = 'r' AND relname <> ALL ($1) AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY relname ORDER BY relname`,
    [LEFT_OUT],
  );
  return rows;
}
