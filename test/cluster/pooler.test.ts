/** Marquee behind a real PgBouncer, with that program's default settings. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { withConnection } from '../../src/platform/connection';
import { freePort } from '../../src/platform/free-port';
import { createTestDatabase } from '../support/database';
import { eventually } from '../support/eventually';
import { useFolders } from '../support/process';
import { runsAnEvent } from '../support/runs-an-event';
import { startService } from '../support/service';

const newFolder = useFolders();

async function behindPooler(mode: string, use: (url: string) => Promise<void>) {
  const url = new URL(await createTestDatabase('template0'));
  const name = url.pathname.slice(1);
  await withConnection(url.href, (client) =>
    client.query(`ALTER DATABASE ${name} SET TimeZone = 'Asia/Kolkata'`),
  );
  const [port, file] = [await freePort(), path.join(newFolder(), 'pgbouncer.ini')];
  const settings = [
    '[databases]',
    `${name} = host=${url.hostname} port=${url.port} user=${url.username} password=${url.password}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    `pool_mode = ${mode}`,
    ...(process.getuid?.() === 0 ? ['user = nobody'] : []),
  ];
  fs.writeFileSync(file, settings.join('\n'));
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const pooler = spawn('pgbouncer', [file], { stdio: 'ignore', env });
  await once(pooler, 'spawn').catch(() => {
    throw new Error('This test needs pgbouncer on the PATH.');
  });
  try {
    url.port = String(port);
    await eventually(() => withConnection(url.href, async () => {}));
    await use(url.href);
  } finally {
    if (pooler.kill('SIGKILL')) await once(pooler, 'exit');
  }
}

test('in session mode, jobs run and times are right', () => behindPooler('session', runsAnEvent));

test.each(['transaction', 'statement'])('in %s mode, the start is refused with the remedy', (mode) =>
  behindPooler(mode, async (url) => {
    await expect(startService({ DATABASE_URL: url })).rejects.toThrow('set pool_mode = session');
  }),
);
