import { startSweeper } from '../jobs/start-sweeper';
import { startWorker } from '../jobs/start-worker';
import type { Config } from '../src/platform/config';
import { assertOwnSessions } from '../src/platform/connection';
import { startPostgres } from '../src/platform/embedded/start-postgres';
import { migrate } from '../src/platform/migrations';
import { startMonitor } from '../src/platform/monitor';
import { closeServices, openServices, type Services } from '../src/platform/services';
import { SetupError } from '../src/platform/setup-error';

interface Part {
  close(): Promise<void>;
}

export interface Runtime extends Part {
  readonly services: Services;
  /** Resolves if the process cannot go on. */
  readonly failure: Promise<SetupError>;
}

/**
 * Starts all that a process runs besides the API, which `startFront` may add. If one part cannot start, those
 * before it are closed again.
 */
export async function startRuntime(
  config: Config,
  startFront?: (services: Services) => Promise<Part>,
): Promise<Runtime> {
  // The users of the database close together, so that slow requests do not keep jobs from being handed back.
  const users: Part[] = [];
  const foundations: Part[] = [];
  const close = async (): Promise<void> => {
    try {
      await Promise.all(users.splice(0).map((part) => part.close()));
    } finally {
      for (const part of foundations.splice(0).reverse()) await part.close();
    }
  };

  try {
    const { url, failure, ...database } = await startDatabase(config);
    foundations.push(database);
    if (config.databaseUrl) await assertOwnSessions(url);
    await migrate(url);
    const services = await openServices(config, url);
    foundations.push({ close: () => closeServices(services) });
    if (config.metricsPort !== undefined) foundations.push(await startMonitor(services, config.metricsPort));
    if (startFront) users.push(await startFront(services));
    if (config.workers > 0) users.push(await startWorker(services));
    users.push(startSweeper(services));
    services.log.info({ workers: config.workers, queue: config.redisUrl ? 'redis' : 'postgres' }, 'Started');
    return { services, failure, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function startDatabase(config: Config): Promise<Part & { url: string; failure: Promise<SetupError> }> {
  const { databaseUrl, dataDir } = config;
  if (databaseUrl) {
    return { url: databaseUrl, failure: new Promise(() => {}), close: () => Promise.resolve() };
  }
  const postgres = await startPostgres(
    dataDir,
    [`max_connections=${config.databaseConnections + 40}`],
    config.postgresBin,
  );
  const failure = postgres.ended.then(
    () =>
      new SetupError(`The embedded PostgreSQL has stopped: see postgres.log in ${dataDir}, and start again.`),
  );
  return { url: postgres.url, failure, close: () => postgres.stop() };
}
