import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { withConnection } from '../../src/platform/connection';
import { startPostgres } from '../../src/platform/embedded/start-postgres';
import { migrate } from '../../src/platform/migrations';

/** Jest's global setup: one PostgreSQL for the run, with a migrated template for tests to clone. */
export default async function startTestServer() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'marquee-test-'));
  const postgres = await startPostgres(folder, ['fsync=off', 'full_page_writes=off', 'max_connections=400']);
  globalThis.stopTestServer = async () => {
    await postgres.stop();
    fs.rmSync(folder, { recursive: true });
  };
  await withConnection(postgres.url, (client) => client.query('CREATE DATABASE migrated'));
  await migrate(new URL('migrated', postgres.url).href);
  process.env.MARQUEE_TEST_SERVER = postgres.url;
}
