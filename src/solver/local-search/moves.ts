import { meetingRound } from '../../model/bracket';
import type { Problem, Rivalry } from '../../model/problem';
import type { Room } from '../lines/lines';
import type { Random } from '../random';
import type { BracketTree } from './bracket-tree';
import type { Knockout } from './knockout';

const TUNING = {
  /** For a rivalry's chance: the share of swaps that bring the two together, and do not change their opponents. */
  joinForChance: 0.6,
  /** The same under the predictions. */
  joinForPlay: 0.65,
  /** There, the share that meet in the last round which both reach, and not in any. */
  joinLate: 0.5,
  /** The share of joins that move only part of the rival's section, into the place of the opponent who is there. */
  joinPart: 0.3,
  /** The share of displacements that go to an entrant of like strength, who is at most so many ranks away. */
  displaceNear: 0.3,
  alikeRanks: 8,
};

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
  forChance(rivalry: Rivalry, play: Knockout | undefined): void {
    if (this.random.happens(TUNING.joinForChance)) {
      const lowest = this.lowestLevel(rivalry);
      this.join(rivalry, lowest + this.lowLevel(rivalry.latestRound - lowest), play);
    } else {
      const { positionOf } = this.tree;
      this.changeWay(
        this.eitherOf(rivalry),
        meetingRound(positionOf[rivalry.winner], positionOf[rivalry.loser]),
      );
    }
  }

  /** A swap towards playing a rivalry under the predictions, in a round that both players now reach. */
  forPlay(rivalry: Rivalry, play: Knockout): void {
    const { random } = this;
    if (!random.happens(TUNING.joinForPlay)) {
      const player = this.eitherOf(rivalry);
      return this.changeWay(player, play.heightOf(player) + 1);
    }
    const lowest = this.lowestLevel(rivalry);
    const reached = Math.min(play.heightOf(rivalry.winner), play.heightOf(rivalry.loser));
    const highest = Math.max(lowest, Math.min(reached, rivalry.latestRound - 1));
    const level = random.happens(TUNING.joinLate) ? highest : lowest + random.below(highest - lowest + 1);
    this.join(rivalry, level, play);
  }

  /** Moves a player, or some of those whom they may meet in their first so many rounds. */
  changeWay(player: number, rounds: number): void {
    const { random, tree } = this;
    const within = random.below(Math.min(rounds, tree.rounds) + 1);
    this.displace(tree.entrantAt[tree.positionOf[player] ^ random.below(1 << within)]);
  }

  /** Swaps a section round an entrant with any other that has a line for them, or with that of one of like strength. */
  displace(entrant: number): void {
    const { random, tree } = this;
    const alike = entrant + random.below(2 * TUNING.alikeRanks + 1) - TUNING.alikeRanks;
    const isNear = random.happens(TUNING.displaceNear) && alike >= 0 && alike < tree.size;
    if (isNear) this.send(entrant, tree.positionOf[alike]);
    else this.sendInto(entrant, tree.lines.rooms[entrant]);
  }

  /** Sends an entrant to a position of this room. */
  sendInto(entrant: number, { positions }: Room): void {
    this.send(entrant, positions.length > 0 ? this.random.pick(positions) : 0);
  }

  /** Swaps a small section round an entrant with the one round a position. */
  send(entrant: number, position: number, level = this.lowLevel(this.tree.rounds - 1)): void {
    const { tree } = this;
    this.a = tree.sectionOf(entrant, level);
    this.b = (tree.size + position) >> level;
    const distance = meetingRound(tree.positionOf[entrant], position);
    // Where the two sections are one, or their lines differ, the entrant is more likely to get there with less.
    if (level > 0 && distance > 0 && (this.a === this.b || this.differ(this.a, this.b))) {
      this.send(entrant, position, this.random.below(Math.min(level, distance)));
    }
  }

  /** Brings one rival into the section beside the other's, so that they can meet in round `level + 1`. */
  private join(rivalry: Rivalry, level: number, play: Knockout | undefined): void {
    const { tree, random } = this;
    const mover = this.eitherOf(rivalry);
    const own = tree.sectionOf(mover, level);
    const target = tree.sectionOf(rivalry.winner + rivalry.loser - mover, level) ^ 1;
    this.a = own;
    this.b = target;
    if (own >> 1 === target >> 1) return this.displace(mover);
    if (tree.areAlike(own, target) && (level === 0 || !random.happens(TUNING.joinPart))) return;

    const start = tree.startOf(target);
    const opponents = play && tree.positionOf[play.winner[target]];
    const position =
      opponents !== undefined && tree.lines.allows(mover, opponents)
        ? opponents
        : tree.lines.rooms[mover].draw(random, start, start + (1 << level));
    // With no line for the mover there, it is the other who has to stand elsewhere.
    if (position < 0) this.displace(rivalry.winner + rivalry.loser - mover);
    else this.send(mover, position, random.below(level));
  }

  /** Whether swapping two sections is likely to put somebody off their lines. A player may take a bye along. */
  private differ(a: number, b: number): boolean {
    return !this.tree.areAlike(a, b) && (this.problem.rankedByes === 0 || this.tree.levelOf(a) > 1);
  }

  private lowestLevel(rivalry: Rivalry): number {
    return firstRoundOf(rivalry, this.problem.rankedByes) - 1;
  }

  private eitherOf({ winner, loser }: Rivalry): number {
    return this.random.below(2) === 0 ? winner : loser;
  }

  /** A level under `count`, each half as likely as the one before. */
  private lowLevel(count: number): number {
    return count > 1 ? (Math.clz32(this.random.below(2 ** 30)) - 2) % count : 0;
  }
}
