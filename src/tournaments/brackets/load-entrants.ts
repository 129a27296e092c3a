import { roundsFor } from '../../model/problem';
import type { Transaction } from '../../platform/database';

export interface EntrantView {
  readonly id: string;
  readonly bracketId: string;
  /** Null once the player has been removed. */
  readonly playerId: string | null;
  readonly name: string;
  /** From 1. */
  readonly rank: number;
  readonly slot: number;
}

/** The entrants of these brackets by rank, each under the name that their player has now, or had last. */
export function loadEntrants(db: Transaction, bracketIds: readonly string[]): Promise<EntrantView[]> {
  return db.$queryRaw`
    SELECT entrant.id, "bracketId", player.id AS "playerId", coalesce(player.name, entrant.name) AS name,
      entrant.rank, slot
    FROM "Entrant" entrant LEFT JOIN "Player" player ON player.id = entrant."playerId"
    WHERE "bracketId" = ANY(${bracketIds}::uuid[])
    ORDER BY entrant.rank`;
}

/** One bracket's entrants from top to bottom; null is a bye. */
export function inSlots(entrants: readonly EntrantView[]): (EntrantView | null)[] {
  const slots = new Array<EntrantView | null>(2 ** roundsFor(entrants.length)).fill(null);
  for (const entrant of entrants) slots[entrant.slot] = entrant;
  return slots;
}
