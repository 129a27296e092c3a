import type { Predictions } from '../../../model/predictions';
import { countBits } from '../../bits';
import { countLosses, fewestLossesFirst } from './losses';
import type { Triangle } from './triangle-packing';

/** The top of a ranking, from its last player up. */
interface Top {
  readonly player: number;
  readonly above: Top | undefined;
}

/** A ranking that has been begun. */
interface Start {
  readonly top: Top | undefined;
  /** The set of players who are still to be ranked, in 32-bit words. */
  readonly rest: readonly number[];
  /** The upsets that the top suffers, and one more for each packed triangle among the rest. */
  readonly bound: number;
}

/** How far up a player is tried, to show that they stand too low. */
const LOOK_BACK = 32;
/** The starts of one length may hold this many words in all, which keeps the search to about 100 MB. */
const MOST_WORDS = 2 ** 21;
const WORDS_OF_OVERHEAD = 16;

const has = (set: readonly number[], player: number): boolean => ((set[player >> 5] >>> player) & 1) === 1;

/**
 * The exact search. It builds rankings from the top, a player at a time, and of those that begin with the same set
 * of players it keeps only the best. It drops a start whose bound is no better than the present ranking, or in
 * which one move would mend more upsets than it makes, since no best ranking begins so.
 */
export class RankingSearch {
  private readonly losses: Int32Array;
  private readonly candidates: readonly number[];
  private readonly trianglesOf: Triangle[][];
  private readonly mostTriangles: number;
  private steps = 0;

  constructor(
    private readonly predictions: Predictions,
    private readonly triangles: readonly Triangle[],
  ) {
    this.losses = countLosses(predictions);
    this.candidates = fewestLossesFirst(this.losses);
    this.trianglesOf = this.candidates.map(() => []);
    for (const triangle of triangles) for (const player of triangle) this.trianglesOf[player].push(triangle);
    this.mostTriangles = Math.max(...this.trianglesOf.map(({ length }) => length));
  }

  /** A ranking with the fewest upsets: the present one, if it has them. Nothing if steps, time or room run out. */
  run(steps: number, isSpent: () => boolean): number[] | undefined {
    const { playerCount, words } = this.predictions;
    const rest = new Array<number>(words).fill(-1);
    let starts: Start[] = [{ top: undefined, rest, bound: this.triangles.length }];
    for (let ranked = 0; ranked < playerCount; ranked++) {
      const longer = new Map<string, Start>();
      for (const start of starts) {
        const isFull = longer.size * (words + WORDS_OF_OVERHEAD) > MOST_WORDS;
        if (isFull || this.steps > steps || isSpent()) return undefined;
        this.extend(start, ranked, longer);
      }
      if (longer.size === 0) return [...this.losses.keys()];
      starts = [...longer.values()];
    }
    const ranking: number[] = [];
    for (let top = starts[0].top; top; top = top.above) ranking.push(top.player);
    return ranking.reverse();
  }

  private extend(start: Start, ranked: number, longer: Map<string, Start>): void {
    const { playerCount, upsets } = this.predictions;
    // One who loses to over half of the rest would be better last of all.
    const mostLosses = Math.min(
      (playerCount - ranked - 1) / 2,
      upsets.length - 1 - start.bound + this.mostTriangles,
    );
    for (const player of this.candidates) {
      if (this.losses[player] - ranked > mostLosses) return;
      if (!has(start.rest, player)) continue;
      const losses = this.lossesTo(player, start.rest);
      if (losses > mostLosses || this.standsTooLow(player, start.top)) continue;
      const bound = start.bound + losses - this.trianglesWithin(player, start.rest);
      if (bound >= upsets.length) continue;
      const rest = start.rest.with(player >> 5, start.rest[player >> 5] ^ (1 << player));
      const key = rest.join();
      if (bound >= (longer.get(key)?.bound ?? Infinity)) continue;
      longer.set(key, { top: { player, above: start.top }, rest, bound });
    }
  }

  private lossesTo(player: number, set: readonly number[]): number {
    const { words, conquerors } = this.predictions;
    let losses = 0;
    for (let word = 0; word < words; word++) {
      losses += countBits(conquerors[player * words + word] & set[word]);
    }
    this.steps += words;
    return losses;
  }

  private trianglesWithin(player: number, set: readonly number[]): number {
    let count = 0;
    for (const [a, b, c] of this.trianglesOf[player]) if (has(set, a) && has(set, b) && has(set, c)) count++;
    return count;
  }

  private standsTooLow(player: number, top: Top | undefined): boolean {
    for (let lead = 0, passed = 0; top && passed < LOOK_BACK; top = top.above, passed++) {
      lead += this.predictions.beats(player, top.player) ? 1 : -1;
      if (lead > 0) return true;
    }
    return false;
  }
}
