import type { Matchings } from './matchings';

/**
 * Seeds and keep-apart groups are all that ties the levels together. Two members clash when the matchings lead both,
 * from conqueror to conqueror, to one player before the round from which they may meet.
 */
export class Clashes {
  /** The members in the first `count()` clashes, two entries for each. */
  readonly pairs: Int32Array;
  /** How many members one count looks at. */
  readonly cost: number;

  private readonly seenIn: Float64Array;
  private readonly seenMember: Int32Array;
  private visit = 0;

  constructor(private readonly matchings: Matchings) {
    const { groups, playerCount } = matchings.field;
    this.cost = groups.reduce((total, { members }) => total + members.length, 0);
    this.pairs = new Int32Array(2 * this.cost);
    this.seenIn = new Float64Array(playerCount);
    this.seenMember = new Int32Array(playerCount);
  }

  count(): number {
    const { seenIn, seenMember, pairs } = this;
    const { height, conqueror, field } = this.matchings;
    let count = 0;
    for (const { members, untilRound } of field.groups) {
      const visit = ++this.visit;
      for (let index = 0; index < members.length; index++) {
        let top = members[index];
        while (height[top] < untilRound - 1 && conqueror[top] >= 0) top = conqueror[top];
        if (seenIn[top] === visit) {
          pairs[2 * count] = seenMember[top];
          pairs[2 * count++ + 1] = members[index];
        }
        seenIn[top] = visit;
        seenMember[top] = members[index];
      }
    }
    return count;
  }

  /** The losers of the matches that bring the two of a clash together. */
  path(clash: number): number[] {
    const { height, conqueror } = this.matchings;
    const losers: number[] = [];
    for (let a = this.pairs[2 * clash], b = this.pairs[2 * clash + 1]; a !== b;) {
      if (height[a] > height[b]) [a, b] = [b, a];
      losers.push(a);
      a = conqueror[a];
    }
    return losers;
  }
}
