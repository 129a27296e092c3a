import { roundsFor } from '../../model/problem';

export interface EntrantView {
  readonly id: string;
  /** Null once the player has been removed. */
  readonly playerId: string | null;
  /** The name that their player has now, or had last. */
  readonly name: string;
  /** From 1. */
  readonly rank: number;
  readonly slot: number;
}

/** One bracket's entrants from top to bottom; null is a bye. */
export function inSlots(entrants: readonly EntrantView[]): (EntrantView | null)[] {
  const slots = new Array<EntrantView | null>(2 ** roundsFor(entrants.length)).fill(null);
  for (const entrant of entrants) slots[entrant.slot] = entrant;
  return slots;
}
