/**
 * A bound that needs no HiGHS and little memory, for any size. Put a price on beating each player at each level,
 * which that player earns if they go out there, and a fee on each height. Then every player chooses their own height
 * and victims, selfishly. In a real bracket the prices cancel and the fees add up to a known sum, so the players'
 * profits bound its value whatever the prices are. Subgradient steps look for the prices that bound it best.
 */
import { highestBit } from '../../bits';
import type { SearchContext } from '../../search-context';
import type { CandidateRivalries } from '../candidate-rivalries';
import { Run } from './run';

const MOMENTUM = 0.7;
/** A step that does not lower the bound shortens the next ones, and one that does lengthens them. */
const SHORTER = 0.98;
const LONGER = 1.03;
/** Covers the rounding errors of the sums. */
const MARGIN = 1 + 1e-9;

export class PriceBound {
  /** A row of levels for each player, and then a row of fees. */
  private readonly prices: Float64Array;
  private readonly excess: Float64Array;
  private readonly direction: Float64Array;
  private readonly feesAt: number;
  private readonly run: Run;
  private stride = 0.3;
  private least = Infinity;

  constructor(private readonly candidates: CandidateRivalries) {
    const { playerCount, rounds } = candidates.field;
    this.feesAt = playerCount * (rounds + 1);
    this.prices = new Float64Array(this.feesAt + rounds + 1);
    this.excess = new Float64Array(this.prices.length);
    this.direction = new Float64Array(this.prices.length);
    this.run = new Run(candidates, this.prices);
    // Each player starts at the price of their heaviest loss, which gives the bound that nobody loses twice.
    for (const { loser, weight } of candidates.all) {
      const row = loser * (rounds + 1);
      if (weight > this.prices[row]) this.prices.fill(weight, row, row + rounds);
    }
  }

  /** Takes this many steps, and proves each better bound to the context. */
  improve(steps: number, context: SearchContext): void {
    for (let step = 0; step < steps && this.stride > 1e-4 && !context.isSpent(); step++) {
      const value = context.best?.value ?? 0;
      if (this.least < Infinity) this.movePrices(Math.min(1, this.stride) * (this.least - value));
      const bound = this.evaluate();
      this.stride *= bound < this.least ? LONGER : SHORTER;
      this.least = Math.min(this.least, bound);
      context.prove(this.candidates.roundDown(bound * MARGIN));
      if (!this.candidates.couldBeat(context.bound, value)) return;
    }
  }

  /** The bound at the present prices. It leaves in `excess` by how much the demand for each outruns the supply. */
  private evaluate(): number {
    const { prices, excess, feesAt, run } = this;
    const { field, domains, all } = this.candidates;
    const width = field.rounds + 1;
    let bound = 0;
    excess.fill(0);
    for (let height = 0; height < width; height++) {
      bound += prices[feesAt + height] * field.countAt(height);
      excess[feesAt + height] = -field.countAt(height);
    }
    for (let player = 0; player < field.playerCount; player++) {
      const options = domains.options[player];
      let best = -Infinity;
      let chosen = 0;
      run.start(player);
      for (let height = 0; height <= highestBit(options); height++) {
        if (height > 0) run.extend();
        const profit = run.profit + prices[player * width + height] - prices[feesAt + height];
        if (!(options & (1 << height)) || profit <= best) continue;
        best = profit;
        chosen = height;
        run.remember();
      }
      bound += best;
      excess[feesAt + chosen]++;
      excess[player * width + chosen]--;
      for (let level = 0; level < chosen; level++) {
        if (run.remembered[level] >= 0) excess[all[run.remembered[level]].loser * width + level]++;
      }
    }
    return bound;
  }

  /** Polyak's step, along a running mean of the excesses. A fee weighs on many players, and so moves more gently. */
  private movePrices(gap: number): void {
    const { prices, excess, direction, feesAt } = this;
    const gentleness = (index: number): number =>
      index < feesAt ? 1 : 1 / (1 + this.candidates.field.countAt(index - feesAt));
    let length = 0;
    for (let index = 0; index < prices.length; index++) {
      direction[index] = MOMENTUM * direction[index] + (1 - MOMENTUM) * excess[index];
      if (index < feesAt && prices[index] === 0 && direction[index] < 0) direction[index] = 0;
      length += direction[index] ** 2 * gentleness(index);
    }
    // A direction that has all but died away must not throw the prices so far that their sum loses its digits.
    length = Math.max(length, 0.25);
    for (let index = 0; index < prices.length; index++) {
      const price = prices[index] + (gap / length) * direction[index] * gentleness(index);
      prices[index] = index < feesAt ? Math.max(0, price) : price;
    }
  }
}
