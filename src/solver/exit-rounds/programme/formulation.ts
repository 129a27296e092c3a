/**
 * The integer programme, with no variable for a match that is not a wish:
 *
 * - `reach(v, h)`: player v has height h or more. Exactly size / 2^h players do.
 * - `play(w, j)`: wish w is played at level j.
 *
 * A player's spare loss at a level is their going out there in no wish, and their spare win their getting through
 * it in none. Neither may be negative. That the spare losers can be matched to spare winners is left to the cuts.
 */
import { highestBit, lowestBit } from '../../bits';
import type { Wishes } from '../wishes';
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

  constructor(readonly wishes: Wishes) {
    const { playerCount, rounds } = wishes.field;
    this.firstPlay = playerCount * (rounds + 1);
    this.playColumns = new Int32Array(wishes.all.length * rounds).fill(-1);
    const gains = new Array<number>(this.firstPlay).fill(0);
    wishes.all.forEach(({ levels, weight }, wish) => {
      for (let level = 0; level < rounds; level++) {
        if (levels & (1 << level)) {
          this.playColumns[wish * rounds + level] = gains.push(weight / wishes.heaviest) - 1;
        }
      }
    });
    this.gains = Float64Array.from(gains);
    this.lower = new Uint8Array(gains.length);
    this.upper = new Uint8Array(gains.length).fill(1);
    wishes.prospects.options.forEach((options, player) => {
      this.lower.fill(1, this.reach(player, 0), this.reach(player, lowestBit(options)) + 1);
      this.upper.fill(0, this.reach(player, highestBit(options)) + 1, this.reach(player, rounds) + 1);
    });
  }

  reach(player: number, height: number): number {
    return player * (this.wishes.field.rounds + 1) + height;
  }

  /** -1 where the wish cannot be played. */
  play(wish: number, level: number): number {
    return this.playColumns[wish * this.wishes.field.rounds + level];
  }

  addSpareLoss(sum: Sum, player: number, level: number, factor: number): Sum {
    for (const wish of this.wishes.lostBy[player]) sum.add(this.play(wish, level), -factor);
    return sum.add(this.reach(player, level), factor).add(this.reach(player, level + 1), -factor);
  }

  addSpareWin(sum: Sum, player: number, level: number, factor: number): Sum {
    for (const wish of this.wishes.wonBy[player]) sum.add(this.play(wish, level), -factor);
    return sum.add(this.reach(player, level + 1), factor);
  }

  spareLoss(values: Float64Array, player: number, level: number): number {
    const goesOut = values[this.reach(player, level)] - values[this.reach(player, level + 1)];
    return goesOut - this.played(values, this.wishes.lostBy[player], level);
  }

  spareWin(values: Float64Array, player: number, level: number): number {
    return values[this.reach(player, level + 1)] - this.played(values, this.wishes.wonBy[player], level);
  }

  played(values: Float64Array, wishes: readonly number[], level: number): number {
    let total = 0;
    for (const wish of wishes) if (this.play(wish, level) >= 0) total += values[this.play(wish, level)];
    return total;
  }

  /** Whether the wish is played, at any level from `first` on. */
  addPlayed(sum: Sum, wish: number, first = 0): Sum {
    for (let level = first; level < this.wishes.field.rounds; level++) sum.add(this.play(wish, level), 1);
    return sum;
  }

  rows(): Row[] {
    const { field, prospects, all, wonBy } = this.wishes;
    const rows = all.flatMap(({ required }, wish) =>
      required ? [this.addPlayed(new Sum(), wish).between(1, 1)] : [],
    );
    for (let level = 0; level < field.rounds; level++) {
      const through = new Sum();
      prospects.options.forEach((options, player) => {
        through.add(this.reach(player, level + 1), 1);
        if (level >= lowestBit(options) && options >> level) {
          const most = options & (1 << level) ? Infinity : 0;
          rows.push(this.addSpareLoss(new Sum(), player, level, 1).between(0, most));
        }
        if (wonBy[player].some((wish) => this.play(wish, level) >= 0)) {
          rows.push(this.addSpareWin(new Sum(), player, level, 1).between(0, Infinity));
        }
      });
      rows.push(through.between(field.size >> (level + 1), field.size >> (level + 1)));
    }
    return rows;
  }
}
