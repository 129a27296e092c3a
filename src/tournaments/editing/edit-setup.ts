import type { Caller } from '../../accounts/access';
import type { Database, Transaction } from '../../platform/database';
import { announce, topics } from '../../platform/events';
import { assertVersion, inTurn } from '../in-turn';
import type { Difference } from '../setup/difference';
import { readSetup, versionIn } from '../setup/load-setup';
import { storeDifference } from '../setup/store-setup';
import { runSearch, runSetupTask } from '../threads/tasks';
import type { Edit, EditKind } from './edit-kind';
import { EDITS, type EditName, type InputOf, type ResultOf } from './edits';

/**
 * Changes a tournament's players or rules. The result is checked with all that the edit bears on, so no edit can
 * leave behind a tournament that a solve would refuse. An edit that changes nothing keeps the version.
 */
export function editSetup<Name extends EditName>(
  db: Database,
  caller: Caller,
  name: Name,
  input: Edit & InputOf<Name>,
): Promise<ResultOf<Name>> {
  const { tournamentId, expectedVersion } = input;
  const { scope, isSlow } = EDITS[name] as EditKind<InputOf<Name>, unknown>;
  return inTurn(db, caller, { tournamentId, permission: 'organise' }, async (tx) => {
    const before = await readSetup(tx, tournamentId, scope(input));
    assertVersion('tournament', versionIn(before), expectedVersion);
    const task = [caller.userId, 'applyEdit', before, name, JSON.stringify(input)] as const;
    const { difference, result } = await (isSlow?.(input) ? runSearch(...task) : runSetupTask(...task));
    await commitEdit(tx, difference);
    return result as ResultOf<Name>;
  });
}

/** Stores what an edit has changed, if anything, and tells those who follow the tournament. */
export async function commitEdit(tx: Transaction, difference: Difference | undefined): Promise<void> {
  if (!difference) return;
  await storeDifference(tx, difference);
  await announce(tx, topics.tournament(difference.id));
}
