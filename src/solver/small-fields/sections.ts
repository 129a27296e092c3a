import type { Slots } from '../../model/bracket';
import { strengthsOf } from '../../model/chances';
import type { Misses } from '../../model/misses';
import { countsIn } from '../../model/play-out';
import type { Problem, Rivalry } from '../../model/problem';
import { membersOf } from '../bit-set';
import { countBits, lowestBit } from '../bits';
import type { SectionType } from '../lines/section-types';
import type { Halvings } from '../paper/subsets/halvings';

/** All that the rest of a bracket can see of a section, under a chance goal. */
export interface SectionChances {
  /** The expected weight of the rivalries within it, or the chance that it gives all the results needed of it. */
  readonly value: number;
  /** By rank: the chance of coming out of it. For the chance of all, with those results given too. */
  readonly reach: readonly number[];
}

export interface Section extends SectionChances {
  readonly predictedWinner: number;
  readonly misses: Misses;
  /** In positions. */
  readonly slots: () => Slots;
}

/** One way to part a set of players in two. Sets are bit masks of ranks. */
export interface Split {
  readonly top: number;
  readonly bottom: number;
  /** The rivalries between the two that count in the round where they meet. */
  readonly between: readonly Rivalry[];
  /** Under the chance of all: whether some rivalry between the two is sure not to be played. */
  readonly isWorthless: boolean;
}

const ranksIn = (set: number): number[] => membersOf(Int32Array.of(set));

/** Every arrangement of a set of players as a section that keeps the rules. For 16 slots at most. */
export class Sections {
  private readonly isJoint: boolean;
  private readonly chanceToBeat: number[][];
  private readonly known = new Map<number, Section[]>();

  constructor(
    private readonly problem: Problem,
    private readonly halvings: Halvings,
  ) {
    const strength = [...strengthsOf(problem)];
    this.isJoint = problem.goal === 'MAX_CHANCE_OF_ALL';
    this.chanceToBeat = strength.map((own) => strength.map((other) => own / (own + other)));
  }

  /** The ways to part a set between the two halves of a section. */
  splitsOf(set: number, type: SectionType): Split[] {
    const round = type.level;
    const splits: Split[] = [];
    const within = this.problem.rivalries.filter(({ winner, loser }) => (set >> winner) & (set >> loser) & 1);
    this.halvings.halve(set, type, (top, bottom) => {
      const across = within.filter(({ winner, loser }) => ((top >> winner) ^ (top >> loser)) & 1);
      if (across.some((rivalry) => rivalry.required && !countsIn(rivalry, round))) return true;
      const between = across.filter((rivalry) => countsIn(rivalry, round));
      const isWorthless = this.isJoint && across.length > Math.min(1, between.length);
      splits.push({ top, bottom, between, isWorthless });
      return true;
    });
    return splits;
  }

  /** The value of two sections side by side, before their match. It never falls as their chances rise. */
  valueOf({ between, isWorthless }: Split, top: SectionChances, bottom: SectionChances): number {
    if (this.isJoint) return isWorthless ? 0 : top.value * bottom.value;
    let value = top.value + bottom.value;
    for (const { winner, loser, weight } of between) {
      value += weight * (top.reach[winner] * bottom.reach[loser] + top.reach[loser] * bottom.reach[winner]);
    }
    return value;
  }

  of(set: number, type: SectionType): Section[] {
    // A half of 16 slots is asked for once, and all of them would fill the memory.
    if (type.level > 2) return this.arrange(set, type);
    const key = set * this.halvings.types.count + type.id;
    if (!this.known.has(key)) this.known.set(key, this.arrange(set, type));
    return this.known.get(key)!;
  }

  private arrange(set: number, type: SectionType): Section[] {
    if (countBits(set) === 1) return this.alone(lowestBit(set), type);
    if (!this.halvings.keepsApart(set, type.level)) return [];
    const { rivalries, champion, predictions } = this.problem;
    // Whoever has a rivalry outside the section must come out of it.
    let inRivalries = 0;
    let inRules = champion === undefined ? 0 : set & (1 << champion);
    for (const { winner, loser, required } of rivalries) {
      const inside = set & ((1 << winner) | (1 << loser));
      if (countBits(inside) !== 1) continue;
      if (this.isJoint) inRivalries |= inside;
      if (required) inRules |= inside;
    }
    const sections: Section[] = [];
    for (const split of this.splitsOf(set, type)) {
      const sides = [ranksIn(split.top), ranksIn(split.bottom)];
      const bottoms = this.of(split.bottom, type.halves![1]);
      for (const top of this.of(split.top, type.halves![0])) {
        for (const bottom of bottoms) {
          const isTopThrough = predictions.beats(top.predictedWinner, bottom.predictedWinner);
          const { predictedWinner } = isTopThrough ? top : bottom;
          if ((inRules & ~(1 << predictedWinner)) !== 0) continue;
          const reach = this.play(sides, top, bottom);
          const value = this.isJoint
            ? keepOnly(reach, inRivalries, split.isWorthless)
            : this.valueOf(split, top, bottom);
          const misses = this.halvings.join(split.top, split.bottom, type.level, top.misses, bottom.misses);
          sections.push({
            value,
            reach,
            predictedWinner,
            misses,
            slots: () => [...top.slots(), ...bottom.slots()],
          });
        }
      }
    }
    return sections;
  }

  private alone(rank: number, type: SectionType): Section[] {
    const alone = this.halvings.alone(rank, type);
    if (!alone) return [];
    const reach = this.chanceToBeat.map((_, other) => (other === rank ? 1 : 0));
    return [
      {
        value: this.isJoint ? 1 : 0,
        reach,
        predictedWinner: rank,
        misses: alone.misses,
        slots: () => alone.slots,
      },
    ];
  }

  private play([topRanks, bottomRanks]: number[][], top: SectionChances, bottom: SectionChances): number[] {
    const reach = top.reach.slice();
    for (const rank of topRanks) reach[rank] *= this.chanceAgainst(rank, bottomRanks, bottom);
    for (const rank of bottomRanks) {
      reach[rank] = bottom.reach[rank] * this.chanceAgainst(rank, topRanks, top);
    }
    return reach;
  }

  private chanceAgainst(rank: number, opponents: readonly number[], { reach }: SectionChances): number {
    const chanceToBeat = this.chanceToBeat[rank];
    let chance = 0;
    for (let i = 0; i < opponents.length; i++) chance += reach[opponents[i]] * chanceToBeat[opponents[i]];
    return chance;
  }
}

/** Strikes out the futures in which one who must come through does not, and returns the chance that is left. */
function keepOnly(reach: number[], mustWin: number, isWorthless: boolean): number {
  let chance = 0;
  for (let rank = 0; rank < reach.length; rank++) {
    if (isWorthless || (mustWin & ~(1 << rank)) !== 0) reach[rank] = 0;
    chance += reach[rank];
  }
  return chance;
}
