import { randomBytes } from 'node:crypto';
import { readConfig } from '../../src/platform/config';
import { withConnection } from '../../src/platform/connection';
import { closeServices, openServices, type Services } from '../../src/platform/services';
import type { Environment } from '../../src/platform/settings';

const server = () => process.env.MARQUEE_TEST_SERVER!;
const nameOf = (url: string) => new URL(url).pathname.slice(1);

/** The address of a new database on the run's server: with Marquee's tables, or with nothing. */
export async function createTestDatabase(template: 'migrated' | 'template0' = 'migrated') {
  const name = `test_${randomBytes(8).toString('hex')}`;
  await withConnection(server(), (client) => client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`));
  return new URL(name, server()).href;
}

/** Drops every connection to a database, as a restart of its server would. */
export async function cutConnections(url: string) {
  await withConnection(server(), (client) =>
    client.query('SELECT pg_terminate_backend(pid, 1000) FROM pg_stat_activity WHERE datname = $1', [
      nameOf(url),
    ]),
  );
}

/** Cuts every connection to a database, and refuses new ones until `meanwhile` has ended. */
export async function duringOutage(url: string, meanwhile: () => Promise<unknown>) {
  const allow = (isAllowed: boolean) =>
    withConnection(server(), (client) =>
      client.query(`ALTER DATABASE ${nameOf(url)} ALLOW_CONNECTIONS ${isAllowed}`),
    );
  await allow(false);
  try {
    await cutConnections(url);
    await meanwhile();
  } finally {
    await allow(true);
  }
}

/** Settings as in the environment, on a new database unless they name one. The machine's own are never read. */
export async function testConfig(env: Environment = {}) {
  return readConfig({
    MARQUEE_PORT: '0',
    MARQUEE_WORKERS: '1',
    MARQUEE_LOG_LEVEL: process.env.MARQUEE_TEST_LOG_LEVEL ?? 'silent',
    ...env,
    DATABASE_URL: env.DATABASE_URL ?? (await createTestDatabase()),
  });
}

/** Services with no API and no worker, for the tests of a file or a `describe`. Filled in before they start. */
export function useServices(env: Environment = {}): Services {
  const services = {} as Services;
  beforeAll(async () => {
    const config = await testConfig(env);
    Object.assign(services, await openServices(config, config.databaseUrl!));
  });
  afterAll(() => closeServices(services));
  return services;
}
