import { v7 as newId } from 'uuid';
import type { Caller } from '../../accounts/access';
import { quote } from '../../model/names';
import { InputReader } from '../../model/reading/input-reader';
import type { Database } from '../../platform/database';
import { pairKey, type Setup, type UpsetRow } from '../setup/setup';
import { upsetsOf, type UpsetView } from '../setup/views';
import { editSetup, type Edit } from './edit-setup';
import { rowFinder, withoutRows } from './rows';

/** A pair has one upset at most: stating it again changes nothing, and stating the opposite turns it round. */
export async function addUpsets(
  db: Database,
  caller: Caller,
  input: Edit & { readonly upsets: readonly Omit<UpsetRow, 'id'>[] },
): Promise<UpsetView[]> {
  const stated = new Map<string, UpsetRow>();
  const setup = await editSetup(db, caller, input, (before) => {
    const reader = new InputReader();
    const findPlayer = rowFinder(before.players, 'player');
    const byPair = new Map(before.upsets.map((upset) => [pairKey(upset.winnerId, upset.loserId), upset]));
    input.upsets.forEach(({ winnerId, loserId }, index) => {
      const path = `upsets[${index}]`;
      const winner = findPlayer(winnerId, `${path}.winnerId`);
      const loser = findPlayer(loserId, `${path}.loserId`);
      const key = pairKey(winnerId, loserId);
      if (winner === loser) {
        reader.fault(path, `${quote(winner.name)} cannot play themselves. Name two different players.`);
      } else if (stated.get(key)?.winnerId === loserId) {
        reader.fault(
          path,
          `${quote(winner.name)} both beats and loses to ${quote(loser.name)}. Keep one of the two.`,
        );
      }
      const upset = { id: byPair.get(key)?.id ?? newId(), winnerId, loserId };
      byPair.set(key, upset);
      stated.set(key, upset);
    });
    reader.finish();
    return { setup: { ...before, upsets: [...byPair.values()] } };
  });
  return upsetsOf({ ...setup, upsets: [...stated.values()] });
}

export function removeUpsets(
  db: Database,
  caller: Caller,
  input: Edit & { readonly upsetIds: readonly string[] },
): Promise<Setup> {
  return editSetup(db, caller, input, (before) => ({
    setup: { ...before, upsets: withoutRows(before.upsets, 'upset', input.upsetIds, 'upsetIds') },
  }));
}
