/** Marquee on a PostgreSQL that is not set up as the embedded one is. */
import { once } from 'node:events';
import net from 'node:net';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { restoreBackup } from '../../src/platform/backup/restore-backup';
import { writeBackup } from '../../src/platform/backup/write-backup';
import { withConnection } from '../../src/platform/connection';
import { migrate, readMigrations } from '../../src/platform/migrations';
import { createTestDatabase } from '../support/database';
import { runsAnEvent } from '../support/runs-an-event';
import { startService } from '../support/service';

const run = (url: string, sql: string) =>
  withConnection(url, async (client) => (await client.query(sql)).rows);

async function databaseWith(...settings: string[]) {
  const url = await createTestDatabase('template0');
  for (const setting of settings) {
    await run(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET ${setting}`);
  }
  return url;
}

const schemasWithTables = async (url: string) =>
  (await run(url, `SELECT DISTINCT schemaname FROM pg_tables WHERE tablename ~ '^[A-Z]'`)).map(
    (row) => row.schemaname,
  );

test("the server's own style of dates, time zone and other defaults change nothing", async () => {
  await runsAnEvent(
    await databaseWith(
      `DateStyle = 'SQL, DMY'`,
      `TimeZone = 'Asia/Kolkata'`,
      'extra_float_digits = -3',
      `client_encoding = 'LATIN1'`,
      `default_transaction_isolation = 'serializable'`,
    ),
  );
});

test('no connection sends the start-up parameter `options`, which poolers refuse or drop', async () => {
  const url = new URL(await createTestDatabase());
  const { port, hostname } = url;
  const greetings: string[] = [];
  const proxy = net.createServer((client) => {
    const server = net.connect(Number(port), hostname);
    client.once('data', (bytes) => greetings.push(bytes.toString('latin1')));
    client
      .on('error', () => server.destroy())
      .pipe(server)
      .on('error', () => client.destroy())
      .pipe(client);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  url.port = String((proxy.address() as net.AddressInfo).port);
  await runsAnEvent(url.href).finally(() => proxy.close());
  expect(greetings.length).toBeGreaterThan(3);
  expect(
    greetings.filter((greeting) => !greeting.includes('\0user\0') || greeting.includes('\0options\0')),
  ).toEqual([]);
});

describe('tables outside `public`', () => {
  async function inOwnSchema() {
    const url = await databaseWith('search_path = "Club Draws"');
    await run(url, 'CREATE SCHEMA "Club Draws"');
    return url;
  }

  test('work, and can be backed up and restored', async () => {
    const [url, other] = [await inOwnSchema(), await inOwnSchema()];
    await runsAnEvent(url);
    const output = new PassThrough();
    const [rows, backup] = await Promise.all([writeBackup(url, output), buffer(output)]);
    expect(await restoreBackup(other, Readable.from([backup]))).toBe(rows);
    expect(await run(other, 'SELECT count(*)::int FROM "Bracket"')).toEqual([{ count: 1 }]);
    expect(await schemasWithTables(other)).toEqual(['Club Draws']);
  });

  test('are not made when a new schema comes before the one that has them', async () => {
    const url = await databaseWith('search_path = newer, public');
    await migrate(url);
    await run(url, 'CREATE SCHEMA newer');
    await runsAnEvent(url);
    await migrate(url, [
      ...readMigrations(),
      { name: 'later', checksum: '', sql: 'CREATE TABLE "Later" ()' },
    ]);
    expect(await schemasWithTables(url)).toEqual(['public']);
  });

  test('are refused at start, with the remedy, if there is no schema for them', async () => {
    const url = await databaseWith('search_path = missing');
    await expect(startService({ DATABASE_URL: url })).rejects.toThrow(
      /create one, or change the search_path/,
    );
  });
});

test('the service starts and works while every table is locked as pg_dump locks them', async () => {
  const url = await createTestDatabase();
  await (await startService({ DATABASE_URL: url })).close();
  await withConnection(url, async (client) => {
    const { rows } = await client.query(
      `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname IN ('public', 'bullmq')`,
    );
    expect(rows).toContainEqual({ name: 'bullmq.migration' });
    await client.query(`BEGIN; LOCK ${rows.map(({ name }) => name).join()} IN ACCESS SHARE MODE`);
    await runsAnEvent(url);
  });
});
