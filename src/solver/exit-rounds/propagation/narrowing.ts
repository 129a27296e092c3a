import type { Field } from '../field';

/** The heights that each player can still have, as bits, and who must beat them (or -1). */
export interface Domains {
  readonly options: Int32Array;
  readonly parent: Int32Array;
}

/** Why a player lost some heights: there was nobody to beat them there, or nobody for them to beat on the way. */
export type Shortage = 'conquerors' | 'victims';

/** The domains while they are being narrowed, and what one rule works out for the next. */
export class Narrowing implements Domains {
  options: Int32Array = new Int32Array(0);
  parent: Int32Array = new Int32Array(0);
  hasChanged = false;
  hasFailed = false;
  /** The player who ran out of heights, or -1 if the failure was nobody's in particular. */
  culprit = -1;
  readonly shortages: (Shortage | undefined)[] = [];

  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
  /** The levels at which each player is sure to be beating one of their children. */
  readonly busy: Int32Array;
  /** As in `Bounds`: heights for everybody that raise as few as can be. */
  readonly lowest: Int8Array;

  constructor(readonly field: Field) {
    this.firstChild = new Int32Array(field.playerCount);
    this.nextSibling = new Int32Array(field.playerCount);
    this.busy = new Int32Array(field.playerCount);
    this.lowest = new Int8Array(field.playerCount);
  }

  /** Leaves the player no heights but these. */
  keep(player: number, heights: number, shortage?: Shortage): void {
    const kept = this.options[player] & heights;
    if (kept === this.options[player]) return;
    if (shortage) this.shortages[player] = shortage;
    if (kept === 0) return this.fail(player);
    this.options[player] = kept;
    this.hasChanged = true;
  }

  fail(culprit: number): void {
    if (!this.hasFailed) this.culprit = culprit;
    this.hasFailed = true;
  }
}
