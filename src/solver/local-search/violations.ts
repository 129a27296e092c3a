import type { Problem } from '../../model/problem';
import type { Random } from '../random';
import type { BracketTree } from './bracket-tree';
import { GroupPairs } from './group-pairs';
import type { Moves } from './moves';
import { PredictedPlay } from './predicted-play';

/** How many players one move looks through for one who is crowded, and how many slots for room. */
const PROBES = 16;

/** The hard rules that a swap can break, as a count of violations. The tree itself keeps the byes in order. */
export class Violations {
  readonly play: PredictedPlay;
  /** What the swap last proposed would add to `violations`. */
  addedViolations = 0;

  private readonly groupPairs: GroupPairs;
  private crowdedPairs: number;
  private suspect = 0;

  constructor(
    private readonly problem: Problem,
    private readonly tree: BracketTree,
  ) {
    this.play = new PredictedPlay(problem, tree);
    this.groupPairs = new GroupPairs(problem, tree);
    this.crowdedPairs = this.groupPairs.total();
  }

  get violations(): number {
    return this.play.violations + this.crowdedPairs;
  }

  reload(): void {
    this.play.reload();
    this.crowdedPairs = this.groupPairs.total();
  }

  /** Prices a swap, before the tree has made it. */
  propose(a: number, b: number): void {
    this.play.propose(a, b);
    this.addedViolations = this.play.addedViolations + this.groupPairs.addedBy(a, b);
  }

  /** Follows the swap last proposed. */
  commit(a: number, b: number): void {
    this.crowdedPairs += this.addedViolations - this.play.addedViolations;
    this.play.commit(a, b);
  }

  /** Draws a move against a crowded pair, a missed rivalry or an opponent of the champion. */
  aimAtViolation(moves: Moves, random: Random): void {
    const { play, tree } = this;
    const { champion, rivalries } = this.problem;
    const championsViolations = champion === undefined ? 0 : 1;
    const choice = random.below(this.crowdedPairs + play.missed.length + championsViolations);
    if (choice < play.missed.length) {
      moves.forPlay(rivalries[play.missed[choice]], play);
    } else if (champion === undefined || choice > play.missed.length) {
      const player = this.findCrowded(random);
      moves.send(player, this.findRoom(player, random));
    } else {
      const level = random.below(tree.rounds);
      moves.changeWay(play.winner[tree.sectionOf(champion, level) ^ 1], level);
    }
  }

  /** Looks round the field a little at a time, and tends to stay with a crowded player once it has one. */
  private findCrowded(random: Random): number {
    for (let probe = 0; probe < PROBES; probe++) {
      if (this.groupPairs.around(this.suspect) > 0 && random.next() < 0.95) break;
      this.suspect = (this.suspect + 1) % this.tree.playerCount;
    }
    return this.suspect;
  }

  /** A slot where the player would be less crowded, or failing that any. It is as often near as far. */
  private findRoom(player: number, random: Random): number {
    const { groupPairs, tree } = this;
    const pairs = groupPairs.around(player);
    const reach = 2 << random.below(tree.rounds);
    let slot = random.below(tree.size);
    for (let probe = 0; pairs > 0 && probe < PROBES && groupPairs.around(player, slot) >= pairs; probe++) {
      slot = tree.slotOf[player] ^ random.below(reach);
    }
    return slot;
  }
}
