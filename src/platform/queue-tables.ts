import {
  assertSchemaCompatibility,
  DEFAULT_SCHEMA,
  LATEST_SCHEMA_VERSION,
  runMigrations,
  SchemaMigrationRequiredError,
} from 'bullmq';
import type { Pool } from 'pg';
import { openPool, withConnection } from './connection';
import { reasonOf, SetupError } from './setup-error';

/** Three each for adding tickets and for taking them, and one on which a consumer listens. */
const CONNECTIONS = 7;

/** For a queue in PostgreSQL. A pool that BullMQ made itself would not pass a pooler: see connection.ts. */
export function openQueuePool(databaseUrl: string): Pool {
  // Tickets need not outlive a crash, so they need not wait for the disk.
  return openPool(databaseUrl, CONNECTIONS, { search_path: DEFAULT_SCHEMA, synchronous_commit: 'off' });
}

/** BullMQ's migrator alters a table even with nothing to do, and so would wait for the whole of a `pg_dump`. */
export function migrateQueue(databaseUrl: string): Promise<void> {
  return withConnection(databaseUrl, async (client) => {
    const version = await assertSchemaCompatibility(client).catch((error: unknown) => {
      if (error instanceof SchemaMigrationRequiredError) return 0;
      throw error;
    });
    if (version < LATEST_SCHEMA_VERSION) await runMigrations(client);
  }).catch((cause: unknown) => {
    if (cause instanceof SetupError) throw cause;
    throw new SetupError(
      `Cannot set up the queue's tables (${reasonOf(cause)}): give Marquee a database of its own, owned by its user.`,
      { cause },
    );
  });
}
