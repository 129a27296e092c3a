import { meetingRound } from '../../model/bracket';
import type { Problem, Rivalry } from '../../model/problem';
import type { Random } from '../random';
import type { BracketTree } from './bracket-tree';
import type { Knockout } from './knockout';

/** How far apart in the ranking two players may be and still count as alike. */
const ALIKE_RANKS = 8;

/** The first round in which a rivalry can count: a player with a bye meets nobody in round 1. */
export const firstRoundOf = ({ winner, loser, earliestRound }: Rivalry, rankedByes: number): number =>
  Math.max(earliestRound, Math.min(winner, loser) < rankedByes ? 2 : 1);

/** Draws swaps that have a purpose. Each method leaves its two sections in `a` and `b`, which may not be swappable. */
export class Moves {
  a = 1;
  b = 1;

  constructor(
    private readonly problem: Problem,
    private readonly tree: BracketTree,
    private readonly random: Random,
  ) {}

  /** A swap for the sake of a rivalry's chance. Early rounds are worth most, and so are tried most. */
  forChance(rivalry: Rivalry): void {
    const choice = this.random.next();
    if (choice < 0.6) {
      const lowest = firstRoundOf(rivalry, this.problem.rankedByes) - 1;
      this.join(rivalry, lowest + this.lowLevel(rivalry.latestRound - lowest));
    } else {
      const rounds = meetingRound(this.tree.slotOf[rivalry.winner], this.tree.slotOf[rivalry.loser]);
      this.changeWay(this.eitherOf(rivalry), rounds);
    }
  }

  /** A swap towards playing a rivalry under the predictions, in a round that both players now reach. */
  forPlay(rivalry: Rivalry, play: Knockout): void {
    const { random } = this;
    const lowest = firstRoundOf(rivalry, this.problem.rankedByes) - 1;
    const reached = Math.min(play.heightOf(rivalry.winner), play.heightOf(rivalry.loser));
    if (random.next() < 0.35) {
      const player = this.eitherOf(rivalry);
      this.changeWay(player, play.heightOf(player) + 1);
    } else {
      const highest = Math.max(lowest, Math.min(reached, rivalry.latestRound - 1));
      this.join(rivalry, random.next() < 0.5 ? highest : lowest + random.below(highest - lowest + 1));
    }
  }

  /** Moves a player, or some of those whom they may meet in their first so many rounds. */
  changeWay(player: number, rounds: number): void {
    const { random, tree } = this;
    const within = random.below(Math.min(rounds, tree.rounds) + 1);
    const slot = tree.slotOf[player] ^ random.below(1 << within);
    this.displace(tree.entrantAt[slot]);
  }

  /** Swaps a section round an entrant with any other, or with that of an entrant of like strength. */
  displace(entrant: number): void {
    const { random, tree } = this;
    const level = this.lowLevel(tree.rounds - 1);
    const alike = entrant + random.below(2 * ALIKE_RANKS + 1) - ALIKE_RANKS;
    const isNear = random.next() < 0.3 && alike >= 0 && alike < tree.size;
    this.a = tree.sectionOf(entrant, level);
    this.b = tree.sectionOf(isNear ? alike : random.below(tree.size), level);
  }

  /** Swaps a section round an entrant with the one round a slot. */
  send(entrant: number, slot: number): void {
    const level = this.lowLevel(this.tree.rounds - 1);
    this.a = this.tree.sectionOf(entrant, level);
    this.b = (this.tree.size + slot) >> level;
  }

  /** Brings one rival's section beside the other's, so that they meet in round `level + 1`. */
  private join(rivalry: Rivalry, level: number): void {
    const mover = this.eitherOf(rivalry);
    this.a = this.tree.sectionOf(mover, level);
    this.b = this.tree.sectionOf(rivalry.winner + rivalry.loser - mover, level) ^ 1;
    if (this.a >> 1 === this.b >> 1) this.displace(mover);
  }

  private eitherOf({ winner, loser }: Rivalry): number {
    return this.random.next() < 0.5 ? winner : loser;
  }

  /** A level under `count`, each half as likely as the one before. */
  private lowLevel(count: number): number {
    return count > 1 ? (Math.clz32(this.random.below(2 ** 30)) - 2) % count : 0;
  }
}
