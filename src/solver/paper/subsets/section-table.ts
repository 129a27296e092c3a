import { countsIn } from '../../../model/play-out';
import type { Problem } from '../../../model/problem';
import { countBits, lowestBit } from '../../bits';
import { Crowding } from './halvings';

/** One way to play a section. A player on their own has no halves. */
export interface Play {
  readonly winner: number;
  readonly value: number;
  readonly halves?: readonly [Play, Play];
}

const UNPLAYABLE: readonly Play[] = [];

/**
 * The paper's table Δ, filled on demand: for a set of players and the round in which their section ends, the best
 * play for each player who can win it. Sets are bit masks of ranks. Byes are no part of them, so a section
 * of round r holds from 2^(r - 1) to 2^r players, and brackets that differ only in which bye is which are one.
 */
export class SectionTable {
  private readonly count: number;
  private readonly rankedByes: number;
  private readonly crowding: Crowding;
  /** Whom each player is required to meet. The champion's is everyone and more, so no section holds it all. */
  private readonly rivals: number[];
  /** `gains[round][winner * count + loser]`: what the match is worth, or -Infinity if it may not be played then. */
  private readonly gains: Float64Array[];
  /** `plays[round]`, by section. Most solves look at few of the sets, and a full array costs more than they do. */
  private readonly plays: Map<number, readonly Play[]>[];

  constructor(private readonly problem: Problem) {
    const { players, rounds, rivalries, champion } = problem;
    const count = (this.count = players.length);
    this.rankedByes = (1 << problem.rankedByes) - 1;
    this.crowding = new Crowding(problem);
    this.rivals = players.map((_, rank) => (rank === champion ? -1 : 0));
    this.gains = Array.from({ length: rounds + 1 }, () => new Float64Array(count * count));
    this.plays = Array.from({ length: rounds }, () => new Map<number, readonly Play[]>());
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

  /** Shows each way to halve a section, once, for as long as `visit` returns true. */
  halve(section: number, round: number, visit: (top: number, bottom: number) => boolean): void {
    const others = section & (section - 1);
    for (let bottom = others; bottom !== 0; bottom = (bottom - 1) & others) {
      const top = section ^ bottom;
      if (this.fits(top, round - 1) && this.fits(bottom, round - 1) && !visit(top, bottom)) return;
    }
  }

  /** Plays the winners of two halves against each other, and keeps in `best` what improves on it, by winner. */
  join(top: number, bottom: number, round: number, best: (Play | undefined)[]): void {
    const uppers = this.playsOf(top, round - 1);
    if (uppers.length === 0) return;
    const lowers = this.playsOf(bottom, round - 1);
    const gains = this.gains[round];
    for (const upper of uppers) {
      for (const lower of lowers) {
        const winner = this.problem.predictions.beats(upper.winner, lower.winner)
          ? upper.winner
          : lower.winner;
        const loser = upper.winner + lower.winner - winner;
        const value = upper.value + lower.value + gains[winner * this.count + loser];
        if (value > (best[winner]?.value ?? -Infinity)) {
          best[winner] = { winner, value, halves: [upper, lower] };
        }
      }
    }
  }

  /** The players of a section who are required to meet someone outside it, and so have to win it. */
  boundToWin(section: number): number {
    let bound = 0;
    for (let rest = section; rest !== 0; rest &= rest - 1) {
      if ((this.rivals[lowestBit(rest)] & ~section) !== 0) bound |= rest & -rest;
    }
    return bound;
  }

  private fits(section: number, round: number): boolean {
    const count = countBits(section);
    return 2 * count >= 1 << round && count + countBits(section & this.rankedByes) <= 1 << round;
  }

  private playsOf(section: number, round: number): readonly Play[] {
    let plays = this.plays[round].get(section);
    if (!plays) this.plays[round].set(section, (plays = this.fill(section, round)));
    return plays;
  }

  private fill(section: number, round: number): readonly Play[] {
    if (countBits(section) === 1) return [{ winner: lowestBit(section), value: 0 }];
    const bound = this.boundToWin(section);
    if (countBits(bound) > 1 || this.crowding.forbids(section, round)) return UNPLAYABLE;

    const best = new Array<Play | undefined>(this.count);
    const winner = lowestBit(bound);
    // Under ALL the plays of one section are worth the same, so a given winner needs only one.
    const isOneEnough = bound !== 0 && this.problem.goal === 'ALL';
    this.halve(section, round, (top, bottom) => {
      this.join(top, bottom, round, best);
      return !(isOneEnough && best[winner]);
    });
    return best.filter((play): play is Play => play !== undefined && (bound === 0 || play.winner === winner));
  }
}
