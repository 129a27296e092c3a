import { v7 as newId } from 'uuid';
import type { Caller } from '../accounts/access';
import { LONG_TRANSACTION } from '../accounts/lock-tournament';
import { isAbsent } from '../model/reading/input-reader';
import type { Database, Tournament } from '../platform/database';
import { checkName } from './check-name';
import type { Setup } from './setup/setup';
import { storeDifference } from './setup/store-setup';
import { runSetupTask } from './threads/tasks';

/** Creates a tournament that the caller owns: empty, or whole from a problem file. */
export async function createTournament(
  db: Database,
  { userId }: Caller,
  input: { readonly name: string; readonly problem?: unknown },
): Promise<Tournament> {
  const empty = emptySetup(checkName(input.name));
  const difference = isAbsent(input.problem)
    ? undefined
    : await runSetupTask(userId, 'fillSetup', empty, JSON.stringify(input.problem));
  const { id, name } = empty;
  return db.$transaction(async (tx) => {
    const data = { id, name, memberships: { create: { userId, role: 'OWNER' } } } as const;
    const created = await tx.tournament.create({ data });
    if (!difference) return created;
    await storeDifference(tx, difference);
    return tx.tournament.findUniqueOrThrow({ where: { id } });
  }, LONG_TRANSACTION);
}

const emptySetup = (name: string): Setup => ({
  id: newId(),
  name,
  version: 1,
  fingerprint: '',
  goal: 'ALL',
  byes: 'TOP_RANKED',
  seeds: null,
  championId: null,
  players: [],
  upsets: [],
  rivalries: [],
  apartRules: [],
});
