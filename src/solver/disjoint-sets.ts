/** The numbers below a limit, in sets that can be joined. */
export class DisjointSets {
  private readonly link: Int32Array;

  constructor(limit: number) {
    this.link = Int32Array.from({ length: limit }, (_, member) => member);
  }

  /** The same for all members of one set. */
  leaderOf(member: number): number {
    const { link } = this;
    while (link[member] !== member) {
      link[member] = link[link[member]];
      member = link[member];
    }
    return member;
  }

  /** False if the two were in one set already. */
  join(a: number, b: number): boolean {
    const [leader, other] = [this.leaderOf(a), this.leaderOf(b)];
    this.link[other] = leader;
    return leader !== other;
  }
}
