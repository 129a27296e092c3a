import type { Slots } from '../../model/bracket';
import { strengthsOf } from '../../model/chances';
import { countsIn } from '../../model/play-out';
import type { Problem, Rivalry } from '../../model/problem';

/** All that the rest of a bracket can see of a section, under a chance goal. */
export interface SectionChances {
  /** The expected weight of the rivalries within it, or the chance that it gives all the results needed of it. */
  readonly value: number;
  /** By rank: the chance of coming out of it. For the chance of all, with those results given too. */
  readonly reach: readonly number[];
}

export interface Section extends SectionChances {
  readonly predictedWinner: number;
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

function ranksIn(set: number): number[] {
  const ranks: number[] = [];
  for (; set !== 0; set &= set - 1) ranks.push(31 - Math.clz32(set & -set));
  return ranks;
}

/** Every arrangement of a set of players as a section that keeps the rules. For 16 slots at most. */
export class Sections {
  private readonly isJoint: boolean;
  private readonly chanceToBeat: number[][];
  private readonly known = new Map<number, Section[]>();
  private readonly sizeOf: Uint8Array;

  constructor(private readonly problem: Problem) {
    const strength = [...strengthsOf(problem)];
    this.isJoint = problem.goal === 'MAX_CHANCE_OF_ALL';
    this.chanceToBeat = strength.map((own) => strength.map((other) => own / (own + other)));
    this.sizeOf = new Uint8Array(1 << strength.length);
    for (let set = 1; set < this.sizeOf.length; set++) this.sizeOf[set] = this.sizeOf[set >> 1] + (set & 1);
  }

  /** The ways to part a set between the two halves of a section that is decided in this round. */
  splitsOf(set: number, round: number): Split[] {
    const splits: Split[] = [];
    const within = this.problem.rivalries.filter(({ winner, loser }) => (set >> winner) & (set >> loser) & 1);
    const others = set & (set - 1);
    for (let bottom = others; bottom > 0; bottom = (bottom - 1) & others) {
      const top = set ^ bottom;
      if (!this.fits(top, round - 1) || !this.fits(bottom, round - 1)) continue;
      const across = within.filter(({ winner, loser }) => ((top >> winner) ^ (top >> loser)) & 1);
      if (across.some((rivalry) => rivalry.required && !countsIn(rivalry, round))) continue;
      const between = across.filter((rivalry) => countsIn(rivalry, round));
      const isWorthless = this.isJoint && across.length > Math.min(1, between.length);
      splits.push({ top, bottom, between, isWorthless });
    }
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

  of(set: number, level: number): Section[] {
    // A half of 16 slots is asked for once, and all of them would fill the memory.
    if (level > 2) return this.arrange(set, level);
    const key = 4 * set + level;
    if (!this.known.has(key)) this.known.set(key, this.arrange(set, level));
    return this.known.get(key)!;
  }

  /** Whether the set fills a section of this level, with the byes that it may have, and keeps groups apart. */
  private fits(set: number, level: number): boolean {
    const { rankedByes, groups } = this.problem;
    const { sizeOf } = this;
    if (level === 0) return sizeOf[set] === 1 && set >= 1 << rankedByes;
    const slots = sizeOf[set] + sizeOf[set & ((1 << rankedByes) - 1)];
    if (rankedByes > 0 ? slots !== 1 << level : slots > 1 << level || 2 * slots < 1 << level) return false;
    return groups.every(
      ({ members, untilRound }) =>
        untilRound !== level + 1 || members.filter((rank) => (set >> rank) & 1).length < 2,
    );
  }

  private arrange(set: number, level: number): Section[] {
    if (this.sizeOf[set] === 1) return [this.alone(ranksIn(set)[0], level)];
    const { rivalries, champion, predictions } = this.problem;
    // Whoever has a rivalry outside the section must come out of it.
    let inRivalries = 0;
    let inRules = champion === undefined ? 0 : set & (1 << champion);
    for (const { winner, loser, required } of rivalries) {
      const inside = set & ((1 << winner) | (1 << loser));
      if (this.sizeOf[inside] !== 1) continue;
      if (this.isJoint) inRivalries |= inside;
      if (required) inRules |= inside;
    }
    const sections: Section[] = [];
    for (const split of this.splitsOf(set, level)) {
      const sides = [ranksIn(split.top), ranksIn(split.bottom)];
      const bottoms = this.of(split.bottom, level - 1);
      for (const top of this.of(split.top, level - 1)) {
        for (const bottom of bottoms) {
          const isTopThrough = predictions.beats(top.predictedWinner, bottom.predictedWinner);
          const { predictedWinner } = isTopThrough ? top : bottom;
          if ((inRules & ~(1 << predictedWinner)) !== 0) continue;
          const reach = this.play(sides, top, bottom);
          const value = this.isJoint
            ? keepOnly(reach, inRivalries, split.isWorthless)
            : this.valueOf(split, top, bottom);
          sections.push({ value, reach, predictedWinner, slots: () => [...top.slots(), ...bottom.slots()] });
        }
      }
    }
    return sections;
  }

  private alone(rank: number, level: number): Section {
    return {
      value: this.isJoint ? 1 : 0,
      reach: this.chanceToBeat.map((_, other) => (other === rank ? 1 : 0)),
      predictedWinner: rank,
      slots: () => (level === 0 ? [rank] : [rank, null]),
    };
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
