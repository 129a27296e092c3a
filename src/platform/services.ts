import type { Pool } from 'pg';
import type { Config } from './config';
import { createDatabase, createPool, type Database } from './database';
import { Events } from './events';
import { createLog, type Log } from './log';
import { createMetrics, type Metrics } from './metrics';
import { SolveQueue } from './queue';

/** What a process shares among its parts. A function takes what it needs of these; nothing is global. */
export interface Services {
  readonly config: Config;
  readonly db: Database;
  /** The connections under `db`, for libraries that bring their own SQL. */
  readonly pool: Pool;
  readonly events: Events;
  readonly queue: SolveQueue;
  readonly log: Log;
  readonly metrics: Metrics;
}

/** Connects to a database that is already migrated. */
export async function openServices(
  config: Config,
  databaseUrl: string,
  log = createLog(config.logLevel),
): Promise<Services> {
  const queue = await SolveQueue.open(databaseUrl, config.redisUrl, log);
  const pool = createPool(databaseUrl, config.databaseConnections, log);
  const db = await createDatabase(pool).catch(async (error: unknown) => {
    await Promise.all([queue.close(), pool.end()]);
    throw error;
  });
  return { config, db, pool, events: new Events(databaseUrl, log), queue, log, metrics: createMetrics(db) };
}

export async function closeServices({ db, pool, events, queue }: Services): Promise<void> {
  await Promise.all([events.close(), queue.close(), db.$disconnect()]);
  await pool.end();
}
