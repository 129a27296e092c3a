import type { Predictions } from '../../model/predictions';
import type { Problem, Rivalry } from '../../model/problem';
import type { BracketTree } from './bracket-tree';
import { IndexSet } from './index-set';
import { Knockout } from './knockout';
import { AdjacencyLists } from './adjacency-lists';
import { Urgency } from './urgency';

/**
 * The bracket under the predictions: the weight that is played, and the violations against required rivalries and the
 * required champion. That champion is let through every round here, at one violation for each opponent who would win,
 * so that each round of their way can be mended by itself.
 */
export class PredictedPlay extends Knockout {
  weight = 0;
  violations = 0;
  /** The wanted rivalries that are not played. */
  readonly unplayed: IndexSet;
  /** By rivalry. */
  readonly urgency: Urgency;

  /** What the swap last proposed would add to `weight`, to `violations` and to the size of `unplayed`. */
  addedWeight = 0;
  addedViolations = 0;
  addedUnplayed = 0;

  private readonly rivalries: readonly Rivalry[];
  private readonly predictions: Predictions;
  private readonly champion: number;
  private readonly byLoser: AdjacencyLists;
  private readonly isWanted: Uint8Array;
  /** Can be 2 in mid-swap, when a rivalry's new match is counted before its old one is taken off. */
  private readonly timesPlayed: Uint8Array;

  constructor({ rivalries, predictions, champion, size }: Problem, tree: BracketTree) {
    super(tree);
    this.rivalries = rivalries;
    this.predictions = predictions;
    this.champion = champion ?? -1;
    this.byLoser = new AdjacencyLists(
      size,
      rivalries.map(({ loser }) => [loser]),
    );
    this.isWanted = new Uint8Array(rivalries.length);
    this.urgency = new Urgency(rivalries.length);
    this.timesPlayed = new Uint8Array(rivalries.length);
    this.unplayed = new IndexSet(rivalries.length);
    this.reload();
  }

  /** Starts afresh from the tree. The required rivalries are the wanted ones. */
  reload(): void {
    this.timesPlayed.fill(0);
    this.urgency.clear();
    this.unplayed.clear();
    this.rivalries.forEach(({ required }, index) => {
      this.isWanted[index] = required ? 1 : 0;
      if (required) this.unplayed.add(index);
    });
    const requiredCount = this.unplayed.size;
    this.clearChange();
    this.playAll();
    this.weight = this.addedWeight;
    this.violations = requiredCount + this.addedViolations;
  }

  isPlayed(rivalry: number): boolean {
    return this.timesPlayed[rivalry] > 0;
  }

  /** Makes the rivalries that are now played the wanted ones. */
  wantWhatIsPlayed(): void {
    this.isWanted.set(this.timesPlayed);
    this.unplayed.clear();
  }

  propose(a: number, b: number): void {
    this.clearChange();
    this.replay(a, b, false);
  }

  commit(a: number, b: number): void {
    this.clearChange();
    this.replay(a, b, true);
    this.weight += this.addedWeight;
    this.violations += this.addedViolations;
  }

  /** Who wins, if the required champion is shown no favour. */
  predict(entrant: number, other: number): number {
    const stronger = Math.min(entrant, other);
    const weaker = Math.max(entrant, other);
    return weaker < this.tree.playerCount && this.predictions.beats(weaker, stronger) ? weaker : stronger;
  }

  protected decide(entrant: number, other: number): number {
    return entrant === this.champion || other === this.champion
      ? this.champion
      : this.predict(entrant, other);
  }

  protected count(entrant: number, other: number, round: number, sign: number): void {
    const winner = this.predict(entrant, other);
    const loser = entrant + other - winner;
    if (loser === this.champion) this.addedViolations += sign;
    const { start, items } = this.byLoser;
    for (let at = start[loser]; at < start[loser + 1]; at++) {
      const index = items[at];
      const rivalry = this.rivalries[index];
      if (rivalry.winner !== winner) continue;
      if (round < rivalry.earliestRound || round > rivalry.latestRound) return;
      this.addedWeight += sign * rivalry.weight;
      this.addedUnplayed -= sign * this.isWanted[index];
      this.urgency.added -= sign * this.urgency.of[index];
      if (rivalry.required) this.addedViolations -= sign;
      if (this.isCommitting) this.record(index, sign);
      return;
    }
  }

  private record(index: number, sign: number): void {
    this.timesPlayed[index] += sign;
    if (this.timesPlayed[index] > 0) this.unplayed.delete(index);
    else if (this.isWanted[index]) this.unplayed.add(index);
  }

  private clearChange(): void {
    this.addedWeight = 0;
    this.addedViolations = 0;
    this.addedUnplayed = 0;
    this.urgency.added = 0;
  }
}
