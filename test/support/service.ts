import { startServer, type Server } from '../../cli/start-server';
import type { Environment } from '../../src/platform/settings';
import { testConfig } from './database';

/** What `marquee serve` runs, in this process: `{url, services, close}`. Give two the same DATABASE_URL for a pair. */
export async function startService(env: Environment = {}): Promise<Server> {
  return startServer(await testConfig(env));
}

/** A service for the tests of a file or a `describe`. Filled in before they start. */
export function useService(env: Environment = {}): Server {
  const service = {} as Server;
  beforeAll(async () => {
    Object.assign(service, await startService(env));
  });
  afterAll(() => service.close());
  return service;
}
