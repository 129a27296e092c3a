import type { Misses } from '../../../model/misses';
import type { LotRules } from './lot-rules';

/** Entrants who fill exactly these slots in every legal bracket, such as a tier of seeds. */
export interface Pot {
  readonly entrants: readonly number[];
  readonly slots: readonly number[];
}

/** A partition of the entrants and the slots. Nobody ever leaves their pot, so most rules on lines cost nothing. */
export class Pots {
  readonly all: Pot[] = [];
  /** The last pot, which has whoever is in no other. It may be empty. */
  readonly open: number;
  readonly ofEntrant: Int32Array;
  readonly ofSlot: Int32Array;

  constructor({ size, places, preferredPlaces }: LotRules, [misplaced = 0]: Misses) {
    this.ofEntrant = new Int32Array(size).fill(-1);
    this.ofSlot = new Int32Array(size).fill(-1);
    const binding = misplaced === 0 ? [...places, ...preferredPlaces] : places;
    for (const { members, slots } of binding.toSorted((a, b) => a.slots.length - b.slots.length)) {
      const pot = this.leftOf(members, slots);
      if (pot.entrants.length > 0 && pot.entrants.length === pot.slots.length) this.add(pot);
    }
    const everything = [...this.ofSlot.keys()];
    this.open = this.all.length;
    this.add(this.leftOf(everything, everything));
  }

  private leftOf(entrants: readonly number[], slots: readonly number[]): Pot {
    return {
      entrants: entrants.filter((entrant) => this.ofEntrant[entrant] < 0),
      slots: slots.filter((slot) => this.ofSlot[slot] < 0),
    };
  }

  private add(pot: Pot): void {
    for (const entrant of pot.entrants) this.ofEntrant[entrant] = this.all.length;
    for (const slot of pot.slots) this.ofSlot[slot] = this.all.length;
    this.all.push(pot);
  }
}
