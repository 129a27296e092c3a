import type { Random } from '../random';
import type { Field } from './field';
import type { Matchings } from './matchings';

/** What an unmatched loser costs, in violations. They head a section of their own, which would be a cheap way to hide some. */
export const unmatchedCostIn = ({ groups }: Field): number => (groups.length > 0 ? 8 : 1);

/**
 * Groups are all that ties the levels together. Two members violate theirs when the matchings lead both, from
 * conqueror to conqueror, to one player before the round from which they may meet.
 */
export class GroupViolations {
  /** The two members in each violation, as last counted and as last kept. */
  counted: readonly number[] = [];
  kept: readonly number[] = [];

  private readonly seenIn: Float64Array;
  private readonly seenMember: Int32Array;
  private visit = 0;

  constructor(private readonly matchings: Matchings) {
    this.seenIn = new Float64Array(matchings.field.playerCount);
    this.seenMember = new Int32Array(matchings.field.playerCount);
  }

  count(): number {
    const { seenIn, seenMember } = this;
    const { height, conqueror, field } = this.matchings;
    if (field.groups.length === 0) return 0;
    const pairs: number[] = [];
    for (const { members, untilRound } of field.groups) {
      const visit = ++this.visit;
      for (let index = 0; index < members.length; index++) {
        let top = members[index];
        while (height[top] < untilRound - 1 && conqueror[top] >= 0) top = conqueror[top];
        if (seenIn[top] === visit) pairs.push(seenMember[top], members[index]);
        seenIn[top] = visit;
        seenMember[top] = members[index];
      }
    }
    this.counted = pairs;
    return pairs.length / 2;
  }

  /** Says that the matchings stay as they were last counted. */
  keep(): void {
    this.kept = this.counted;
  }

  /** The loser of one of the matches that bring about one of the violations that were kept. */
  drawLoser(violation: number, random: Random): number {
    const { height, conqueror } = this.matchings;
    const losers: number[] = [];
    for (let a = this.kept[2 * violation], b = this.kept[2 * violation + 1]; a !== b; a = conqueror[a]) {
      if (height[a] > height[b]) [a, b] = [b, a];
      losers.push(a);
    }
    return random.pick(losers);
  }
}
