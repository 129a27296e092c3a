import type { Caller } from '../../accounts/access';
import type { Database } from '../../platform/database';
import { checkName } from '../check-name';
import type { Edit } from '../editing/edit-kind';
import { assertVersion, inTurn } from '../in-turn';
import { readSetup, versionIn } from '../setup/load-setup';
import { runSetupTask } from '../threads/tasks';
import { WITHOUT_SNAPSHOT, type BracketRow } from './find-brackets';
import { saveBracket } from './save-bracket';

export interface OutsideDraw extends Edit {
  readonly slots: readonly (string | null)[];
  readonly name?: string | null;
}

/** Saves a draw that was made by hand or elsewhere. It may break the tournament's rules: the bracket says which. */
export function saveDraw(db: Database, caller: Caller, input: OutsideDraw): Promise<BracketRow> {
  const { tournamentId, name } = input;
  return inTurn(db, caller, { tournamentId, permission: 'organise' }, async (tx) => {
    if (typeof name === 'string') checkName(name);
    const setup = await readSetup(tx, tournamentId);
    assertVersion('tournament', versionIn(setup), input.expectedVersion);
    const scored = await runSetupTask(caller.userId, 'scoreOutsideDraw', setup, input.slots);
    const id = await saveBracket(tx, { tournamentId, name, ...scored });
    return tx.bracket.findUniqueOrThrow({ where: { id }, ...WITHOUT_SNAPSHOT });
  });
}
