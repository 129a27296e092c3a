import { v7 as newId } from 'uuid';
import { quote } from '../../model/names';
import { InputReader } from '../../model/reading/input-reader';
import { NO_ROWS, pairKey, type Part, type Scope, type UpsetRow } from '../setup/setup';
import { upsetsOf, type UpsetView } from '../setup/views';
import type { EditKind } from './edit-kind';
import { rowFinder, withoutRows } from './rows';

const withUpsets = (upsets: Part): Scope => ({
  upsets,
  rivalries: NO_ROWS,
  apartRules: NO_ROWS,
  rules: NO_ROWS,
});

/** A pair has one upset at most: stating it again changes nothing, and stating the opposite turns it round. */
export const addUpsets: EditKind<{ readonly upsets: readonly Omit<UpsetRow, 'id'>[] }, UpsetView[]> = {
  scope: ({ upsets }) =>
    withUpsets({ among: upsets.flatMap(({ winnerId, loserId }) => [winnerId, loserId]) }),
  apply(before, input) {
    const stated = new Map<string, UpsetRow>();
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
    return {
      setup: { ...before, upsets: [...byPair.values()] },
      result: upsetsOf({ ...before, upsets: [...stated.values()] }),
    };
  },
};

export const removeUpsets: EditKind<{ readonly upsetIds: readonly string[] }> = {
  scope: ({ upsetIds }) => withUpsets({ ids: upsetIds }),
  apply: (before, { upsetIds }) => ({
    setup: { ...before, upsets: withoutRows(before.upsets, 'upset', upsetIds, 'upsetIds') },
  }),
};
