import { meetingRound } from '../../model/bracket';
import type { Rivalry } from '../../model/problem';
import type { BracketTree } from './bracket-tree';
import type { PredictedPlay } from './predicted-play';

const TUNING = {
  /** So many of the most urgent rivalries are watched, if they are at least this urgent. */
  mostWatched: 3,
  leastUrgency: 2,
  /** What an obstacle costs, as a share of its rivalry's urgency. */
  price: 0.5,
};

/**
 * What stands in the way of the most urgent rivalries: the opponents who would beat either rival before they meet,
 * and the rounds by which that meeting is too early or too late. A rivalry that needs several upsets takes as many
 * swaps to mend, and a price on each obstacle rewards every one of them.
 */
export class Obstacles {
  private watched: { readonly rivalry: Rivalry; readonly price: number; count: number }[] = [];
  /** The swap that is taken as made, and its level. */
  private a = 1;
  private b = 1;
  private level = 0;

  constructor(
    private readonly rivalries: readonly Rivalry[],
    private readonly tree: BracketTree,
    private readonly play: PredictedPlay,
  ) {}

  /** Chooses the rivalries to watch. */
  review(): void {
    const { unplayed, urgency } = this.play;
    this.watched = unplayed.members
      .filter((index) => urgency.of[index] >= TUNING.leastUrgency)
      .sort((a, b) => urgency.of[b] - urgency.of[a])
      .slice(0, TUNING.mostWatched)
      .map((index) => {
        const rivalry = this.rivalries[index];
        return { rivalry, price: TUNING.price * urgency.of[index], count: this.count(rivalry) };
      });
  }

  /** What a swap, not yet made, adds to the price of the obstacles. */
  addedBy(a: number, b: number): number {
    let added = 0;
    for (const { rivalry, price, count } of this.watched) {
      added += price * (this.count(rivalry, a, b) - count);
    }
    return added;
  }

  /** Follows a swap, before the tree or the play makes it. */
  commit(a: number, b: number): void {
    for (const entry of this.watched) entry.count = this.count(entry.rivalry, a, b);
  }

  /** As the tree stands, or as it would after a swap. */
  count({ winner, loser, earliestRound, latestRound }: Rivalry, a = 1, b = 1): number {
    this.a = a;
    this.b = b;
    this.level = this.tree.levelOf(a);
    const winnersLine = this.swapped(this.tree.sectionOf(winner, 0), 0);
    const losersLine = this.swapped(this.tree.sectionOf(loser, 0), 0);
    const round = meetingRound(winnersLine, losersLine);
    let count = Math.max(0, earliestRound - round, round - latestRound);
    for (let level = 0; level < round - 1; level++) {
      if (this.play.predict(winner, this.winnerOf((winnersLine >> level) ^ 1, level)) !== winner) count++;
      if (this.play.predict(loser, this.winnerOf((losersLine >> level) ^ 1, level)) !== loser) count++;
    }
    return count;
  }

  /** Where the swap takes a section of its level or below. */
  private swapped(section: number, level: number): number {
    const depth = this.level - level;
    const isMoved = section >> depth === this.a || section >> depth === this.b;
    return isMoved ? section ^ ((this.a ^ this.b) << depth) : section;
  }

  private winnerOf(section: number, level: number): number {
    const { play } = this;
    if (level <= this.level) return play.winner[this.swapped(section, level)];
    const depth = level - this.level;
    if (this.a >> depth !== section && this.b >> depth !== section) return play.winner[section];
    return play.predict(this.winnerOf(2 * section, level - 1), this.winnerOf(2 * section + 1, level - 1));
  }
}
