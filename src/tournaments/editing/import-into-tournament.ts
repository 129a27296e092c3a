import { requirePermission, type Caller } from '../../accounts/access';
import type { ImportedFile, ImportOptions } from '../../formats/import/import-options';
import type { ImportReport } from '../../formats/import/import-report';
import type { Database } from '../../platform/database';
import { assertVersion } from '../in-turn';
import { checkSetup } from '../setup/check-setup';
import { fromProblemFile } from '../setup/from-problem-file';
import { loadSetup } from '../setup/load-setup';
import type { Setup } from '../setup/setup';
import { toProblemFile } from '../setup/to-problem-file';
import { onThread } from '../threads/on-thread';
import { editSetup, type Edit } from './edit-setup';

export interface Import extends Edit {
  readonly file: ImportedFile;
  readonly options?: ImportOptions;
  readonly dryRun?: boolean | null;
}

export interface ImportOutcome {
  /** The tournament after the import; after a dry run, as it would be. */
  readonly setup: Setup;
  readonly report: ImportReport;
}

/**
 * The file is read before the tournament is locked, so that edits go on meanwhile. If one does come in between, the
 * file is read once more under the lock: neither is lost, and a busy tournament cannot starve its import.
 */
export async function importIntoTournament(
  db: Database,
  caller: Caller,
  input: Import,
): Promise<ImportOutcome> {
  await requirePermission(db, caller, input.tournamentId, 'organise');
  const seen = await loadSetup(db, input.tournamentId);
  assertVersion('tournament', seen.version, input.expectedVersion);
  let outcome = await applyFile(seen, input);
  if (input.dryRun) return { ...outcome, setup: checkSetup(outcome) };

  const setup = await editSetup(db, caller, input, async (before) => {
    if (before.version !== seen.version) outcome = await applyFile(before, input);
    return outcome;
  });
  return { ...outcome, setup };
}

async function applyFile(before: Setup, { file, options }: Import): Promise<ImportOutcome> {
  const { problem, report } = await onThread('importFile', toProblemFile(before), file, options);
  return { setup: fromProblemFile(before, problem), report };
}
