import type { BitSet } from '../bit-set';
import { lowestBit } from '../bits';

/**
 * Seats as many guests as can be, each at one of the tables that are open to them: a maximum bipartite matching.
 * The tables can then be given one more seat each, again and again.
 */
export class Seating {
  /** The guests who have no seat. */
  standing: number[];
  readonly guestsAt = new Map<number, number[]>();
  /** The tables that have a free seat, and those that the present search has not yet tried. */
  private readonly free: BitSet;
  private readonly untried: BitSet;
  private seats = 0;

  /** `open` has a set of tables for each guest, all of one length. */
  constructor(private readonly open: readonly BitSet[]) {
    this.standing = [...open.keys()];
    this.free = new Int32Array(open[0]?.length ?? 0);
    this.untried = this.free.slice();
  }

  /** Adds a seat to every table, and returns how many guests are still standing. */
  addSeats(): number {
    this.seats++;
    this.free.fill(-1);
    this.untried.fill(-1);
    this.standing = this.standing.filter((guest) => !this.seat(guest));
    return this.standing.length;
  }

  /** Looks, breadth first, for a chain of guests who each take the next one's seat, and the last a free one. */
  private seat(start: number): boolean {
    const { open, free, untried } = this;
    const cameFrom = new Map([[start, { guest: -1, table: -1 }]]);
    for (const guest of cameFrom.keys()) {
      const word = open[guest].findIndex((tables, index) => (tables & free[index]) !== 0);
      if (word >= 0) {
        this.shift(guest, 32 * word + lowestBit(open[guest][word] & free[word]), cameFrom);
        // Tables that led nowhere stay so until somebody has moved.
        untried.fill(-1);
        return true;
      }
      open[guest].forEach((tables, index) => {
        for (let rest = tables & untried[index]; rest !== 0; rest &= rest - 1) {
          const table = 32 * index + lowestBit(rest);
          for (const other of this.guestsAt.get(table)!) cameFrom.set(other, { guest, table });
        }
        untried[index] &= ~tables;
      });
    }
    return false;
  }

  private shift(
    last: number,
    freeTable: number,
    cameFrom: Map<number, { guest: number; table: number }>,
  ): void {
    const guests = this.guestsAt.get(freeTable) ?? [];
    this.guestsAt.set(freeTable, guests);
    if (guests.push(last) === this.seats) this.free[freeTable >> 5] &= ~(1 << freeTable);
    for (let moved = last, link = cameFrom.get(last)!; link.guest >= 0; link = cameFrom.get(moved)!) {
      const left = this.guestsAt.get(link.table)!;
      left[left.indexOf(moved)] = link.guest;
      moved = link.guest;
    }
  }
}

/**
 * The fewest pairs of these guests who must share a table. With room for c at each, those left standing are each
 * beside c others at least, and so add one pair for every such c.
 */
export function fewestPairs(open: readonly BitSet[]): number {
  if (open.some((tables) => tables.every((word) => word === 0))) return Infinity;
  const seating = new Seating(open);
  let pairs = 0;
  while (seating.standing.length > 0) pairs += seating.addSeats();
  return pairs;
}
