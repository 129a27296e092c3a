import type { Slots } from '../../../model/bracket';
import { hasPreferences } from '../../../model/constraints';
import { compareMisses, type Misses } from '../../../model/misses';
import { countsIn } from '../../../model/play-out';
import type { Problem } from '../../../model/problem';
import { countBits, lowestBit } from '../../bits';
import type { SectionType } from '../../lines/section-types';
import type { Halvings } from './halvings';

/** One way to play a section: two halves, or the slots of a player on their own. */
export interface Play {
  readonly winner: number;
  readonly value: number;
  readonly misses: Misses;
  readonly halves?: readonly [Play, Play];
  readonly slots?: Slots;
}

const UNPLAYABLE: readonly Play[] = [];

/** In positions. */
export const slotsOf = ({ halves, slots }: Play): Slots => slots ?? halves!.flatMap(slotsOf);

/** The paper's table Δ, filled on demand: for a set of players in a section, the best play for each who can win it. */
export class SectionTable {
  /** Under ALL and with no preferences, the plays of one section are all as good. */
  readonly isAnyPlayBest: boolean;
  private readonly count: number;
  /** Whom each player is required to meet. The champion's is everyone and more, so no section holds it all. */
  private readonly rivals: number[];
  /** `gains[round][winner * count + loser]`: what the match is worth, or -Infinity if it may not be played then. */
  private readonly gains: Float64Array[];
  /** By type and set. Most solves look at few of the sets, and a full array costs more than they do. */
  private readonly plays: Map<number, readonly Play[]>[];

  constructor(
    private readonly problem: Problem,
    private readonly halvings: Halvings,
  ) {
    const { players, rounds, rivalries, champion } = problem;
    const count = players.length;
    this.count = count;
    this.isAnyPlayBest = problem.goal === 'ALL' && !hasPreferences(problem);
    this.rivals = players.map((_, rank) => (rank === champion ? -1 : 0));
    this.gains = Array.from({ length: rounds + 1 }, () => new Float64Array(count * count));
    this.plays = Array.from({ length: halvings.types.count }, () => new Map<number, readonly Play[]>());
    for (const rivalry of rivalries) {
      const { winner, loser, weight, required } = rivalry;
      for (let round = 1; round <= rounds; round++) {
        const wasted = required ? -Infinity : 0;
        this.gains[round][winner * count + loser] = countsIn(rivalry, round) ? weight : wasted;
      }
      if (!required) continue;
      this.rivals[winner] |= 1 << loser;
      this.rivals[loser] |= 1 << winner;
    }
  }

  /** Plays the winners of two halves against each other, and keeps in `best` what improves on it, by winner. */
  join(top: number, bottom: number, { level: round, halves }: SectionType, best: (Play | undefined)[]): void {
    const uppers = this.playsOf(top, halves![0]);
    if (uppers.length === 0) return;
    const lowers = this.playsOf(bottom, halves![1]);
    for (const upper of uppers) {
      for (const lower of lowers) {
        const winner = this.problem.predictions.beats(upper.winner, lower.winner)
          ? upper.winner
          : lower.winner;
        const loser = upper.winner + lower.winner - winner;
        const value = upper.value + lower.value + this.gains[round][winner * this.count + loser];
        if (value === -Infinity) continue;
        const misses = this.halvings.join(top, bottom, round, upper.misses, lower.misses);
        const known = best[winner];
        if (known && (compareMisses(misses, known.misses) || known.value - value) >= 0) continue;
        best[winner] = { winner, value, misses, halves: [upper, lower] };
      }
    }
  }

  /** The players of a set who are required to meet someone outside it, and so have to win its section. */
  boundToWin(set: number): number {
    let bound = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      if ((this.rivals[lowestBit(rest)] & ~set) !== 0) bound |= rest & -rest;
    }
    return bound;
  }

  private playsOf(set: number, type: SectionType): readonly Play[] {
    let plays = this.plays[type.id].get(set);
    if (!plays) {
      plays = this.fill(set, type);
      this.plays[type.id].set(set, plays);
    }
    return plays;
  }

  private fill(set: number, type: SectionType): readonly Play[] {
    const { halvings } = this;
    if (countBits(set) === 1) {
      const alone = halvings.alone(lowestBit(set), type);
      return alone ? [{ winner: lowestBit(set), value: 0, ...alone }] : UNPLAYABLE;
    }
    const bound = this.boundToWin(set);
    if (countBits(bound) > 1 || !halvings.keepsApart(set, type.level)) return UNPLAYABLE;

    const best = new Array<Play | undefined>(this.count);
    const winner = lowestBit(bound);
    const isOneEnough = bound !== 0 && this.isAnyPlayBest;
    halvings.halve(set, type, (top, bottom) => {
      this.join(top, bottom, type, best);
      return !(isOneEnough && best[winner]);
    });
    return best.filter((play): play is Play => play !== undefined && (bound === 0 || play.winner === winner));
  }
}
