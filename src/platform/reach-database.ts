import type { Config } from './config';
import { DataFolder } from './embedded/data-folder';
import { findRunningPostgres, startPostgres } from './embedded/start-postgres';
import { SetupError } from './setup-error';

/**
 * For the operator's commands: calls `use` with the address of the configured database. An embedded one is shared
 * with the Marquee that is running on it, or else started for the while.
 */
export async function reachDatabase<Result>(
  { databaseUrl, dataDir, postgresBin }: Pick<Config, 'databaseUrl' | 'dataDir' | 'postgresBin'>,
  { create }: { create: boolean },
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  if (databaseUrl) return use(databaseUrl);
  const folder = new DataFolder(dataDir);
  if (!create && !folder.version) {
    throw new SetupError(
      `There is no database in ${dataDir}: give its folder with --data-dir, or set DATABASE_URL.`,
    );
  }
  const running = await findRunningPostgres(folder);
  if (running) return use(running);
  const postgres = await startPostgres(dataDir, [], postgresBin);
  try {
    return await use(postgres.url);
  } finally {
    await postgres.stop();
  }
}
