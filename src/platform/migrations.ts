import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Client, Pool } from 'pg';
import { withConnection } from './connection';
import { packagePath } from './package-path';
import { reasonOf, SetupError } from './setup-error';

// The ledger and the lock are Prisma Migrate's own, so its tools and ours can be used on one database.
export const LEDGER = '_prisma_migrations';
const LOCK = 72707369;

export interface Migration {
  readonly name: string;
  readonly sql: string;
  readonly checksum: string;
}

export type AppliedMigration = Pick<Migration, 'name' | 'checksum'>;

/** This release's migrations, oldest first. */
export function readMigrations(): Migration[] {
  const folder = packagePath('prisma/migrations');
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? [entry.name] : []))
    .sort()
    .map((name) => {
      // Git may have given the file other line ends, which must not change its checksum.
      const sql = fs.readFileSync(path.join(folder, name, 'migration.sql'), 'utf8').replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

/** Brings a database up to this release, wholly or not at all. Any number of processes may try at once. */
export async function migrate(url: string, migrations = readMigrations()): Promise<void> {
  await withConnection(url, async (client) => {
    try {
      await client.query('BEGIN');
      await applyMigrations(client, migrations);
      await client.query('COMMIT');
    } catch (cause) {
      if (cause instanceof SetupError) throw cause;
      throw new SetupError(
        `Cannot set up Marquee's tables (${reasonOf(cause)}), and nothing was changed: give Marquee a database of its own, owned by its user.`,
        { cause },
      );
    }
  });
}

/** Applies those of `migrations` that the database lacks, in the caller's transaction. */
export async function applyMigrations(client: Client, migrations: readonly Migration[]): Promise<void> {
  await client.query('SELECT pg_advisory_xact_lock($1)', [LOCK]);
  await assertUnicode(client);
  await enterSchemaOfTables(client);
  const applied = await appliedMigrations(client);
  assertKnown('database', applied, migrations);
  if (applied.length === 0) await createLedger(client);
  for (const { name, sql, checksum } of migrations) {
    if (applied.some((done) => done.name === name)) continue;
    await client.query(sql);
    await client.query(
      `INSERT INTO ${LEDGER} (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
  }
}

/** The schema on the search path that has Marquee's tables, or else the one in which they would be made. */
export async function schemaOfTables(client: Client | Pool): Promise<string> {
  const { rows } = await client.query<{ name: string | null }>(
    `SELECT coalesce(
       (SELECT nspname FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
        WHERE pg_class.oid = to_regclass($1)),
       current_schema()) AS name`,
    [LEDGER],
  );
  if (rows[0].name !== null) return rows[0].name;
  throw new SetupError(
    "No schema on the search_path of Marquee's user exists and is open to that user: create one, or change the search_path.",
  );
}

/** For the rest of the transaction, new tables go beside the others even if another schema now comes first. */
export async function enterSchemaOfTables(client: Client): Promise<void> {
  await client.query("SELECT set_config('search_path', quote_ident($1), true)", [
    await schemaOfTables(client),
  ]);
}

export async function appliedMigrations(client: Client): Promise<AppliedMigration[]> {
  const ledger = await client.query('SELECT WHERE to_regclass($1) IS NOT NULL', [LEDGER]);
  if (ledger.rowCount === 0) return [];
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM ${LEDGER}
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY 1`,
  );
  return rows;
}

/** Refuses data whose shape this release does not know. */
export function assertKnown(
  what: 'database' | 'backup',
  applied: readonly AppliedMigration[],
  known: readonly Migration[],
): void {
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name);
    if (ours?.checksum === checksum) continue;
    throw new SetupError(
      ours
        ? `This ${what} has another version of the migration ${name}, and was left as it is: use the release of Marquee that wrote it.`
        : `This ${what} was written by a newer release of Marquee (it has the migration ${name}), and was left as it is: upgrade Marquee.`,
    );
  }
}

async function assertUnicode(client: Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding');
  const [{ server_encoding: encoding }] = rows;
  // SQL_ASCII stores bytes as they come, so it loses nothing.
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return;
  throw new SetupError(
    `This database is in ${encoding}, which cannot hold every player's name: create one with ENCODING 'UTF8'.`,
  );
}

async function createLedger(client: Client): Promise<void> {
  await client.query(`
    CREATE TABLE IF NOT EXISTS ${LEDGER} (
      id varchar(36) PRIMARY KEY,
      checksum varchar(64) NOT NULL,
      finished_at timestamptz,
      migration_name varchar(255) NOT NULL,
      logs text,
      rolled_back_at timestamptz,
      started_at timestamptz NOT NULL DEFAULT now(),
      applied_steps_count integer NOT NULL DEFAULT 0
    )`);
}
