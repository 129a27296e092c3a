import { withConnection } from '../../src/platform/connection';
import { appliedMigrations, migrate, readMigrations } from '../../src/platform/migrations';
import { createTestDatabase } from '../support/database';

const migration = (name: string, sql: string) => ({ name, sql, checksum: sql });
const VENUES = migration('1_venues', 'CREATE TABLE venue (name text)');
const COURTS = migration('2_courts', 'CREATE TABLE court (name text)');

const applied = async (url: string) => (await withConnection(url, appliedMigrations)).map(({ name }) => name);

it("applies this release's migrations once, when several processes start together", async () => {
  const url = await createTestDatabase('template0');
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(await applied(url)).toEqual(readMigrations().map(({ name }) => name));
});

it('applies an upgrade wholly or not at all', async () => {
  const url = await createTestDatabase('template0');
  await migrate(url, [VENUES]);
  await expect(migrate(url, [VENUES, COURTS, migration('3_broken', 'NONSENSE')])).rejects.toThrow(
    /nothing was changed/,
  );
  expect(await applied(url)).toEqual(['1_venues']);
  await migrate(url, [VENUES, COURTS]);
  expect(await applied(url)).toEqual(['1_venues', '2_courts']);
});

it('refuses a database of a newer release, or with an edited migration, and leaves it alone', async () => {
  const url = await createTestDatabase('template0');
  await migrate(url, [VENUES, COURTS]);
  const other = migration('2_pitches', 'CREATE TABLE pitch (name text)');
  await expect(migrate(url, [VENUES, other])).rejects.toThrow(/newer release of Marquee.*2_courts/);
  await expect(migrate(url, [VENUES, { ...COURTS, checksum: 'edited' }])).rejects.toThrow(/another version/);
  expect(await applied(url)).toEqual(['1_venues', '2_courts']);
});

it('refuses a database that cannot hold every name', async () => {
  const url = await createTestDatabase('template0');
  const name = `${new URL(url).pathname.slice(1)}_latin`;
  await withConnection(url, (client) =>
    client.query(
      `CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'`,
    ),
  );
  await expect(migrate(new URL(name, url).href)).rejects.toThrow(/LATIN1.*UTF8/);
});

it('says in one sentence, without the password, that it cannot connect', async () => {
  const url = new URL(await createTestDatabase('template0'));
  url.password = 'hunter2';
  const { name, message } = await migrate(url.href).catch((error) => error);
  expect([name, message]).toEqual([
    'SetupError',
    expect.stringMatching(/^Cannot connect.*DATABASE_URL.*\.$/),
  ]);
  expect(message).not.toContain('hunter2');
});
