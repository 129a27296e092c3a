import type { BracketTree } from '../local-search/bracket-tree';
import type { Random } from '../random';
import { standardOpponent, type Seeding } from './seeding';

const TUNING = {
  /** The share of swaps that go for a player's section in the standard draw, and not for any that lacks a leader. */
  toStandardSection: 0.5,
  /** The share that move the stronger one beside the player instead. */
  moveStronger: 0.3,
  /** The share that take the place of a section's leader, and not of anybody in it. */
  replaceLeader: 0.5,
};

/** Finds who stands in the wrong place, and draws swaps that may put them right. These are left in `a` and `b`. */
export class Placement {
  a = 1;
  b = 1;

  constructor(
    private readonly tree: BracketTree,
    private readonly seeding: Seeding,
    private readonly random: Random,
  ) {}

  /** The players whose moving could mend a measure of imbalance, strongest first. */
  misplaced(measure: number): number[] {
    const players: number[] = [];
    for (let rank = 0; rank < this.tree.playerCount; rank++) {
      if (this.isMisplaced(rank, measure)) players.push(rank);
    }
    return players;
  }

  /** The sections of two losers at this level, of whom the stronger loses to the stronger. Near winners come first. */
  *tangled(level: number): Generator<[number, number]> {
    const { tree } = this;
    const { winner } = this.seeding;
    const matches = tree.size >> (level + 1);
    const winners = winner.slice(matches, 2 * matches).sort();
    for (let distance = 1; distance < matches; distance++) {
      for (let index = 0; index + distance < matches; index++) {
        const a = tree.sectionOf(winners[index], level) ^ 1;
        const b = tree.sectionOf(winners[index + distance], level) ^ 1;
        if (winner[a] < winner[b] && winner[a] < tree.playerCount) yield [a, b];
      }
    }
  }

  aim(player: number, measure: number): void {
    const { seeding, random } = this;
    if (measure < seeding.byeMeasure) {
      this.spread(player, measure);
    } else if (measure === seeding.byeMeasure) {
      this.giveBye(player);
    } else {
      const target = this.standardSection(player);
      this.moveInto(target, player, random.below(this.tree.levelOf(target) + 1));
    }
  }

  private isMisplaced(rank: number, measure: number): boolean {
    const { tree, seeding } = this;
    if (measure < seeding.byeMeasure) {
      return rank < 2 << measure && seeding.winner[tree.sectionOf(rank, tree.rounds - 1 - measure)] !== rank;
    }
    if (measure === seeding.byeMeasure) {
      return (
        rank < tree.size - tree.playerCount && tree.entrantAt[tree.positionOf[rank] ^ 1] < tree.playerCount
      );
    }
    return rank > 0 && seeding.winner[this.standardSection(rank)] !== rank;
  }

  /** Sends a player, or the stronger one beside them, to a section that lacks one of the best. */
  private spread(player: number, measure: number): void {
    const { tree, seeding, random } = this;
    const sections = 2 << measure;
    const level = tree.rounds - 1 - measure;
    let target = random.happens(TUNING.toStandardSection)
      ? tree.sectionOf(seeding.winner[this.standardSection(player)], level)
      : sections + random.below(sections);
    // There is such a section for as long as the measure is not perfect.
    while (seeding.winner[target] < sections) target = sections + ((target + 1) % sections);
    const mover = random.happens(TUNING.moveStronger)
      ? seeding.winner[tree.sectionOf(player, level)]
      : player;
    this.moveInto(target, mover, random.below(level));
  }

  /** The player changes places with one who has a bye, or their opponent with the bye itself. */
  private giveBye(player: number): void {
    const { tree, random } = this;
    const bye = tree.playerCount + random.below(tree.size - tree.playerCount);
    const side = random.below(2);
    this.a = tree.sectionOf(player, 0) ^ side;
    this.b = tree.sectionOf(bye, 0) ^ 1 ^ side;
  }

  /** Swaps the player's section of this level with one within the target: its leader's, or any. */
  private moveInto(target: number, player: number, level: number): void {
    const { tree, random } = this;
    const depth = tree.levelOf(target) - level;
    this.a = tree.sectionOf(player, level);
    this.b = random.happens(TUNING.replaceLeader)
      ? tree.sectionOf(this.seeding.winner[target], level)
      : (target << depth) + random.below(1 << depth);
  }

  /** The section that a player would lead in the standard draw: the one beside that of whoever puts them out. */
  private standardSection(rank: number): number {
    const depth = 31 - Math.clz32(rank);
    return this.tree.sectionOf(standardOpponent(rank, 1 << depth), this.tree.rounds - 1 - depth) ^ 1;
  }
}
