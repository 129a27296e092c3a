import fs from 'node:fs';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { escapeIdentifier, type Client } from 'pg';
import { withConnection } from '../connection';
import { appliedMigrations, enterSchemaOfTables } from '../migrations';
import { codeOf, reasonOf, SetupError } from '../setup-error';
import { FORMAT, VERSION, type Line, type Row } from './backup-format';
import { listTables, type Table } from './list-tables';

/** Few, since one row may hold a snapshot of megabytes. */
const ROWS_AT_ONCE = 200;

/** Writes the database as it stood at one moment, holding nobody up. Returns the number of rows. */
export function writeBackup(url: string, output: Writable): Promise<number> {
  return withConnection(url, async (client) => {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    await enterSchemaOfTables(client);
    const migrations = await appliedMigrations(client);
    if (migrations.length === 0) {
      throw new SetupError("This database has none of Marquee's tables: check DATABASE_URL or --data-dir.");
    }

    let rows = 0;
    const encode = (line: Line): string => `${JSON.stringify(line)}\n`;
    async function* text(): AsyncGenerator<string> {
      yield encode({ format: FORMAT, version: VERSION, createdAt: new Date().toISOString(), migrations });
      for (const table of await listTables(client)) {
        yield encode({ table: table.name, columns: Object.keys(table.types) });
        for await (const batch of readRows(client, table)) {
          rows += batch.length;
          yield batch.map(encode).join('');
        }
      }
      yield encode({ rows });
    }
    await pipeline(text, createGzip(), output);
    return rows;
  });
}

/** The file appears whole or not at all, never replaces another, and is for its owner's eyes only. */
export async function writeBackupFile(url: string, file: string): Promise<number> {
  if (fs.existsSync(file)) throw new SetupError(`${file} exists already: give the backup another name.`);
  const draft = `${file}.${process.pid}.partial`;
  try {
    const fd = fs.openSync(draft, 'wx', 0o600);
    const rows = await writeBackup(url, fs.createWriteStream(draft, { fd, flush: true }));
    fs.renameSync(draft, file);
    return rows;
  } catch (cause) {
    if (!codeOf(cause)) throw cause;
    throw new SetupError(`Cannot write ${file} (${reasonOf(cause)}): mend that and try again.`, { cause });
  } finally {
    if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}

async function* readRows(client: Client, { name, types }: Table): AsyncGenerator<Row[]> {
  const columns = Object.keys(types).map((column) => `${escapeIdentifier(column)}::text`);
  await client.query(
    `DECLARE backup NO SCROLL CURSOR FOR SELECT ${columns.join()} FROM ${escapeIdentifier(name)}`,
  );
  for (;;) {
    const { rows } = await client.query<Row>({ text: `FETCH ${ROWS_AT_ONCE} FROM backup`, rowMode: 'array' });
    if (rows.length === 0) break;
    yield rows;
  }
  await client.query('CLOSE backup');
}
