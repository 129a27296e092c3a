import type { Slots } from '../../model/bracket';
import type { Problem } from '../../model/problem';
import { Lines } from '../lines/lines';

/**
 * A bracket that changes by swapping two sections of one size. It is laid out in positions (see SectionTypes), and
 * its sections are numbered as in a heap: 1 is the whole draw, 2 and 3 its halves, and `size + position` a single
 * line. A section of level k has 2^k lines. Byes count as entrants, ranked after every player.
 */
export class BracketTree {
  readonly size: number;
  readonly rounds: number;
  readonly playerCount: number;
  readonly entrantAt: Int32Array;
  readonly positionOf: Int32Array;
  private readonly rankedByes: number;

  /** In `slots`, and after every swap that `canSwap` allows, the ranked byes are given and no bye meets a bye. */
  constructor(
    problem: Problem,
    slots: Slots,
    readonly lines = new Lines(problem),
  ) {
    this.size = problem.size;
    this.rounds = problem.rounds;
    this.playerCount = problem.players.length;
    this.rankedByes = problem.rankedByes;
    this.entrantAt = new Int32Array(this.size);
    this.positionOf = new Int32Array(this.size);
    this.load(slots);
  }

  load(slots: Slots): void {
    const { slotAt } = this.lines.types;
    let nextBye = this.playerCount;
    for (let position = 0; position < this.size; position++) {
      this.seat(slots[slotAt[position]] ?? nextBye++, position);
    }
  }

  /** The bracket on its true lines: as it stands, or as it stood when `entrantAt` was copied. */
  toSlots(entrantAt: ArrayLike<number> = this.entrantAt): Slots {
    return Array.from(this.lines.types.positionOf, (position) =>
      entrantAt[position] < this.playerCount ? entrantAt[position] : null,
    );
  }

  levelOf(section: number): number {
    return this.rounds + Math.clz32(section) - 31;
  }

  sectionOf(entrant: number, level: number): number {
    return (this.size + this.positionOf[entrant]) >> level;
  }

  startOf(section: number): number {
    return (section << this.levelOf(section)) - this.size;
  }

  /** Whether no rule about lines can tell the two sections apart. */
  areAlike(a: number, b: number): boolean {
    const { typeAt } = this.lines.types;
    return typeAt[a] === typeAt[b];
  }

  /** Whether swapping two sections of one level gives a different bracket, with its byes still in order. */
  canSwap(a: number, b: number): boolean {
    if (a >> 1 === b >> 1) return !this.areAlike(a, b);
    const { size, entrantAt } = this;
    if (a < size || size === this.playerCount) return true;
    return (
      this.mayMeet(entrantAt[a - size], entrantAt[(b - size) ^ 1]) &&
      this.mayMeet(entrantAt[b - size], entrantAt[(a - size) ^ 1])
    );
  }

  swap(a: number, b: number): void {
    const from = this.startOf(a);
    const to = this.startOf(b);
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

  private seat(entrant: number, position: number): void {
    this.entrantAt[position] = entrant;
    this.positionOf[entrant] = position;
  }
}
