import type { Slots } from '../../model/bracket';
import type { Problem } from '../../model/problem';

/**
 * A bracket that changes by swapping two sections of one size. Sections are numbered as in a heap: 1 is the whole
 * draw, 2 and 3 its halves, and `size + slot` a single slot. A section of level k has 2^k slots and is decided
 * in round k. Byes count as entrants, ranked after every player.
 */
export class BracketTree {
  readonly size: number;
  readonly rounds: number;
  readonly playerCount: number;
  readonly entrantAt: Int32Array;
  readonly slotOf: Int32Array;
  private readonly rankedByes: number;

  /** `slots` must keep the rules on byes. */
  constructor({ size, rounds, players, rankedByes }: Problem, slots: Slots) {
    this.size = size;
    this.rounds = rounds;
    this.playerCount = players.length;
    this.rankedByes = rankedByes;
    this.entrantAt = new Int32Array(size);
    this.slotOf = new Int32Array(size);
    this.load(slots);
  }

  load(slots: Slots): void {
    let nextBye = this.playerCount;
    for (let slot = 0; slot < this.size; slot++) this.seat(slots[slot] ?? nextBye++, slot);
  }

  toSlots(): Slots {
    return Array.from(this.entrantAt, (entrant) => (entrant < this.playerCount ? entrant : null));
  }

  levelOf(section: number): number {
    return this.rounds + Math.clz32(section) - 31;
  }

  sectionOf(entrant: number, level: number): number {
    return (this.size + this.slotOf[entrant]) >> level;
  }

  firstSlotOf(section: number): number {
    return (section << this.levelOf(section)) - this.size;
  }

  /** Whether swapping two sections of one level gives a different bracket, with its byes still in order. */
  canSwap(a: number, b: number): boolean {
    if (a >> 1 === b >> 1) return false;
    const { size, entrantAt } = this;
    if (a < size || size === this.playerCount) return true;
    return (
      this.mayMeet(entrantAt[a - size], entrantAt[(b - size) ^ 1]) &&
      this.mayMeet(entrantAt[b - size], entrantAt[(a - size) ^ 1])
    );
  }

  swap(a: number, b: number): void {
    const from = this.firstSlotOf(a);
    const to = this.firstSlotOf(b);
    for (let offset = (1 << this.levelOf(a)) - 1; offset >= 0; offset--) {
      const entrant = this.entrantAt[from + offset];
      this.seat(this.entrantAt[to + offset], from + offset);
      this.seat(entrant, to + offset);
    }
  }

  private mayMeet(entrant: number, other: number): boolean {
    const stronger = Math.min(entrant, other);
    return Math.max(entrant, other) >= this.playerCount
      ? stronger < this.playerCount
      : stronger >= this.rankedByes;
  }

  private seat(entrant: number, slot: number): void {
    this.entrantAt[slot] = entrant;
    this.slotOf[entrant] = slot;
  }
}
