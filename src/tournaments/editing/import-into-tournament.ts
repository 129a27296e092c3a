import { requirePermission, type Caller } from '../../accounts/access';
import type { ImportedFile, ImportOptions } from '../../formats/import/import-options';
import type { Database, Transaction } from '../../platform/database';
import { assertVersion, inTurn } from '../in-turn';
import { readSetup, versionIn } from '../setup/load-setup';
import type { AppliedFile } from '../threads/search-tasks';
import { runSearch } from '../threads/tasks';
import type { Edit } from './edit-kind';
import { commitEdit } from './edit-setup';

export interface Import extends Edit {
  readonly file: ImportedFile;
  readonly options?: ImportOptions;
  readonly dryRun?: boolean | null;
}

/**
 * The file is read before the tournament is locked, so that edits go on meanwhile. If one does come in between, the
 * file is read once more under the lock: neither is lost, and a busy tournament cannot starve its import.
 */
export async function importIntoTournament(
  db: Database,
  caller: Caller,
  input: Import,
): Promise<AppliedFile> {
  const { tournamentId, expectedVersion, file, options, dryRun } = input;
  const apply = async (from: Transaction): Promise<AppliedFile & { version: number }> => {
    const before = await readSetup(from, tournamentId);
    const version = versionIn(before);
    assertVersion('tournament', version, expectedVersion);
    return { version, ...(await runSearch(caller.userId, 'applyFile', before, file, options)) };
  };

  await requirePermission(db, caller, tournamentId, 'organise');
  const first = await apply(db);
  if (dryRun) return first;
  return inTurn(db, caller, { tournamentId, permission: 'organise' }, async (tx) => {
    const { version } = await tx.tournament.findUniqueOrThrow({ where: { id: tournamentId } });
    const applied = version === first.version ? first : await apply(tx);
    await commitEdit(tx, applied.difference);
    return applied;
  });
}
