import type { Caller } from '../accounts/access';
import type { Database } from '../platform/database';
import { announce, topics } from '../platform/events';
import { assertVersion, inTurn } from './in-turn';
import { replan } from './replan';

/** Deletes a tournament and all under it. A worker that is solving it hears of this, and stops. */
export function deleteTournament(
  db: Database,
  caller: Caller,
  tournamentId: string,
  expectedVersion?: number | null,
): Promise<void> {
  return inTurn(db, caller, { tournamentId, permission: 'own' }, async (tx) => {
    const { version } = await tx.tournament.findUniqueOrThrow({ where: { id: tournamentId } });
    assertVersion('tournament', version, expectedVersion);
    // A finishing worker holds its job and then needs the tournament, so the other order could deadlock with it.
    const unfinished = await tx.$queryRaw<{ id: string }[]>`
      DELETE FROM "SolveJob" WHERE "tournamentId" = ${tournamentId}::uuid AND state IN ('QUEUED', 'RUNNING')
      RETURNING id`;
    await replan(tx);
    await tx.tournament.delete({ where: { id: tournamentId } });
    await announce(tx, topics.tournament(tournamentId), ...unfinished.map(({ id }) => topics.job(id)));
  });
}
