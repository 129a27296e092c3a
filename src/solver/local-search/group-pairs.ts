import { meetingRound } from '../../model/bracket';
import type { Group, PreferredGroup } from '../../model/constraints';
import { AdjacencyLists } from './adjacency-lists';
import type { BracketTree } from './bracket-tree';
import { Urgency } from './urgency';

/** A group of up to this many is searched member by member, which saves it a table of its own. */
const SMALL_GROUP = 16;

/** Counts, round by round, the pairs of a group who meet before they should. Exempt pairs do not count. */
export class GroupPairs {
  /** By round. */
  readonly counts: Int32Array;
  /** What the swap last proposed would add to them. */
  readonly added: Int32Array;
  readonly groupsOf: AdjacencyLists;
  /** By group. */
  readonly urgency: Urgency;

  /** For each large group, its members in each section. */
  private readonly tables: (Uint16Array | undefined)[];
  private readonly hasTables: boolean;
  private readonly exempt: readonly { readonly pair: readonly number[]; readonly untilRound: number }[];
  private readonly exemptOf: AdjacencyLists;
  private addedInAll = 0;

  constructor(
    readonly groups: readonly (Group | PreferredGroup)[],
    private readonly tree: BracketTree,
  ) {
    this.counts = new Int32Array(tree.rounds + 1);
    this.added = new Int32Array(tree.rounds + 1);
    this.urgency = new Urgency(groups.length);
    this.groupsOf = new AdjacencyLists(
      tree.size,
      groups.map(({ members }) => members),
    );
    this.tables = groups.map(({ members }) =>
      members.length > SMALL_GROUP ? new Uint16Array(2 * tree.size) : undefined,
    );
    this.hasTables = this.tables.some(Boolean);
    this.exempt = groups.flatMap((group) =>
      'exempt' in group ? group.exempt.map((pair) => ({ pair, untilRound: group.untilRound })) : [],
    );
    this.exemptOf = new AdjacencyLists(
      tree.size,
      this.exempt.map(({ pair }) => pair),
    );
    this.reload();
  }

  reload(): void {
    const { tree, counts } = this;
    counts.fill(0);
    this.urgency.clear();
    this.groups.forEach(({ members, untilRound }, group) => {
      this.tables[group]?.fill(0);
      for (const member of members) this.enter(group, tree.sectionOf(member, 0), 1);
      for (const member of members) {
        for (let round = 1; round < untilRound; round++) {
          const half = tree.sectionOf(member, round - 1);
          if (half % 2 === 0) counts[round] += this.membersIn(group, half + 1);
        }
      }
    });
    for (const { pair, untilRound } of this.exempt) {
      const round = meetingRound(tree.positionOf[pair[0]], tree.positionOf[pair[1]]);
      if (round < untilRound) counts[round]--;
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

  /** The groups that have two members in one section. */
  violated(): number[] {
    return [...this.groups.keys()].filter((group) => {
      const { members, untilRound } = this.groups[group];
      return members.some((member) => this.membersIn(group, this.tree.sectionOf(member, untilRound - 1)) > 1);
    });
  }

  /** Prices a swap, before the tree makes it, and returns what it adds in all rounds together. */
  propose(a: number, b: number): number {
    const { added } = this;
    for (let round = 1; round < added.length; round++) added[round] = 0;
    this.addedInAll = 0;
    this.urgency.added = 0;
    this.priceMove(a, b);
    this.priceMove(b, a);
    return this.addedInAll;
  }

  /** Follows the swap last proposed, before the tree makes it. */
  commit(a: number, b: number): void {
    const { tree, counts, added } = this;
    for (let round = 1; round < added.length; round++) counts[round] += added[round];
    if (!this.hasTables) return;
    const level = tree.levelOf(a);
    for (let offset = 0; offset < 1 << level; offset++) {
      this.recordMove((a << level) + offset, (b << level) + offset);
      this.recordMove((b << level) + offset, (a << level) + offset);
    }
  }

  /** Pairs within the two sections, or between them, meet when they did. Only those with an outsider change. */
  private priceMove(from: number, to: number): void {
    const { tree, groupsOf, exemptOf } = this;
    const level = tree.levelOf(from);
    const start = tree.startOf(from);
    for (let position = start; position < start + (1 << level); position++) {
      const entrant = tree.entrantAt[position];
      for (let at = groupsOf.start[entrant]; at < groupsOf.start[entrant + 1]; at++) {
        const group = groupsOf.items[at];
        const { members, untilRound } = this.groups[group];
        if (untilRound <= level + 1) continue;
        const before = this.addedInAll;
        const table = this.tables[group];
        if (table) this.priceByTable(table, untilRound, from, to, level);
        else for (const other of members) this.pricePair(other, untilRound, from, to, level, 1);
        this.urgency.added += (this.addedInAll - before) * this.urgency.of[group];
      }
      for (let at = exemptOf.start[entrant]; at < exemptOf.start[entrant + 1]; at++) {
        const { pair, untilRound } = this.exempt[exemptOf.items[at]];
        this.pricePair(pair[0] + pair[1] - entrant, untilRound, from, to, level, -1);
      }
    }
  }

  private pricePair(
    other: number,
    untilRound: number,
    from: number,
    to: number,
    level: number,
    sign: number,
  ): void {
    const section = this.tree.sectionOf(other, level);
    if (section === from || section === to) return;
    const before = level + meetingRound(section, from);
    const after = level + meetingRound(section, to);
    if (before < untilRound) this.add(before, -sign);
    if (after < untilRound) this.add(after, sign);
  }

  /** Goes up from both sections, counting the outsiders who join each in each round, until the two ways meet. */
  private priceByTable(
    table: Uint16Array,
    untilRound: number,
    from: number,
    to: number,
    level: number,
  ): void {
    for (let round = level + 1, left = from, joined = to; round < untilRound; round++) {
      if (left >> 1 === joined >> 1) {
        this.add(round, table[left] - table[from] - (table[joined] - table[to]));
        return;
      }
      this.add(round, table[joined ^ 1] - table[left ^ 1]);
      left >>= 1;
      joined >>= 1;
    }
  }

  private add(round: number, pairs: number): void {
    this.added[round] += pairs;
    this.addedInAll += pairs;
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
