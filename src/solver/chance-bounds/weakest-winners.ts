/**
 * How weak the winner of each type of section can be. For a ladder of strengths, it keeps the least chance that the
 * winner is at least that strong. If the winners of both halves are, so is the section's. If only one is, they are
 * the stronger, and win at least half of the time: more, where the lines keep the other half weaker still.
 */
import type { Problem } from '../../model/problem';
import type { SectionType, SectionTypes } from '../lines/section-types';

const MOST_RUNGS = 128;

interface Winner {
  /** The least and the greatest strength in such a section. */
  readonly least: number;
  readonly most: number;
  /** By rung. */
  readonly reaches: readonly number[];
}

export class WeakestWinners {
  private readonly rungs: readonly number[];
  /** By rung: how many players are weaker. */
  private readonly weaker: readonly number[];
  /** By type. */
  private readonly winners: Winner[] = [];

  constructor(
    private readonly problem: Problem,
    types: SectionTypes,
    strength: Float64Array,
    occupantsOf: (line: SectionType) => readonly number[],
    private readonly mayBeBye: (line: SectionType) => boolean,
  ) {
    // The rungs are closest among the weakest, who are the opponents that a bound is about.
    const sorted = strength.toSorted();
    const count = Math.min(MOST_RUNGS, sorted.length);
    const placeOf = (rung: number): number =>
      rung + Math.floor((sorted.length - count) * (rung / count) ** 2);
    this.rungs = Array.from({ length: count }, (_, rung) => sorted[placeOf(rung)]);
    this.weaker = this.rungs.map((rung) => sorted.indexOf(rung));
    for (const type of types.all.flat()) {
      this.winners[type.id] = type.halves
        ? this.ofSection(type)
        : this.ofLine(occupantsOf(type).map((player) => strength[player]));
    }
  }

  /** The best chance that a player of this strength has against the winner of such a section. */
  chanceAgainst({ id }: SectionType, strength: number): number {
    const { reaches, least } = this.winners[id];
    let chance = 0;
    this.rungs.forEach((rung, index) => {
      const share = reaches[index] - (reaches[index + 1] ?? 0);
      chance += (share * strength) / (strength + Math.max(rung, least));
    });
    return chance;
  }

  /** A line that only a bye may take has no weak winner. */
  private ofLine(strengths: readonly number[]): Winner {
    const least = Math.min(...strengths);
    return {
      least,
      most: Math.max(0, ...strengths),
      reaches: this.rungs.map((rung) => Number(rung <= least)),
    };
  }

  private ofSection({ halves, level }: SectionType): Winner {
    const [first, second] = halves!.map(({ id }) => this.winners[id]);
    const { players, size } = this.problem;
    const reaches: number[] = [];
    this.rungs.forEach((rung, index) => {
      const [a, b] = [first.reaches[index], second.reaches[index]];
      const wins = (own: Winner, other: Winner): number =>
        1 / (1 + Math.min(rung, other.most) / Math.max(rung, own.least));
      let chance = a * b + a * (1 - b) * wins(first, second) + b * (1 - a) * wins(second, first);
      if (level === 1 && this.mayBeBye(halves![1])) chance = Math.min(chance, a);
      if (level === 1 && this.mayBeBye(halves![0])) chance = Math.min(chance, b);
      // The weak fill only so many lines, each with a bye at best. The winner is no weaker than a line drawn by lot.
      const weakLines = this.weaker[index] + Math.min(this.weaker[index], size - players.length);
      reaches.push(Math.min(reaches.at(-1) ?? 1, Math.max(chance, 1 - weakLines / 2 ** level)));
    });
    return { least: Math.min(first.least, second.least), most: Math.max(first.most, second.most), reaches };
  }
}
