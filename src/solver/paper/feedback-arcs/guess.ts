import type { Predictions } from '../../../model/predictions';
import type { Problem } from '../../../model/problem';
import { NONE } from '../arborescence';

/** The part of a problem that the paper's algorithm reads. */
export type Demands = Pick<Problem, 'rounds' | 'predictions' | 'rivalries' | 'champion'>;

/** What is demanded of a bracket, together with what has been guessed about it so far. */
export class Guess {
  /** Who has to beat each player, or `NONE`. */
  readonly parents: Int32Array;
  /** The height that each player has to have, or `NONE`. A pin without a parent is the champion's. */
  readonly pins: Int8Array;
  /** How many upsets are guessed to be played, besides those that are demanded. */
  upsetCount = 0;

  private constructor(
    readonly predictions: Predictions,
    readonly rounds: number,
  ) {
    this.parents = new Int32Array(predictions.playerCount).fill(NONE);
    this.pins = new Int8Array(predictions.playerCount).fill(NONE);
  }

  /** The demands alone, or nothing if they have a player lose twice, or the champion lose at all. */
  static of({ rounds, predictions, rivalries, champion }: Demands): Guess | undefined {
    const guess = new Guess(predictions, rounds);
    if (champion !== undefined) guess.pins[champion] = rounds;
    for (const { winner, loser, earliestRound, latestRound } of rivalries) {
      if (guess.parents[loser] !== NONE || loser === champion) return undefined;
      guess.parents[loser] = winner;
      if (earliestRound === latestRound) guess.pins[loser] = earliestRound - 1;
    }
    return guess;
  }

  /** Whether it is still open whether this player loses to a weaker one, or in which round. */
  isUpsetOpen(player: number): boolean {
    return this.pins[player] === NONE && (this.parents[player] === NONE || this.parents[player] > player);
  }

  // Each of these makes one alternative true at every `yield`, and leaves the guess as it found it.

  /** The player loses no upset, or loses to one of these weaker players at some height. */
  *upsetsOf(player: number, upsetters: readonly number[]): Generator<void, void> {
    if (this.parents[player] !== NONE) return yield* this.heightsOf(player);
    yield;
    this.upsetCount++;
    for (const upsetter of upsetters) {
      this.parents[player] = upsetter;
      yield* this.heightsOf(player);
    }
    this.upsetCount--;
    this.parents[player] = NONE;
  }

  /** A player who loses no upset loses to a stronger player who does beat them, or is the champion. */
  *conquerorsOf(player: number): Generator<void, void> {
    for (let stronger = 0; stronger < player; stronger++) {
      if (!this.predictions.beats(stronger, player)) continue;
      this.parents[player] = stronger;
      yield;
    }
    this.parents[player] = NONE;
    this.pins[player] = this.rounds;
    yield;
    this.pins[player] = NONE;
  }

  private *heightsOf(player: number): Generator<void, void> {
    for (let height = 0; height < this.rounds; height++) {
      this.pins[player] = height;
      yield;
    }
    this.pins[player] = NONE;
  }
}
