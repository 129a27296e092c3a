import type { Slots } from '../bracket';
import { quote } from '../names';
import type { Problem } from '../problem';
import { InputReader, isAbsent } from './input-reader';
import { Roster } from './roster';

const BYE = /^\s*(bye|-)?\s*$/i;

/** Checks a draw that was made elsewhere: names from top to bottom, and null for a bye. */
export function readDraw({ players, size }: Problem, input: unknown): Slots {
  const reader = new InputReader();
  if (!Array.isArray(input) || input.length !== size) {
    const byes = size > players.length ? ', with null for a bye' : '';
    reader.expected('slots', `a list of ${size} slots${byes}`, input);
    reader.finish();
  }
  const names = reader.list('slots', input);
  const roster = new Roster(reader, players);
  const slotOf = new Map<number, number>();
  const slots = names.map((name, slot) => {
    const path = `slots[${slot}]`;
    if (isAbsent(name)) {
      if (slot % 2 === 1 && isAbsent(names[slot - 1])) {
        reader.fault(path, 'A bye meets a bye. Move one of them.');
      }
      return null;
    }
    if (typeof name === 'string' && BYE.test(name) && !roster.has(name)) {
      return reader.fault(path, `${quote(name)} is not one of the players. For a bye, write null.`) ?? null;
    }
    const rank = roster.rank(path, name);
    if (rank === undefined) return null;
    const first = slotOf.get(rank);
    if (first !== undefined) {
      reader.fault(path, `${roster.quoted(rank)} is already in slots[${first}]. Keep one.`);
    }
    slotOf.set(rank, first ?? slot);
    return rank;
  });
  players.forEach((_, rank) => {
    if (!slotOf.has(rank)) {
      reader.fault('slots', `${roster.quoted(rank)} has no slot. Give every player one.`);
    }
  });
  reader.finish();
  return slots;
}
