import { meetingRound } from '../../model/bracket';
import { countsIn } from '../../model/play-out';
import type { Problem } from '../../model/problem';
import type { BracketTree } from '../local-search/bracket-tree';

/**
 * Which swaps are sure not to lower a chance goal, with no chance worked out. A rivalry's chance depends only on the
 * section that ends in its match, so such sections may move whole, and within them equals may change places.
 */
export class FixedChances {
  /** For each entrant, the level of the largest such section round them. */
  private readonly fixedLevel: Uint8Array;
  private readonly isRival: Uint8Array;

  constructor(
    private readonly problem: Problem,
    private readonly tree: BracketTree,
  ) {
    this.isRival = new Uint8Array(tree.size);
    const levelOf = new Uint8Array(2 * tree.size);
    for (const rivalry of problem.rivalries) {
      const round = meetingRound(tree.positionOf[rivalry.winner], tree.positionOf[rivalry.loser]);
      if (!countsIn(rivalry, round)) continue;
      levelOf[tree.sectionOf(rivalry.winner, round)] = round;
      this.isRival[rivalry.winner] = this.isRival[rivalry.loser] = 1;
    }
    for (let section = 2; section < levelOf.length; section++) {
      levelOf[section] = levelOf[section >> 1] || levelOf[section];
    }
    this.fixedLevel = Uint8Array.from(tree.positionOf, (position) => levelOf[tree.size + position]);
  }

  allows(a: number, b: number): boolean {
    const { tree, fixedLevel, isRival } = this;
    const level = tree.levelOf(a);
    const first = tree.entrantAt[tree.startOf(a)];
    const second = tree.entrantAt[tree.startOf(b)];
    if (fixedLevel[first] <= level && fixedLevel[second] <= level) return true;
    if (level > 0 || isRival[first] || isRival[second]) return false;
    return this.problem.players.at(first)?.rating === this.problem.players.at(second)?.rating;
  }

  /** Follows a swap, before the tree makes it. Equals who change places leave the sections where they are. */
  commit(a: number, b: number): void {
    const { size, entrantAt } = this.tree;
    if (a < size) return;
    const level = this.fixedLevel[entrantAt[a - size]];
    this.fixedLevel[entrantAt[a - size]] = this.fixedLevel[entrantAt[b - size]];
    this.fixedLevel[entrantAt[b - size]] = level;
  }
}
