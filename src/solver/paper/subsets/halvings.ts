import type { Slots } from '../../../model/bracket';
import { hasPreferences } from '../../../model/constraints';
import { compareMisses, NO_MISSES, type Misses } from '../../../model/misses';
import type { Problem } from '../../../model/problem';
import { countBits, lowestBit } from '../../bits';
import { Lines } from '../../lines/lines';
import type { SectionType, SectionTypes } from '../../lines/section-types';
import { sumOverSubsets } from './convolve';

/** A section with one player, who has it to themselves or shares it with a bye. */
export interface Alone {
  /** In positions. */
  readonly slots: Slots;
  readonly misses: Misses;
}

/**
 * The ways to part a set of players between the halves of a section, as far as byes, groups and lines allow. Sets are
 * bit masks of ranks. Byes are no part of them, so a section of level k holds from 2^(k - 1) to 2^k players, and
 * brackets that differ only in which bye is which are one. The paper has none of these rules: there, any set of
 * 2^k players fits, and the sections of a level are of one type.
 */
export class Halvings {
  readonly types: SectionTypes;
  private readonly lines: Lines;
  private readonly withBye: number;
  /** `keptFrom[level][player]`: who may not share a section of this level with them. */
  private readonly keptFrom: number[][];
  /** By type: who has a line in such a section. */
  private readonly admitted: number[] = [];
  /** `clashing[round][set]`: the pairs within a set who clash if they meet in this round. */
  private readonly clashing: Int32Array[] | undefined;

  constructor(private readonly problem: Problem) {
    const { players, rounds, groups, rankedByes } = problem;
    this.lines = new Lines(problem);
    this.types = this.lines.types;
    this.withBye = (1 << rankedByes) - 1;
    this.keptFrom = Array.from({ length: rounds + 1 }, () => players.map(() => 0));
    for (const { members, untilRound } of groups) {
      for (let level = 1; level < untilRound; level++) {
        for (const member of members) this.keptFrom[level][member] |= setOf(members) ^ (1 << member);
      }
    }
    for (const { id, halves, starts } of this.types.all.flat()) {
      this.admitted[id] = halves
        ? this.admitted[halves[0].id] | this.admitted[halves[1].id]
        : setOf([...players.keys()].filter((rank) => this.lines.allows(rank, starts[0])));
    }
    if (hasPreferences(problem)) {
      this.clashing = this.keptFrom.map((_, round) => tabulateClashes(problem, round));
    }
  }

  /** Shows each way to halve a set of two or more, once, for as long as `visit` returns true. */
  halve(set: number, { halves }: SectionType, visit: (top: number, bottom: number) => boolean): void {
    const [topType, bottomType] = halves!;
    // Between equal halves it makes no difference which one has the strongest player.
    const movable = topType === bottomType ? set & (set - 1) : set;
    for (let bottom = movable; bottom !== 0; bottom = (bottom - 1) & movable) {
      const top = set ^ bottom;
      if (this.fits(top, topType) && this.fits(bottom, bottomType) && !visit(top, bottom)) return;
    }
  }

  /** Whether no group has two members in a section of this level that holds this set. */
  keepsApart(set: number, level: number): boolean {
    const keptFrom = this.keptFrom[level];
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      if ((keptFrom[lowestBit(rest)] & set) !== 0) return false;
    }
    return true;
  }

  /** The best way to seat a player who fits a section alone, if the lines leave one. */
  alone(player: number, { halves, starts }: SectionType): Alone | undefined {
    const { lines, problem } = this;
    const missesAt = (position: number): Misses =>
      this.clashing?.map((_, kind) => (kind === 0 ? lines.misplacement(player, position) : 0)) ?? NO_MISSES;
    if (!halves) return { slots: [player], misses: missesAt(starts[0]) };
    const bye = problem.players.length;
    return [starts[0], starts[0] + 1]
      .filter((position) => lines.allows(player, position) && lines.allows(bye, position ^ 1))
      .map((position) => ({
        slots: position % 2 ? [null, player] : [player, null],
        misses: missesAt(position),
      }))
      .sort((a, b) => compareMisses(a.misses, b.misses))[0];
  }

  /** The misses of two halves, with the clashes between them in this round. */
  join(top: number, bottom: number, round: number, upper: Misses, lower: Misses): Misses {
    if (!this.clashing) return NO_MISSES;
    const clashing = this.clashing[round];
    const misses = upper.map((count, kind) => count + lower[kind]);
    misses[round] += clashing[top | bottom] - clashing[top] - clashing[bottom];
    return misses;
  }

  private fits(set: number, { id, level }: SectionType): boolean {
    const count = countBits(set);
    const lines = count + countBits(set & this.withBye);
    // Where the byes are ranked, there is none for anybody else.
    const isFull = this.withBye === 0 ? 2 * count >= 1 << level && lines <= 1 << level : lines === 1 << level;
    return isFull && (set & ~this.admitted[id]) === 0;
  }
}

const setOf = (ranks: readonly number[]): number => ranks.reduce((set, rank) => set | (1 << rank), 0);

function tabulateClashes({ players, preferredGroups }: Problem, round: number): Int32Array {
  const table = new Int32Array(1 << players.length);
  for (const { members, untilRound, exempt } of preferredGroups) {
    if (round >= untilRound) continue;
    members.forEach((a, index) => members.slice(0, index).forEach((b) => table[(1 << a) | (1 << b)]++));
    for (const pair of exempt) table[setOf(pair)]--;
  }
  sumOverSubsets(table);
  return table;
}
