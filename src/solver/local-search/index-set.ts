/** A set of small numbers from which one can be drawn at random. Every change takes constant time. */
export class IndexSet {
  /** In no order. */
  readonly members: number[] = [];
  private readonly placeOf: Int32Array;

  constructor(limit: number) {
    this.placeOf = new Int32Array(limit).fill(-1);
  }

  get size(): number {
    return this.members.length;
  }

  add(member: number): void {
    if (this.placeOf[member] < 0) this.placeOf[member] = this.members.push(member) - 1;
  }

  delete(member: number): void {
    const place = this.placeOf[member];
    if (place < 0) return;
    const last = this.members.pop()!;
    if (last !== member) {
      this.members[place] = last;
      this.placeOf[last] = place;
    }
    this.placeOf[member] = -1;
  }

  clear(): void {
    for (const member of this.members) this.placeOf[member] = -1;
    this.members.length = 0;
  }
}
