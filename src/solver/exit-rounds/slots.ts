import type { Slots } from '../../model/bracket';
import { playOut } from '../../model/play-out';
import type { Field } from './field';

/** A bracket as the engine sees it: the paper's spanning binomial arborescence. */
export interface Arborescence {
  readonly field: Field;
  readonly height: Int8Array;
  /** Who beats each player; -1 for the champion. */
  readonly conqueror: Int32Array;
}

/** The champion takes slot 0, and anyone else their conqueror's slot plus 2^height. */
export function toSlots({ field, height, conqueror }: Arborescence): Slots {
  const slots = new Array<number | null>(field.size).fill(null);
  const slotOf = new Int32Array(field.playerCount);
  slots[0] = height.indexOf(field.rounds);
  for (let level = field.rounds - 1; level >= 0; level--) {
    for (let player = height.indexOf(level); player >= 0; player = height.indexOf(level, player + 1)) {
      slotOf[player] = slotOf[conqueror[player]] + (1 << level);
      slots[slotOf[player]] = player;
    }
  }
  return slots;
}

export function fromSlots(field: Field, slots: Slots): Arborescence {
  const { conqueror, exitRound } = playOut(field.problem, slots);
  return { field, height: Int8Array.from(exitRound, (round) => round - 1), conqueror };
}
