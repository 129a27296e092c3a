import type { Group } from '../../model/constraints';
import type { Problem } from '../../model/problem';
import type { BracketTree } from './bracket-tree';
import { AdjacencyLists } from './adjacency-lists';

/** A group of up to this many is always searched member by member, which saves it a table of its own. */
const SMALL_GROUP = 16;

/** Counts the pairs of players who stand in one section though seeding or a keep-apart rule forbids it. */
export class GroupPairs {
  private readonly groups: readonly Group[];
  private readonly groupsByPlayer: AdjacencyLists;
  /** For the groups that outnumber a section, where it is quicker to look through the section. */
  private readonly isMember: (Uint8Array | undefined)[];

  constructor(
    { groups, size }: Problem,
    private readonly tree: BracketTree,
  ) {
    this.groups = groups;
    this.groupsByPlayer = new AdjacencyLists(
      size,
      groups.map(({ members }) => members),
    );
    this.isMember = groups.map(({ members, untilRound }) => {
      if (members.length <= Math.max(SMALL_GROUP, 1 << (untilRound - 1))) return undefined;
      const isMember = new Uint8Array(size);
      for (const rank of members) isMember[rank] = 1;
      return isMember;
    });
  }

  total(): number {
    let ends = 0;
    for (let rank = 0; rank < this.tree.playerCount; rank++) ends += this.around(rank);
    return ends / 2;
  }

  /** The crowded pairs that a player is in, or would be in another slot. */
  around(rank: number, slot = this.tree.slotOf[rank]): number {
    const { start, items } = this.groupsByPlayer;
    let pairs = 0;
    for (let at = start[rank]; at < start[rank + 1]; at++) {
      // From another slot of their own section, the player would count themselves.
      const distance = slot ^ this.tree.slotOf[rank];
      const isSelfNear = distance > 0 && distance >> (this.groups[items[at]].untilRound - 1) === 0;
      pairs += this.membersNear(items[at], slot, 0) - Number(isSelfNear);
    }
    return pairs;
  }

  /** What a swap, not yet made, would add to the total. */
  addedBy(a: number, b: number): number {
    if (this.groups.length === 0) return 0;
    const level = this.tree.levelOf(a);
    const slotA = this.tree.firstSlotOf(a);
    const slotB = this.tree.firstSlotOf(b);
    return this.addedByMoving(slotA, slotB, level) + this.addedByMoving(slotB, slotA, level);
  }

  private addedByMoving(from: number, to: number, level: number): number {
    const { start, items } = this.groupsByPlayer;
    let added = 0;
    for (let slot = from; slot < from + (1 << level); slot++) {
      const entrant = this.tree.entrantAt[slot];
      for (let at = start[entrant]; at < start[entrant + 1]; at++) {
        const groupLevel = this.groups[items[at]].untilRound - 1;
        if (groupLevel <= level || (from ^ to) >> groupLevel === 0) continue;
        added += this.membersNear(items[at], to, level) - this.membersNear(items[at], from, level);
      }
    }
    return added;
  }

  /** A group's members who stand too near a slot, leaving out the section of `ownLevel` round that slot. */
  private membersNear(group: number, slot: number, ownLevel: number): number {
    const { members, untilRound } = this.groups[group];
    const { slotOf, entrantAt } = this.tree;
    const isMember = this.isMember[group];
    const nearest = 1 << ownLevel;
    const beyond = 1 << (untilRound - 1);
    let count = 0;
    if (isMember) {
      for (let distance = nearest; distance < beyond; distance++) {
        count += isMember[entrantAt[slot ^ distance]];
      }
      return count;
    }
    for (let i = 0; i < members.length; i++) {
      const distance = slotOf[members[i]] ^ slot;
      if (distance >= nearest && distance < beyond) count++;
    }
    return count;
  }
}
