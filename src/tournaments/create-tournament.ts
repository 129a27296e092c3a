import type { Caller } from '../accounts/access';
import { LONG_TRANSACTION } from '../accounts/lock-tournament';
import { isAbsent } from '../model/reading/input-reader';
import type { Database, Tournament, Transaction } from '../platform/database';
import { checkName } from './check-name';
import type { Difference } from './setup/difference';
import { emptySetup, type Setup } from './setup/setup';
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
  return db.$transaction(async (tx) => {
    await insertTournament(tx, userId, empty, difference);
    return tx.tournament.findUniqueOrThrow({ where: { id: empty.id } });
  }, LONG_TRANSACTION);
}

/** Stores a new tournament and its owner. `difference` is what fills an empty setup, if anything does. */
export async function insertTournament(
  tx: Transaction,
  userId: string,
  { id, name }: Pick<Setup, 'id' | 'name'>,
  difference: Difference | undefined,
): Promise<void> {
  await tx.tournament.create({ data: { id, name, memberships: { create: { userId, role: 'OWNER' } } } });
  if (difference) await storeDifference(tx, difference);
}
