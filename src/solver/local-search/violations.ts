import { hasPreferences } from '../../model/constraints';
import type { Problem } from '../../model/problem';
import type { BracketTree } from './bracket-tree';
import { GroupPairs } from './group-pairs';
import { Obstacles } from './obstacles';
import { PredictedPlay } from './predicted-play';
import { Preferences } from './preferences';
import { Strays } from './strays';

/** What a preferred group's urgency counts for, beside a hard constraint's. */
const PREFERRED_URGENCY = 0.6;

/** Every constraint that a swap can break, kept count of as the tree changes. The tree itself keeps the byes in order. */
export class Violations {
  readonly play: PredictedPlay;
  /** Each of these is there only if the problem has such constraints. */
  readonly pairs: GroupPairs | undefined;
  readonly strays: Strays | undefined;
  readonly preferences: Preferences | undefined;
  /** The pairs of a group who share a section. */
  pairCount = 0;
  /** What the swap last proposed would add to `cost`. */
  addedCost = 0;
  /** And to the price of what has long been violated. */
  addedUrgency = 0;
  private addedPairs = 0;
  private readonly obstacles: Obstacles;

  constructor(problem: Problem, tree: BracketTree) {
    this.play = new PredictedPlay(problem, tree);
    this.obstacles = new Obstacles(problem.rivalries, tree, this.play);
    if (problem.groups.length > 0) this.pairs = new GroupPairs(problem.groups, tree);
    if (problem.places.length > 0) {
      this.strays = new Strays(tree, (entrant, position) => (tree.lines.allows(entrant, position) ? 0 : 1));
    }
    if (hasPreferences(problem)) this.preferences = new Preferences(problem, tree);
    this.countPairs();
  }

  /** The violations of hard constraints. */
  get count(): number {
    return this.play.violations + this.pairCount + (this.strays?.total ?? 0);
  }

  /** Those, and what the preferences are missed by beyond their allowance. */
  get cost(): number {
    return this.count + (this.preferences?.excess ?? 0);
  }

  reload(): void {
    this.play.reload();
    this.obstacles.review();
    this.pairs?.reload();
    this.strays?.reload();
    this.preferences?.reload();
    this.countPairs();
  }

  /** Makes what is violated now dearer, until the next `reload`; if asked, the preferred groups too. */
  raiseUrgency(withPreferences: boolean): void {
    const { play, pairs, strays } = this;
    play.urgency.raise(play.unplayed.members);
    pairs?.urgency.raise(pairs.overloaded.members);
    strays?.urgency.raise(strays.entrants.members);
    const preferred = withPreferences ? this.preferences?.pairs : undefined;
    preferred?.urgency.raise(preferred.overloaded.members);
    this.obstacles.review();
  }

  /** Prices a swap, before the tree makes it. */
  propose(a: number, b: number): void {
    this.play.propose(a, b);
    this.addedPairs = this.pairs?.propose(a, b) ?? 0;
    this.preferences?.propose(a, b);
    this.addedCost =
      this.play.addedViolations +
      this.addedPairs +
      (this.strays?.addedBy(a, b) ?? 0) +
      (this.preferences?.addedExcess ?? 0);
    this.addedUrgency =
      this.play.urgency.added +
      this.obstacles.addedBy(a, b) +
      (this.pairs?.urgency.added ?? 0) +
      (this.strays?.urgency.added ?? 0) +
      PREFERRED_URGENCY * (this.preferences?.pairs.urgency.added ?? 0);
  }

  /** Follows the swap last proposed, before the tree makes it. */
  commit(a: number, b: number): void {
    this.pairCount += this.addedPairs;
    this.obstacles.commit(a, b);
    this.play.commit(a, b);
    this.pairs?.commit(a, b);
    this.strays?.commit(a, b);
    this.preferences?.commit(a, b);
  }

  private countPairs(): void {
    this.pairCount = this.pairs?.counts.reduce((total, count) => total + count) ?? 0;
  }
}
