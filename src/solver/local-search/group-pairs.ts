import { meetingRound } from '../../model/bracket';
import type { Group, PreferredGroup } from '../../model/constraints';
import { AdjacencyLists } from './adjacency-lists';
import type { BracketTree } from './bracket-tree';
import { IndexSet } from './index-set';
import { Urgency } from './urgency';

/** A group of up to this many is searched member by member, which saves it a table of its own. */
const SMALL_GROUP = 16;

/**
 * Counts, round by round, the pairs of a group who meet before they should. Exempt pairs do not count.
 * A group's *load* is its number of such pairs, but a preferred group's count once for each round that they are early.
 */
export class GroupPairs {
  /** By round. */
  readonly counts: Int32Array;
  /** What the swap last proposed would add to them. */
  readonly added: Int32Array;
  /** By group: the load that it may have, and the groups that have more. */
  readonly leastLoads: Int32Array;
  readonly overloaded: IndexSet;
  readonly urgency: Urgency;

  private readonly loads: Int32Array;
  private readonly groupsOf: AdjacencyLists;
  /** For each large group, its members in each section. */
  private readonly tables: (Uint16Array | undefined)[];
  private readonly hasTables: boolean;
  private readonly exempt: readonly { readonly pair: readonly number[]; readonly group: number }[];
  private readonly exemptOf: AdjacencyLists;
  private readonly arePreferred: boolean;
  private isCommitting = false;

  constructor(
    readonly groups: readonly Group[] | readonly PreferredGroup[],
    private readonly tree: BracketTree,
  ) {
    this.counts = new Int32Array(tree.rounds + 1);
    this.added = new Int32Array(tree.rounds + 1);
    this.leastLoads = new Int32Array(groups.length);
    this.overloaded = new IndexSet(groups.length);
    this.urgency = new Urgency(groups.length);
    this.loads = new Int32Array(groups.length);
    this.groupsOf = new AdjacencyLists(
      tree.size,
      groups.map(({ members }) => members),
    );
    this.tables = groups.map(({ members }) =>
      members.length > SMALL_GROUP ? new Uint16Array(2 * tree.size) : undefined,
    );
    this.hasTables = this.tables.some(Boolean);
    this.arePreferred = groups.some((own) => 'exempt' in own);
    this.exempt = groups.flatMap((own, group) =>
      'exempt' in own ? own.exempt.map((pair) => ({ pair, group })) : [],
    );
    this.exemptOf = new AdjacencyLists(
      tree.size,
      this.exempt.map(({ pair }) => pair),
    );
    this.reload();
  }

  reload(): void {
    const { tree } = this;
    this.isCommitting = true;
    this.counts.fill(0);
    this.loads.fill(0);
    this.overloaded.clear();
    this.urgency.clear();
    this.groups.forEach(({ members, untilRound }, group) => {
      this.tables[group]?.fill(0);
      for (const member of members) this.enter(group, tree.sectionOf(member, 0), 1);
      for (const member of members) {
        for (let round = 1; round < untilRound; round++) {
          const half = tree.sectionOf(member, round - 1);
          if (half % 2 === 0) this.add(group, round, this.membersIn(group, half + 1));
        }
      }
    });
    for (const { pair, group } of this.exempt) {
      this.add(group, meetingRound(tree.positionOf[pair[0]], tree.positionOf[pair[1]]), -1);
    }
  }

  membersIn(group: number, section: number): number {
    const table = this.tables[group];
    if (table) return table[section];
    const { size, positionOf } = this.tree;
    const { members } = this.groups[group];
    const level = this.tree.levelOf(section);
    let count = 0;
    for (let index = 0; index < members.length; index++) {
      if ((size + positionOf[members[index]]) >> level === section) count++;
    }
    return count;
  }

  /** Prices a swap, before the tree makes it, and returns what it adds in all rounds together. */
  propose(a: number, b: number): number {
    const { added } = this;
    for (let round = 1; round < added.length; round++) added[round] = 0;
    this.urgency.added = 0;
    this.isCommitting = false;
    this.countMove(a, b);
    this.countMove(b, a);
    let total = 0;
    for (let round = 1; round < added.length; round++) total += added[round];
    return total;
  }

  /** Follows a swap, before the tree makes it. */
  commit(a: number, b: number): void {
    this.isCommitting = true;
    this.countMove(a, b);
    this.countMove(b, a);
    if (!this.hasTables) return;
    const level = this.tree.levelOf(a);
    for (let offset = 0; offset < 1 << level; offset++) {
      this.recordMove((a << level) + offset, (b << level) + offset);
      this.recordMove((b << level) + offset, (a << level) + offset);
    }
  }

  /** Pairs within the two sections, or between them, meet when they did. Only those with an outsider change. */
  private countMove(from: number, to: number): void {
    const { tree, groupsOf, exemptOf } = this;
    const level = tree.levelOf(from);
    const start = tree.startOf(from);
    for (let position = start; position < start + (1 << level); position++) {
      const entrant = tree.entrantAt[position];
      for (let at = groupsOf.start[entrant]; at < groupsOf.start[entrant + 1]; at++) {
        const group = groupsOf.items[at];
        const { members, untilRound } = this.groups[group];
        if (untilRound <= level + 1) continue;
        if (this.tables[group]) this.countByTable(group, from, to, level);
        else for (const other of members) this.countPair(group, other, from, to, level, 1);
      }
      for (let at = exemptOf.start[entrant]; at < exemptOf.start[entrant + 1]; at++) {
        const { pair, group } = this.exempt[exemptOf.items[at]];
        this.countPair(group, pair[0] + pair[1] - entrant, from, to, level, -1);
      }
    }
  }

  private countPair(
    group: number,
    other: number,
    from: number,
    to: number,
    level: number,
    sign: number,
  ): void {
    const section = this.tree.sectionOf(other, level);
    if (section === from || section === to) return;
    const before = level + meetingRound(section, from);
    const after = level + meetingRound(section, to);
    if (before === after) return;
    this.add(group, before, -sign);
    this.add(group, after, sign);
  }

  /** Goes up from both sections, counting the outsiders who join each in each round, until the two ways meet. */
  private countByTable(group: number, from: number, to: number, level: number): void {
    const table = this.tables[group]!;
    const { untilRound } = this.groups[group];
    for (let round = level + 1, left = from, joined = to; round < untilRound; round++) {
      if (left >> 1 === joined >> 1) {
        return this.add(group, round, table[left] - table[from] - (table[joined] - table[to]));
      }
      this.add(group, round, table[joined ^ 1] - table[left ^ 1]);
      left >>= 1;
      joined >>= 1;
    }
  }

  private add(group: number, round: number, pairs: number): void {
    const early = this.groups[group].untilRound - round;
    if (early <= 0 || pairs === 0) return;
    const load = this.arePreferred ? pairs * early : pairs;
    if (!this.isCommitting) {
      this.added[round] += pairs;
      this.urgency.added += load * this.urgency.of[group];
      return;
    }
    this.counts[round] += pairs;
    this.loads[group] += load;
    if (this.loads[group] > this.leastLoads[group]) this.overloaded.add(group);
    else this.overloaded.delete(group);
  }

  private recordMove(fromLine: number, toLine: number): void {
    const { start, items } = this.groupsOf;
    const entrant = this.tree.entrantAt[fromLine - this.tree.size];
    for (let at = start[entrant]; at < start[entrant + 1]; at++) {
      this.enter(items[at], fromLine, -1);
      this.enter(items[at], toLine, 1);
    }
  }

  private enter(group: number, line: number, change: number): void {
    const table = this.tables[group];
    for (let section = line; table && section > 0; section >>= 1) table[section] += change;
  }
}
