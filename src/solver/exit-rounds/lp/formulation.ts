/**
 * The integer programme, with no variable for a match that is not a candidate:
 *
 * - `reach(v, h)`: player v has height h or more. Exactly size / 2^h players do.
 * - `play(w, j)`: candidate w is played at level j.
 *
 * A player's spare loss at a level is their going out there in no candidate, and their spare win their getting through
 * it in none. Neither may be negative. That the spare losers can be matched to spare winners is left to the cuts.
 */
import { highestBit, lowestBit } from '../../bits';
import type { CandidateRivalries } from '../candidate-rivalries';
import type { Row } from './linear-programme';

/** A linear expression under construction. */
export class Sum {
  private readonly terms = new Map<number, number>();

  add(column: number, factor: number): this {
    if (column >= 0) this.terms.set(column, (this.terms.get(column) ?? 0) + factor);
    return this;
  }

  between(lower: number, upper: number): Row {
    const terms = [...this.terms].filter(([, factor]) => factor !== 0);
    return {
      columns: terms.map(([column]) => column),
      values: terms.map(([, factor]) => factor),
      lower,
      upper,
    };
  }
}

export class Formulation {
  readonly gains: Float64Array;
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
  /** The columns before this one are `reach`, and the others `play`. */
  readonly firstPlay: number;
  private readonly playColumns: Int32Array;

  constructor(readonly candidates: CandidateRivalries) {
    const { playerCount, rounds } = candidates.field;
    this.firstPlay = playerCount * (rounds + 1);
    this.playColumns = new Int32Array(candidates.all.length * rounds).fill(-1);
    const gains = new Array<number>(this.firstPlay).fill(0);
    candidates.all.forEach(({ levels, weight }, candidate) => {
      for (let level = 0; level < rounds; level++) {
        if (levels & (1 << level)) {
          this.playColumns[candidate * rounds + level] = gains.push(weight / candidates.heaviest) - 1;
        }
      }
    });
    this.gains = Float64Array.from(gains);
    this.lower = new Uint8Array(gains.length);
    this.upper = new Uint8Array(gains.length).fill(1);
    candidates.domains.options.forEach((options, player) => {
      this.lower.fill(1, this.reach(player, 0), this.reach(player, lowestBit(options)) + 1);
      this.upper.fill(0, this.reach(player, highestBit(options)) + 1, this.reach(player, rounds) + 1);
    });
  }

  reach(player: number, height: number): number {
    return player * (this.candidates.field.rounds + 1) + height;
  }

  /** -1 where the candidate cannot be played. */
  play(candidate: number, level: number): number {
    return this.playColumns[candidate * this.candidates.field.rounds + level];
  }

  addSpareLoss(sum: Sum, player: number, level: number, factor: number): Sum {
    for (const candidate of this.candidates.lostBy[player]) sum.add(this.play(candidate, level), -factor);
    return sum.add(this.reach(player, level), factor).add(this.reach(player, level + 1), -factor);
  }

  addSpareWin(sum: Sum, player: number, level: number, factor: number): Sum {
    for (const candidate of this.candidates.wonBy[player]) sum.add(this.play(candidate, level), -factor);
    return sum.add(this.reach(player, level + 1), factor);
  }

  spareLoss(values: Float64Array, player: number, level: number): number {
    const goesOut = values[this.reach(player, level)] - values[this.reach(player, level + 1)];
    return goesOut - this.played(values, this.candidates.lostBy[player], level);
  }

  spareWin(values: Float64Array, player: number, level: number): number {
    return values[this.reach(player, level + 1)] - this.played(values, this.candidates.wonBy[player], level);
  }

  played(values: Float64Array, candidates: readonly number[], level: number): number {
    let total = 0;
    for (const candidate of candidates)
      if (this.play(candidate, level) >= 0) total += values[this.play(candidate, level)];
    return total;
  }

  /** Whether the candidate is played, at any level from `first` on. */
  addPlayed(sum: Sum, candidate: number, first = 0): Sum {
    for (let level = first; level < this.candidates.field.rounds; level++)
      sum.add(this.play(candidate, level), 1);
    return sum;
  }

  rows(): Row[] {
    const { field, domains, all, wonBy } = this.candidates;
    const rows = all.flatMap(({ required }, candidate) =>
      required ? [this.addPlayed(new Sum(), candidate).between(1, 1)] : [],
    );
    for (let level = 0; level < field.rounds; level++) {
      const through = new Sum();
      domains.options.forEach((options, player) => {
        through.add(this.reach(player, level + 1), 1);
        if (level >= lowestBit(options) && options >> level) {
          const most = options & (1 << level) ? Infinity : 0;
          rows.push(this.addSpareLoss(new Sum(), player, level, 1).between(0, most));
        }
        if (wonBy[player].some((candidate) => this.play(candidate, level) >= 0)) {
          rows.push(this.addSpareWin(new Sum(), player, level, 1).between(0, Infinity));
        }
      });
      rows.push(through.between(field.size >> (level + 1), field.size >> (level + 1)));
    }
    return rows;
  }
}
