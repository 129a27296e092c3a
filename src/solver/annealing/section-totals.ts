import { Journal } from './journal';

/** A number for each section of a BracketTree, and their total. */
export class SectionTotals extends Journal {
  constructor(size: number) {
    super(2 * size);
  }

  /** No section is numbered 0, so the total lives there and is taken back with the rest. */
  get total(): number {
    return this.cells[0];
  }

  /** Returns whether that was a change. */
  put(section: number, value: number): boolean {
    const change = value - this.cells[section];
    if (change === 0) return false;
    this.set(section, value);
    this.set(0, this.cells[0] + change);
    return true;
  }

  /** Moves the numbers of two sections, and of all within them, as the tree moves their players. */
  swap(a: number, b: number): void {
    const { cells } = this;
    for (let width = 1; a * width < cells.length; width *= 2) {
      for (let offset = 0; offset < width; offset++) {
        const held = cells[a * width + offset];
        if (held === cells[b * width + offset]) continue;
        this.set(a * width + offset, cells[b * width + offset]);
        this.set(b * width + offset, held);
      }
    }
  }
}
