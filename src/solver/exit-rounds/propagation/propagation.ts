/**
 * Narrows what each player can still do, until nothing more follows. Each rule, a file in this folder, holds in
 * every bracket, so a player who is left without a height is a proof that there is none.
 */
import type { Field } from '../field';
import { countHeights } from './count-heights';
import { Narrowing, type Domains, type Shortage } from './narrowing';
import { Opponents } from './opponents';
import { seatFamilies } from './seat-families';
import { Separation } from './separation';

export class Propagation {
  readonly opponents: Opponents;
  private readonly state: Narrowing;
  private readonly separation: Separation;

  constructor(field: Field) {
    this.state = new Narrowing(field);
    this.opponents = new Opponents(this.state);
    this.separation = new Separation(this.state);
  }

  /** The player who ran out of heights in the last failure, or -1. */
  get culprit(): number {
    return this.state.culprit;
  }

  /** What the culprit was last short of, if anything. */
  get shortage(): Shortage | undefined {
    return this.state.shortages[this.state.culprit];
  }

  /** After `narrow`: heights for everybody that raise as few as can be. */
  get lowest(): Int8Array {
    return this.state.lowest;
  }

  /** Narrows the domains in place. False if no bracket fits them. */
  narrow({ options, parent }: Domains): boolean {
    const { state } = this;
    state.options = options;
    state.parent = parent;
    state.hasFailed = false;
    do {
      state.hasChanged = false;
      seatFamilies(state);
      // The dearer rules wait until the cheap ones have settled, which a cycle of demands never lets them.
      if (!state.hasFailed) countHeights(state);
      if (!state.hasFailed && !state.hasChanged) this.separation.narrow();
      if (!state.hasFailed && !state.hasChanged) this.opponents.narrow();
    } while (state.hasChanged && !state.hasFailed);
    return !state.hasFailed;
  }
}
