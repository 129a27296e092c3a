/** A table of numbers whose changes can be taken back, for what can only be priced by doing it. */
export class Journal {
  readonly cells: Float64Array;
  private changed = new Int32Array(1024);
  private previous = new Float64Array(1024);
  private length = 0;

  constructor(cellCount: number) {
    this.cells = new Float64Array(cellCount);
  }

  set(cell: number, value: number): void {
    if (this.length === this.changed.length) this.grow();
    this.changed[this.length] = cell;
    this.previous[this.length++] = this.cells[cell];
    this.cells[cell] = value;
  }

  keep(): void {
    this.length = 0;
  }

  undo(): void {
    const { cells, changed, previous } = this;
    for (let entry = this.length - 1; entry >= 0; entry--) cells[changed[entry]] = previous[entry];
    this.length = 0;
  }

  private grow(): void {
    const { changed, previous } = this;
    this.changed = new Int32Array(2 * this.length);
    this.changed.set(changed);
    this.previous = new Float64Array(2 * this.length);
    this.previous.set(previous);
  }
}
