import fs from 'node:fs';
import path from 'node:path';
import { DataFolder } from '../../src/platform/embedded/data-folder';
import { Client, PASSWORD } from '../support/client';
import { createTestDatabase } from '../support/database';
import { eventually } from '../support/eventually';
import { QUICK } from '../support/jobs';
import { MarqueeProcess, useFolders } from '../support/process';
import { startService } from '../support/service';

const newFolder = useFolders();
const dataDir = path.join(newFolder(), 'my data');
const EMAIL = 'ada@example.com';
const JOB = 'query ($id: ID!) { solveJob(id: $id) { state bracket { id slots { name } } } }';

const serve = (...flags: string[]) =>
  new MarqueeProcess(['serve', '--port', '0', '--data-dir', dataDir, ...flags]);
const oneSentence = (words: string) => expect.stringMatching(new RegExp(`^[^\\n]*${words}[^\\n]*\\.\\n$`));

async function run(args: string[], env = {}) {
  const command = new MarqueeProcess(args, env);
  return { code: await command.ended, stdout: command.stdout, stderr: command.stderr };
}

// Starting a database takes seconds, so these tests follow one data folder through its life, in order.
describe('with nothing configured', () => {
  let server: MarqueeProcess;
  let token: string;
  let id: string;
  let solved: unknown;
  afterAll(() => server.stop('SIGTERM'));

  beforeAll(async () => {
    server = await serve().ready();
    const account = { name: 'Ada', email: EMAIL, password: PASSWORD };
    ({ token } = await new Client(server.url).mutate('signUp', account, 'token'));
    const client = new Client(server.url, token);
    const tournament = await client.mutate('createTournament', { name: 'Cup', problem: QUICK });
    ({ id } = await client.mutate('solveTournament', { tournamentId: tournament.id }));
    await eventually(async () =>
      expect((solved = await client.call(JOB, { id }))).toMatchObject({ state: 'DONE' }),
    );
  });

  it('says where it is, and logs JSON with job ids and no secret', async () => {
    expect(server.stderr).toContain(`Marquee is running at ${server.url}`);
    await eventually(() =>
      expect(server.log).toContainEqual(expect.objectContaining({ jobId: id, state: 'DONE' })),
    );
    for (const secret of [token, PASSWORD, new DataFolder(dataDir).password]) {
      expect(server.stdout + server.stderr).not.toContain(secret);
    }
  });

  it('keeps metrics off its public port', async () => {
    expect((await fetch(`${server.url}/metrics`)).status).toBe(404);
  });

  it('refuses a second server its data folder, and a taken port', async () => {
    const [sameFolder, samePort] = await Promise.all([
      run(['serve', '--port', '0', '--data-dir', dataDir]),
      run(['serve', '--port', new URL(server.url).port], { DATABASE_URL: await createTestDatabase() }),
    ]);
    expect(sameFolder).toMatchObject({ code: 2, stderr: oneSentence('in use by another Marquee') });
    expect(samePort).toMatchObject({ code: 2, stderr: oneSentence('is in use.*--port') });
  });

  it('is backed up while it runs, and the backup serves from an external database', async () => {
    const file = path.join(newFolder(), 'cup.backup');
    const external = { DATABASE_URL: await createTestDatabase('template0') };
    expect(await run(['backup', file, '--data-dir', dataDir])).toMatchObject({ code: 0 });
    expect(await run(['restore', file], external)).toMatchObject({ code: 0 });
    const moved = await startService({ ...external, MARQUEE_WORKERS: '0' });
    const job = await new Client(moved.url, token).call(JOB, { id }).finally(() => moved.close());
    expect(job).toEqual(solved);
  });

  it('starts again straight after SIGKILL, with its data', async () => {
    await server.stop('SIGKILL');
    server = await serve('--workers', '0').ready();
    expect(await new Client(server.url, token).call(JOB, { id })).toEqual(solved);
  });

  it('lets the operator reset a password', async () => {
    const { stdout } = await run(['reset-password', EMAIL, '--data-dir', dataDir]);
    const session = await new Client(server.url).mutate(
      'logIn',
      { email: EMAIL, password: stdout.trim() },
      'token',
    );
    expect(await new Client(server.url, session.token).call(JOB, { id })).toEqual(solved);
  });

  it('stops its database with it on SIGTERM', async () => {
    expect(await server.stop('SIGTERM')).toBe(0);
    expect(new DataFolder(dataDir).lock).toBeUndefined();
  });

  it('refuses a data folder of another major version of PostgreSQL', async () => {
    fs.writeFileSync(path.join(new DataFolder(dataDir).cluster, 'PG_VERSION'), '99\n');
    expect(await run(['backup', '-', '--data-dir', dataDir])).toEqual({
      code: 2,
      stdout: '',
      stderr: oneSentence('is for PostgreSQL 99'),
    });
  });
});

describe("with PostgreSQL programs of the operator's own", () => {
  /** A folder of scripts, which the user that PostgreSQL runs as can reach. */
  function programs(scripts: Record<string, string>) {
    const bin = newFolder();
    for (const folder of [bin, path.dirname(bin)]) fs.chmodSync(folder, 0o755);
    for (const [name, script] of Object.entries(scripts)) {
      fs.writeFileSync(path.join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    }
    return bin;
  }
  const ofVersion = (version: string) =>
    `[ "$1" = --version ] && echo "postgres (PostgreSQL) ${version}" || { echo "ours ran" >&2; exit 1; }`;

  it.each([
    [{}, 'has no postgres and initdb'],
    [{ postgres: ofVersion('18.1') }, 'has no postgres and initdb'],
    [{ postgres: ofVersion('15.8'), initdb: ofVersion('15.8') }, 'has PostgreSQL 15: .* PostgreSQL 18'],
    [{ postgres: ofVersion('18.1'), initdb: ofVersion('18.1') }, 'Cannot make a database .*ours ran'],
  ])('runs those or none, and says what is wrong with them (%#)', async (scripts, words) => {
    const env = { MARQUEE_POSTGRES_BIN: programs(scripts) };
    expect(await run(['serve', '--port', '0', '--data-dir', newFolder()], env)).toMatchObject({
      code: 2,
      stderr: oneSentence(words),
    });
  });
});

it.each([
  [['serve', '--port', 'eighty'], '--port must be a whole number'],
  [['worker'], 'set DATABASE_URL'],
  [['backup', '-', '--data-dir', newFolder()], 'There is no database in'],
  [['restore', path.join(newFolder(), 'missing')], 'Cannot read'],
])('explains a mistake in one sentence (%#)', async (args, words) => {
  expect(await run(args)).toEqual({ code: 2, stdout: '', stderr: oneSentence(words) });
});
