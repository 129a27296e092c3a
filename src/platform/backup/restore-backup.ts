import fs from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { DatabaseError, escapeIdentifier, type Client } from 'pg';
import { withConnection } from '../connection';
import { appliedMigrations, applyMigrations, assertKnown, readMigrations } from '../migrations';
import { reasonOf, SetupError } from '../setup-error';
import { listTables, type Table } from './list-tables';
import { damaged, readBackup, type Batch } from './read-backup';

export async function openBackupFile(file: string): Promise<Readable> {
  try {
    return (await fs.open(file)).createReadStream();
  } catch (cause) {
    throw new SetupError(`Cannot read ${file} (${reasonOf(cause)}): check its name.`, { cause });
  }
}

/**
 * Loads a backup into a database that holds no data, wholly or not at all, and returns the number of rows. The
 * tables are first made as the backup knew them, and brought up to this release with the rows in them.
 */
export async function restoreBackup(url: string, input: Readable, known = readMigrations()): Promise<number> {
  const { header, batches } = await readBackup(input);
  assertKnown('backup', header.migrations, known);
  const atBackup = known.filter(({ name }) => header.migrations.some((applied) => applied.name === name));

  return withConnection(url, async (client) => {
    await client.query('BEGIN');
    const applied = await appliedMigrations(client);
    assertKnown('database', applied, known);
    if (applied.length > atBackup.length) throw notEmpty('has tables of a later release than the backup');
    await applyMigrations(client, atBackup);
    const tables = await listTables(client);
    await lockEmpty(client, tables);

    let rows = 0;
    await withoutForeignKeys(client, async () => {
      for await (const batch of batches) rows += await insert(client, tables, batch);
    });
    await applyMigrations(client, known);
    await client.query(`COMMIT; ANALYZE ${tables.map(({ name }) => escapeIdentifier(name)).join()}`);
    return rows;
  }).catch((cause: unknown) => {
    if (!(cause instanceof DatabaseError)) throw cause;
    throw new SetupError(`PostgreSQL refused the backup (${cause.message}), and nothing was restored.`, {
      cause,
    });
  });
}

function notEmpty(reason: string): SetupError {
  return new SetupError(
    `This database ${reason}, and was left as it is: restore into a new database, or a new folder with --data-dir.`,
  );
}

async function lockEmpty(client: Client, tables: readonly Table[]): Promise<void> {
  const names = tables.map(({ name }) => escapeIdentifier(name));
  await client.query(`LOCK ${names.join()}`);
  const { rowCount } = await client.query(
    names.map((name) => `(SELECT FROM ${name} LIMIT 1)`).join(' UNION ALL '),
  );
  if (rowCount !== 0) throw notEmpty('has data in it');
}

/** Tables refer to each other in circles, so no order of loading will do. Adding the keys again checks every row. */
async function withoutForeignKeys(client: Client, load: () => Promise<void>): Promise<void> {
  const { rows } = await client.query<{ drop: string; add: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint
    WHERE contype = 'f' AND connamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())`);
  for (const { drop } of rows) await client.query(drop);
  await load();
  for (const { add } of rows) await client.query(add);
}

async function insert(
  client: Client,
  tables: readonly Table[],
  { table, columns, rows }: Batch,
): Promise<number> {
  const types = tables.find(({ name }) => name === table)?.types;
  if (!types || !columns.every((column) => Object.hasOwn(types, column))) {
    throw damaged(`its table ${JSON.stringify(table)} is not as its migrations make it`);
  }
  const values = columns.map((column, index) => `(value ->> ${index})::${types[column]}`);
  await client.query(
    `INSERT INTO ${escapeIdentifier(table)} (${columns.map(escapeIdentifier).join()})
     SELECT ${values.join()} FROM jsonb_array_elements($1)`,
    [`[${rows.join()}]`],
  );
  return rows.length;
}
