/**
 * Rules about lines make sections differ. Two lines are of one type if every rule treats them alike, and two sections
 * are if their halves are, in either order. Sections of one type can change places whole, so the solvers need to tell
 * only types apart: without such rules there is one a level, and with tiers about one for each tier.
 *
 * They work on *positions*: the slots, with the halves of every section put in the order of their types. Sections of
 * one type are then laid out alike, and none has to be turned upside down to take another's place.
 */
import { standardSlots, type Slots } from '../../model/bracket';

export interface SectionType {
  /** From 0, over all levels. */
  readonly id: number;
  /** A section of this level has 2^level slots. */
  readonly level: number;
  /** In the order of their positions. A single line has none. */
  readonly halves?: readonly [SectionType, SectionType];
  /** The first position of each section of this type. */
  readonly starts: number[];
}

export class SectionTypes {
  /** By level. */
  readonly all: SectionType[][] = [];
  readonly root: SectionType;
  /** The type of each section of positions, numbered as in a heap: 1 is the whole draw, `size + position` a line. */
  readonly typeAt: SectionType[];
  readonly slotAt: Int32Array;
  readonly positionOf: Int32Array;
  count = 0;

  /** `marks` are the sets of slots that some rule tells from the rest. */
  constructor(
    private readonly size: number,
    marks: readonly (readonly number[])[],
  ) {
    const bySlot = this.findTypes(marks);
    this.root = bySlot[1];
    this.typeAt = new Array<SectionType>(2 * size);
    this.slotAt = new Int32Array(size);
    this.positionOf = new Int32Array(size);

    // Of two equal halves, the one comes first that has the better rank in the standard draw.
    const bestRank = new Int32Array(2 * size);
    if (marks.length > 0) standardSlots(size).forEach((slot, rank) => (bestRank[size + slot] = rank));
    for (let section = size - 1; section > 0; section--) {
      bestRank[section] = Math.min(bestRank[2 * section], bestRank[2 * section + 1]);
    }
    /** For each section of positions, the section of slots that it stands for. */
    const source = new Int32Array(2 * size).fill(1);
    for (let section = 1; section < 2 * size; section++) {
      const type = bySlot[source[section]];
      this.typeAt[section] = type;
      type.starts.push((section << type.level) - size);
      if (section >= size) continue;
      const top = 2 * source[section];
      const order = bySlot[top].id - bySlot[top + 1].id || bestRank[top] - bestRank[top + 1];
      source[2 * section] = order <= 0 ? top : top + 1;
      source[2 * section + 1] = source[2 * section] ^ 1;
    }
    for (let position = 0; position < size; position++) {
      const slot = source[size + position] - size;
      this.slotAt[position] = slot;
      this.positionOf[slot] = position;
    }
  }

  toSlots(byPosition: Slots): Slots {
    return Array.from(this.positionOf, (position) => byPosition[position]);
  }

  toPositions(slots: Slots): Slots {
    return Array.from(this.slotAt, (slot) => slots[slot]);
  }

  /** The type of each section of slots. */
  private findTypes(marks: readonly (readonly number[])[]): SectionType[] {
    const { size } = this;
    // Each mark splits the classes of lines that it cuts through.
    const classOf = new Int32Array(size);
    let classCount = 1;
    for (const slots of marks) {
      const within = new Map<number, number>();
      for (const slot of slots) {
        if (!within.has(classOf[slot])) within.set(classOf[slot], classCount++);
        classOf[slot] = within.get(classOf[slot])!;
      }
    }

    const types = new Array<SectionType>(2 * size);
    for (let level = 0, first = size; first > 0; level++, first >>= 1) {
      const known = new Map<number, SectionType>();
      for (let section = first; section < 2 * first; section++) {
        const halves = level === 0 ? undefined : inOrder(types[2 * section], types[2 * section + 1]);
        const key = halves ? halves[0].id * 2 * size + halves[1].id : classOf[section - size];
        if (!known.has(key)) known.set(key, { id: this.count++, level, halves, starts: [] });
        types[section] = known.get(key)!;
      }
      this.all.push([...known.values()]);
    }
    return types;
  }
}

const inOrder = (a: SectionType, b: SectionType): [SectionType, SectionType] =>
  a.id <= b.id ? [a, b] : [b, a];
