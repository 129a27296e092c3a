import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { gunzipSync, gzipSync } from 'node:zlib';
import { listTables } from '../../src/platform/backup/list-tables';
import { restoreBackup } from '../../src/platform/backup/restore-backup';
import { writeBackupFile } from '../../src/platform/backup/write-backup';
import { withConnection } from '../../src/platform/connection';
import { readMigrations } from '../../src/platform/migrations';
import { solve } from '../../src/solver/solve';
import { claimJob } from '../../src/solve-jobs/claim-job';
import { finishJob } from '../../src/solve-jobs/finish-job';
import { createTestDatabase, useServices } from '../support/database';
import { newOrganiser } from '../support/jobs';
import { names } from '../support/problems';
import { useFolders } from '../support/process';

const services = useServices();
const file = path.join(useFolders()(), 'cup.backup');
const PROBLEM = {
  players: [
    { name: 'Zoë "\\N" 李娜', rating: 0.1 + 0.2, labels: { club: "O'Neil, {a}" } },
    { name: 'null', rating: -1e-7 },
    ...names(300),
  ],
  champion: 'Zoë "\\N" 李娜',
};
let backup: Buffer;

const restore = (url: string, bytes = backup, known = readMigrations()) =>
  restoreBackup(url, Readable.from([bytes]), known);
const edited = (edit: (lines: string[]) => string[]) =>
  gzipSync(edit(gunzipSync(backup).toString().split('\n')).join('\n'));

/** Every row and every constraint, as text. */
const contents = (url: string) =>
  withConnection(url, async (client) => {
    const all: Record<string, unknown[]> = {};
    for (const { name } of await listTables(client)) {
      all[name] = (await client.query(`SELECT t::text FROM "${name}" t ORDER BY 1`)).rows;
    }
    const constraints = await client.query(`SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint
      WHERE connamespace = 'public'::regnamespace ORDER BY 1`);
    return { ...all, constraints: constraints.rows };
  });

beforeAll(async () => {
  const { ask } = await newOrganiser(services, PROBLEM);
  const job = await claimJob(services, (await ask()).id);
  await finishJob(services, job!, await solve(PROBLEM, { balance: false }));
  await ask();
  await writeBackupFile(services.config.databaseUrl!, file);
  backup = fs.readFileSync(file);
});

it.each(['template0', 'migrated'] as const)(
  'restores every row exactly, into a copy of %s',
  async (template) => {
    const url = await createTestDatabase(template);
    expect(await restore(url)).toBeGreaterThan(1000);
    expect(await contents(url)).toEqual(await contents(services.config.databaseUrl!));
  },
);

it("brings an older release's backup up to date, rows and all", async () => {
  const url = await createTestDatabase('template0');
  const later = { name: '9_later', checksum: 'later', sql: `UPDATE "Tournament" SET name = name || ' II'` };
  await restore(url, backup, [...readMigrations(), later]);
  const { rows } = await withConnection(url, (client) => client.query('SELECT name FROM "Tournament"'));
  expect(rows).toEqual([{ name: 'Cup II' }]);
});

it('refuses a backup that is damaged or newer, and leaves the database empty', async () => {
  const url = await createTestDatabase('template0');
  const withoutLastRow = (lines: string[]) =>
    lines.toSpliced(
      lines.findLastIndex((line) => line[0] === '['),
      1,
    );
  for (const bytes of [
    Buffer.alloc(0),
    Buffer.from('name,rating\n'),
    gzipSync('{"players": []}\n'),
    backup.subarray(0, backup.length - 4),
    edited((lines) => lines.slice(0, 400)),
    edited(withoutLastRow),
  ]) {
    await expect(restore(url, bytes)).rejects.toThrow(/not a whole backup/);
  }
  await expect(restore(url, backup, [])).rejects.toThrow(/newer release/);
  expect(await contents(url)).toEqual({ constraints: [] });
});

it('refuses to restore over data', async () => {
  await expect(restore(services.config.databaseUrl!)).rejects.toThrow(/has data in it/);
});

it('writes a private file, never over another, and leaves nothing when it fails', async () => {
  expect(fs.statSync(file).mode & 0o077).toBe(0);
  await expect(writeBackupFile(services.config.databaseUrl!, file)).rejects.toThrow(/exists already/);
  await expect(writeBackupFile(await createTestDatabase('template0'), `${file}2`)).rejects.toThrow(/none of/);
  expect(fs.readdirSync(path.dirname(file))).toEqual(['cup.backup']);
});
