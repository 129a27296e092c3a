import type { Place } from '../../model/constraints';
import type { Problem } from '../../model/problem';
import { add, addAll, bitSetOf, has, intersection, membersOf, type BitSet } from '../bit-set';
import type { Random } from '../random';
import { Seating } from './seating';
import { SectionTypes } from './section-types';

/** The positions that are open to some entrants. Those to whom the same are open share one. */
export class Room {
  /** In rising order. */
  readonly positions: readonly number[];
  private readonly byLevel: BitSet[];

  constructor(readonly bits: BitSet) {
    this.positions = membersOf(bits);
    this.byLevel = [bits];
  }

  /** The sections of this level, counted from the top, that have one of the positions. */
  sections(level: number): BitSet {
    if (!this.byLevel[level]) {
      const sections = bitSetOf(Math.max(1, (32 * this.bits.length) >> level));
      for (const position of this.positions) add(sections, position >> level);
      this.byLevel[level] = sections;
    }
    return this.byLevel[level];
  }

  /** One of the positions from `from` up to `to`, which is left out; or -1. */
  draw(random: Random, from: number, to: number): number {
    const first = this.countBelow(from);
    const count = this.countBelow(to) - first;
    return count === 0 ? -1 : this.positions[first + random.below(count)];
  }

  private countBelow(position: number): number {
    let low = 0;
    for (let high = this.positions.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.positions[middle] < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Where each entrant may stand, and would rather stand, in positions. Byes are entrants, ranked after the players. */
export class Lines {
  readonly types: SectionTypes;
  /** By entrant. */
  readonly rooms: readonly Room[];
  /** By entrant: a room for each of their preferred places. */
  readonly preferredRooms: readonly Room[][];

  /** `marks` are further sets of slots that are to be of types of their own. */
  constructor(
    private readonly problem: Problem,
    marks: readonly (readonly number[])[] = [],
  ) {
    const { size, places, preferredPlaces } = problem;
    this.types = new SectionTypes(size, [
      ...[...places, ...preferredPlaces].map(({ slots }) => slots),
      ...marks,
    ]);
    this.rooms = this.findRooms();
    this.preferredRooms = this.rooms.map(() => []);
    for (const place of preferredPlaces) {
      const room = new Room(this.bitsOf(place));
      for (const member of place.members) this.preferredRooms[member].push(room);
    }
  }

  allows(entrant: number, position: number): boolean {
    return has(this.rooms[entrant].bits, position);
  }

  hasLineForEach(): boolean {
    return new Seating(this.rooms.map(({ bits }) => bits)).addSeats() === 0;
  }

  /** How many of their preferred places an entrant would miss there. */
  misplacement(entrant: number, position: number): number {
    let count = 0;
    for (const { bits } of this.preferredRooms[entrant]) {
      if (!has(bits, position)) count++;
    }
    return count;
  }

  private findRooms(): Room[] {
    const { size, places } = this.problem;
    const own = new Array<BitSet | undefined>(size).fill(undefined);
    // A place with no more lines than members leaves none of them to anybody else.
    const taken = bitSetOf(size);
    const isTaker = new Uint8Array(size);
    for (const place of places) {
      const bits = this.bitsOf(place);
      const isFull = place.slots.length <= place.members.length;
      if (isFull) addAll(taken, bits);
      for (const member of place.members) {
        own[member] = own[member] ? intersection(own[member], bits) : bits;
        if (isFull) isTaker[member] = 1;
      }
    }
    const left = bitSetOf(size, own.keys()).map((word, index) => word & ~taken[index]);

    const byIdentity = new Map<BitSet, Room>();
    const byContent = new Map<string, Room>();
    return own.map((given, entrant) => {
      const bits = !given ? left : isTaker[entrant] ? given : intersection(given, left);
      let room = byIdentity.get(bits);
      if (!room) {
        const content = bits.join();
        room = byContent.get(content) ?? new Room(bits);
        byContent.set(content, room);
        byIdentity.set(bits, room);
      }
      return room;
    });
  }

  private bitsOf({ slots }: Place): BitSet {
    return bitSetOf(
      this.problem.size,
      slots.map((slot) => this.types.positionOf[slot]),
    );
  }
}
