import type { Caller } from '../../accounts/access';
import type { Database } from '../../platform/database';
import { announce, topics } from '../../platform/events';
import { assertVersion, inTurn } from '../in-turn';
import { checkSetup, type Draft } from '../setup/check-setup';
import { loadSetup } from '../setup/load-setup';
import type { Setup } from '../setup/setup';
import { storeSetup } from '../setup/store-setup';

export interface Edit {
  readonly tournamentId: string;
  readonly expectedVersion?: number | null;
}

/**
 * The one way in which a tournament's players and rules change. The result is checked as a whole, so no edit can
 * leave behind a tournament that a solve would refuse. An edit that changes nothing keeps the version.
 */
export function editSetup(
  db: Database,
  caller: Caller,
  { tournamentId, expectedVersion }: Edit,
  change: (setup: Setup) => Draft | Promise<Draft>,
): Promise<Setup> {
  return inTurn(db, caller, { tournamentId, permission: 'organise' }, async (tx) => {
    const before = await loadSetup(tx, tournamentId);
    assertVersion('tournament', before.version, expectedVersion);
    const after = { ...checkSetup(await change(before)), version: before.version + 1 };
    if (!(await storeSetup(tx, before, after))) return before;
    await announce(tx, topics.tournament(tournamentId));
    return after;
  });
}
