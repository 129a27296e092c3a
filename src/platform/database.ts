import { PrismaPg } from '@prisma/adapter-pg';
import type { Pool } from 'pg';
import { openPool } from './connection';
import { PrismaClient, type Prisma } from './generated/client';
import type { Log } from './log';
import { schemaOfTables } from './migrations';

export * from './generated/client';

export type Database = PrismaClient;
/** What `db.$transaction` hands its callback. A `Database` will do wherever one is asked for. */
export type Transaction = Prisma.TransactionClient;

const TRANSACTION_MS = 60_000;

export function createPool(url: string, size: number, log: Log): Pool {
  // A process that freezes in a transaction must not hold its locks for ever.
  const pool = openPool(url, size, { idle_in_transaction_session_timeout: `${TRANSACTION_MS}` });
  pool.on('error', (err) => log.warn({ err }, 'Lost an idle connection to the database'));
  return pool;
}

export async function createDatabase(pool: Pool): Promise<Database> {
  return new PrismaClient({
    // Prisma takes no notice of the search path, and would look in `public`.
    adapter: new PrismaPg(pool, { schema: await schemaOfTables(pool) }),
    errorFormat: 'minimal',
    transactionOptions: { maxWait: 10_000, timeout: TRANSACTION_MS },
  });
}
