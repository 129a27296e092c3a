import type { Predictions } from '../../../model/predictions';
import type { Random } from '../../random';
import { forEachUpsetUnder, positionsIn } from './upsets-under';

/** A restless player gives up their position for one that costs up to this many more upsets. */
const RESTLESSNESS = 2;
const MOVES_BETWEEN_CHECKS = 64;

/** A ranking that is improved by moving one player at a time, and that keeps count of its upsets. */
export class MovableRanking {
  readonly ranking: number[];
  upsetCount = 0;
  /** The work done so far, in pairs of players compared. */
  private steps = 0;
  private readonly positions: Int32Array;
  /** How many of the present upsets each player is in, on either side. */
  private readonly involvement: Int32Array;

  constructor(
    private readonly predictions: Predictions,
    ranking: readonly number[],
  ) {
    this.ranking = [...ranking];
    this.positions = positionsIn(ranking);
    this.involvement = new Int32Array(ranking.length);
    forEachUpsetUnder(predictions, ranking, (winner, loser) => {
      this.upsetCount++;
      this.involvement[winner]++;
      this.involvement[loser]++;
    });
  }

  /** Moves players to better positions until no one can be. */
  settle(isSpent: () => boolean): void {
    for (let before = Infinity; this.upsetCount < before;) {
      before = this.upsetCount;
      for (let player = 0; player < this.ranking.length; player++) {
        if (this.involvement[player] === 0) continue;
        if (isSpent()) return;
        this.move(player, this.bestPosition(player, 0));
      }
    }
  }

  /** Anneals: moves players at random, with ever fewer of them restless. It may end worse than it began. */
  shake(steps: number, random: Random, isSpent: () => boolean): void {
    const end = this.steps + steps;
    for (let moves = 0; this.steps < end; moves++) {
      if (moves % MOVES_BETWEEN_CHECKS === 0 && isSpent()) return;
      const player = random.below(this.ranking.length);
      const isRestless = random.next() * steps < end - this.steps;
      this.move(player, this.bestPosition(player, isRestless ? RESTLESSNESS : 0, random));
    }
    this.settle(isSpent);
  }

  /** Where a player would be in the fewest upsets. Ties are drawn by lot, or else go to the first found. */
  private bestPosition(player: number, costOfStaying: number, random?: Random): number {
    const from = this.positions[player];
    let best = from;
    let least = costOfStaying;
    let ties = 1;
    for (let step = -1; step <= 1; step += 2) {
      const end = step < 0 ? -1 : this.ranking.length;
      let change = 0;
      let mendable = this.involvement[player];
      // Passing someone mends an upset or makes one, so the scan ends when too few are left to mend.
      for (let to = from + step; to !== end && change - mendable <= least; to += step) {
        const isUpset = this.isUpset(player, to, step);
        change += isUpset ? -1 : 1;
        if (isUpset) mendable--;
        this.steps++;
        if (change < least) ties = 1;
        else if (change > least || !random || random.below(++ties) > 0) continue;
        best = to;
        least = change;
      }
    }
    return best;
  }

  private move(player: number, to: number): void {
    const { ranking, positions, involvement } = this;
    const step = Math.sign(to - positions[player]);
    for (let at = positions[player]; at !== to; at += step) {
      const other = ranking[at + step];
      const change = this.isUpset(player, at + step, step) ? -1 : 1;
      involvement[player] += change;
      involvement[other] += change;
      this.upsetCount += change;
      ranking[at] = other;
      positions[other] = at;
    }
    ranking[to] = player;
    positions[player] = to;
  }

  /** Whether the player is in an upset with whoever holds a position below them (step 1) or above them (-1). */
  private isUpset(player: number, position: number, step: number): boolean {
    return this.predictions.beats(player, this.ranking[position]) === step < 0;
  }
}
