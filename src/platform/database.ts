import { PrismaPg } from '@prisma/adapter-pg';
import { Pool } from 'pg';
import { connectionOptions } from './connection';
import { PrismaClient, type Prisma } from './generated/client';
import type { Log } from './log';

export * from './generated/client';

export type Database = PrismaClient;
/** What `db.$transaction` hands its callback. A `Database` will do wherever one is asked for. */
export type Transaction = Prisma.TransactionClient;

const TRANSACTION_MS = 60_000;

export function createPool(url: string, size: number, log: Log): Pool {
  const pool = new Pool({
    // A process that freezes in a transaction must not hold its locks for ever.
    ...connectionOptions(url, `idle_in_transaction_session_timeout=${TRANSACTION_MS}`),
    max: size,
    idleTimeoutMillis: 60_000,
  });
  pool.on('error', (err) => log.warn({ err }, 'Lost an idle connection to the database'));
  // A connection that drops while it is lent out fails its query; unheard, it would end the process too.
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

export function createDatabase(pool: Pool): Database {
  return new PrismaClient({
    adapter: new PrismaPg(pool),
    errorFormat: 'minimal',
    transactionOptions: { maxWait: 10_000, timeout: TRANSACTION_MS },
  });
}
