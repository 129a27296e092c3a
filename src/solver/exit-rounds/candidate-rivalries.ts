import type { Slots } from '../../model/bracket';
import { totalWeight, type Rivalry } from '../../model/problem';
import { bitsBelow, bitsBetween, highestBit } from '../bits';
import { isAsGood, TOLERANCE } from '../local-search/tolerance';
import { toArborescence, type Arborescence } from '../paper/arborescence';
import type { SearchContext } from '../search-context';
import type { Field } from './field';
import type { Domains } from './propagation/narrowing';

/** A rivalry that some bracket may yet play. */
export interface Candidate extends Rivalry {
  /** The levels at which it can be played and counts, as bits. */
  readonly levels: number;
  /** Its place among the rivalries that it was chosen from. */
  readonly index: number;
}

/** What the search, the price bound and the LP all know about a problem of weights. */
export class CandidateRivalries {
  readonly all: readonly Candidate[];
  /** For each player, the indexes of the candidates that they would win, and of those that they would lose. */
  readonly wonBy: readonly number[][];
  readonly lostBy: readonly number[][];
  /** The greatest, the least and the mean of their weights. */
  readonly heaviest: number;
  readonly lightest: number;
  readonly mean: number;
  /** Every bracket's value is a multiple of this; 0 if the weights have no such measure. */
  readonly grain: number;
  private readonly demanded: ReadonlySet<number>;

  /** `domains` is what the required rivalries leave open. */
  constructor(
    readonly field: Field,
    rivalries: readonly Rivalry[],
    readonly domains: Domains,
  ) {
    const { options, parent } = domains;
    this.all = rivalries.flatMap((rivalry, index) => {
      const { winner, loser, earliestRound, latestRound } = rivalry;
      const inReach = options[loser] & bitsBelow(highestBit(options[winner]));
      const levels = field.levelsFor(
        winner,
        loser,
        inReach & bitsBetween(earliestRound - 1, latestRound - 1),
      );
      return levels !== 0 && (parent[loser] < 0 || parent[loser] === winner)
        ? [{ ...rivalry, levels, index }]
        : [];
    });
    this.wonBy = Array.from(parent, () => []);
    this.lostBy = Array.from(parent, () => []);
    this.all.forEach(({ winner, loser }, index) => {
      this.wonBy[winner].push(index);
      this.lostBy[loser].push(index);
    });
    this.heaviest = this.all.reduce((most, { weight }) => Math.max(most, weight), 0);
    this.lightest = this.all.reduce((least, { weight }) => Math.min(least, weight), Infinity);
    this.mean = totalWeight(this.all) / this.all.length;
    this.demanded = new Set(rivalries.flatMap(({ required, loser }) => (required ? [loser] : [])));
    this.grain = grainOf(this.all.map(({ weight }) => weight));
  }

  /** Whether a player may end at this height in a match that is no candidate's, or with the title. */
  mayGoOutSpare(player: number, height: number): boolean {
    return (this.domains.options[player] & (1 << height)) !== 0 && !this.demanded.has(player);
  }

  valueOf(bracket: Arborescence): number {
    return this.playedIn(bracket).reduce((total, candidate) => total + this.all[candidate].weight, 0);
  }

  /** Offers a bracket that keeps the rules, at the weight of the candidates that it plays. */
  offer(slots: Slots, context: SearchContext): void {
    context.offer(slots, this.valueOf(toArborescence(this.field.problem, slots)));
  }

  /** The indexes of the candidates that a bracket plays. */
  playedIn({ height, conqueror }: Arborescence): number[] {
    const played: number[] = [];
    this.all.forEach(({ winner, loser, levels }, candidate) => {
      if (conqueror[loser] === winner && levels & (1 << height[loser])) played.push(candidate);
    });
    return played;
  }

  /** An upper bound, lowered to a value that a bracket can have. */
  roundDown(bound: number): number {
    return this.grain > 0 ? Math.floor((bound * (1 + TOLERANCE)) / this.grain) * this.grain : bound;
  }

  /** Whether something under this upper bound could be worth more than this value. */
  couldBeat(bound: number, value: number): boolean {
    return !isAsGood(value, this.roundDown(bound));
  }
}

/** The greatest common divisor of weights that have four decimals at most. */
function grainOf(weights: readonly number[]): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  for (let scale = 1; scale <= 1e4; scale *= 10) {
    const scaled = weights.map((weight) => Math.round(weight * scale));
    if (scaled.every((whole, index) => whole / scale === weights[index])) {
      return scaled.reduce(divisor, 0) / scale;
    }
  }
  return 0;
}
