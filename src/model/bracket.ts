/** A bracket from top to bottom: a rank for each slot, or null for a bye. */
export type Slots = readonly (number | null)[];

/** The round in which two slots meet if both keep winning. */
export const meetingRound = (slot: number, other: number): number => 32 - Math.clz32(slot ^ other);

/** The slot of each rank; -1 for a player of an amended draw who has none. */
export function slotsByRank(slots: Slots, playerCount: number): Int32Array {
  const slotOf = new Int32Array(playerCount).fill(-1);
  for (let slot = 0; slot < slots.length; slot++) {
    const rank = slots[slot];
    if (rank !== null) slotOf[rank] = slot;
  }
  return slotOf;
}

/** The seed, from 0, in each slot of the standard draw: 1 against 16, 8 against 9, 4 against 13, and so on. */
export function standardOrder(size: number): number[] {
  let order = [0];
  while (order.length < size) {
    const last = 2 * order.length - 1;
    order = order.flatMap((seed) => [seed, last - seed]);
  }
  return order;
}

/**
 * The slot of each rank where the standard draw is printed with lines: 1 8 5 4 3 6 7 2. It is `standardOrder` with
 * every second section of each size upside down, so that the best two stand at the top and at the bottom.
 */
export function standardSlots(size: number): number[] {
  let slots = [0];
  while (slots.length < size) {
    const stronger = slots.map((slot) => 2 * slot + (slot % 2));
    slots = [...stronger, ...stronger.toReversed().map((slot) => slot ^ 1)];
  }
  return slots;
}

/** The standard seeded draw, in which the strongest have the byes. */
export const standardDraw = (playerCount: number, size: number): Slots =>
  standardOrder(size).map((seed) => (seed < playerCount ? seed : null));

/** What organisers call a round: "Final", "Semi-finals", "Quarter-finals", "Round of 16". */
export function roundName(round: number, rounds: number): string {
  return (
    ['Final', 'Semi-finals', 'Quarter-finals'][rounds - round] ?? `Round of ${2 ** (rounds - round + 1)}`
  );
}

/** A round within a sentence: "the final", "the semi-finals", "round 2". */
export function roundInWords(round: number, rounds: number): string {
  return round > 1 && rounds - round < 3 ? `the ${roundName(round, rounds).toLowerCase()}` : `round ${round}`;
}
