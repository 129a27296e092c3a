import { NONE } from '../arborescence';
import { highestBit, lowestBit } from '../../bits';
import type { Guess } from './guess';

/** Definition 2: each player as low as their pin, their demand children and their demand siblings allow. */
export class CompactHeights {
  /** For each player, the set of heights that their demand children have been given. */
  readonly taken: Int32Array;

  constructor(private readonly guess: Guess) {
    this.taken = new Int32Array(guess.parents.length);
  }

  /** Starts afresh from the pins, which every sibling must avoid. False if two siblings are pinned alike. */
  reset(): boolean {
    const { parents, pins } = this.guess;
    const taken = this.taken.fill(0);
    for (let player = 0; player < pins.length; player++) {
      if (pins[player] === NONE || parents[player] === NONE) continue;
      if ((taken[parents[player]] >> pins[player]) & 1) return false;
      taken[parents[player]] |= 1 << pins[player];
    }
    return true;
  }

  /** Gives a height to a player whose demand children all have theirs. `NONE` if no height will do. */
  settle(player: number): number {
    const { parents, pins, rounds } = this.guess;
    const parent = parents[player];
    const least = highestBit(this.taken[player]) + 1;
    const highest = parent === NONE ? rounds : rounds - 1;
    let height = pins[player];
    if (height === NONE) height = parent === NONE ? least : lowestBit(~this.taken[parent] & (-1 << least));
    if (height < least || height > highest) return NONE;
    if (parent !== NONE) this.taken[parent] |= 1 << height;
    return height;
  }
}
