import type { Slots } from '../../model/bracket';
import type { Field } from './field';

/** Lays a spanning arborescence out: the champion takes slot 0, anyone else their conqueror's plus 2^height. */
export function toSlots(
  { size, playerCount, rounds }: Field,
  height: Int8Array,
  conqueror: Int32Array,
): Slots {
  const slots = new Array<number | null>(size).fill(null);
  const slotOf = new Int32Array(playerCount);
  slots[0] = height.indexOf(rounds);
  for (let level = rounds - 1; level >= 0; level--) {
    for (let player = height.indexOf(level); player >= 0; player = height.indexOf(level, player + 1)) {
      slotOf[player] = slotOf[conqueror[player]] + (1 << level);
      slots[slotOf[player]] = player;
    }
  }
  return slots;
}
