import type { Database } from '../platform/database';
import { versionIn } from './setup/load-setup';
import { runSetupTask } from './threads/tasks';

/**
 * Works out the fingerprint of a whole setup, and stores it for the next reader. An edit that changes it only clears
 * it, since a digest takes in every upset and the edit has read few of them or none.
 */
export async function findFingerprint(
  db: Database,
  account: string,
  tournamentId: string,
  setupJson: string,
): Promise<string> {
  const fingerprint = await runSetupTask(account, 'digestSetup', setupJson);
  await db.$executeRaw`
    UPDATE "Tournament" SET fingerprint = ${fingerprint} WHERE id = (
      SELECT id FROM "Tournament" WHERE id = ${tournamentId}::uuid AND version = ${versionIn(setupJson)}
      FOR NO KEY UPDATE SKIP LOCKED
    )`;
  return fingerprint;
}
