import type { Slots } from '../../model/bracket';
import type { Group } from '../../model/constraints';
import type { Problem } from '../../model/problem';
import { intersection, type BitSet } from '../bit-set';
import { countBits, lowestBit, nthBit } from '../bits';
import { Contenders } from '../lines/contenders';
import { Lines } from '../lines/lines';
import { orient } from '../lines/orient';
import { withSeedsOnLines } from '../lines/seeds-on-lines';
import type { Random } from '../random';
import { haveRoom, impliedGroups } from './line-limits';

/**
 * A problem without its rivalries, seen by level. A player's height is the number of rounds that they get through,
 * and level j is round j + 1: there the players of height j lose to higher ones.
 */
export class Field {
  readonly playerCount: number;
  readonly size: number;
  readonly rounds: number;
  readonly rankedByes: number;
  readonly champion: number | undefined;
  /** The problem's own, and those that its lines imply. */
  readonly groups: readonly Group[];
  /** Whether anything ties the rounds together. */
  readonly hasSections: boolean;
  /** Only if the problem has places. */
  readonly lines: Lines | undefined;
  /** False if the lines alone leave no bracket. */
  readonly hasRoom: boolean;
  /** The length of a set of players, in 32-bit words. */
  readonly words: number;
  /** For each level, a row for each player: who may beat them there. Two whom groups or lines keep apart may not. */
  readonly conquerors: readonly Int32Array[];
  private readonly lastWords: Int16Array;

  constructor(readonly problem: Problem) {
    this.playerCount = problem.players.length;
    this.size = problem.size;
    this.rounds = problem.rounds;
    this.rankedByes = problem.rankedByes;
    this.champion = problem.champion;
    this.lines = problem.places.length > 0 ? new Lines(problem) : undefined;
    this.hasRoom = !this.lines || haveRoom(problem, this.lines);
    this.groups = this.lines ? [...problem.groups, ...impliedGroups(problem, this.lines)] : problem.groups;
    this.hasSections = this.groups.length > 0 || this.lines !== undefined;
    this.words = problem.predictions.words;

    this.lastWords = new Int16Array(this.playerCount).fill(-1);

    const conquerors: Int32Array[] = [];
    let rows = problem.predictions.conquerors;
    for (let level = this.rounds - 1; level >= 0; level--) {
      for (const { members, untilRound } of this.groups) {
        if (untilRound !== level + 2) continue;
        if (rows === conquerors[level + 1] || rows === problem.predictions.conquerors) rows = rows.slice();
        this.separate(rows, members);
      }
      conquerors[level] = rows;
    }
    this.conquerors = this.hasSections ? this.keepToLines(conquerors) : conquerors;
  }

  /** The steps of annealing that take as long as a move of the engine's: a few, and more for each who is kept apart. */
  get stepsPerMove(): number {
    return this.groups.reduce((steps, { members }) => steps + members.length / 32, 3);
  }

  /** The same bracket with everybody on their lines, if it can be turned so. */
  onLines(slots: Slots): Slots | undefined {
    return this.lines ? orient(slots, this.playerCount, this.lines) : slots;
  }

  /** Who may beat this player at this level, byes aside. */
  conquerorsOf(loser: number, level: number): BitSet {
    return this.conquerors[level].subarray(loser * this.words, (loser + 1) * this.words);
  }

  /** How many players have exactly this height in every bracket. */
  countAt(height: number): number {
    if (height === 0) return this.playerCount - this.size / 2;
    return height === this.rounds ? 1 : this.size >> (height + 1);
  }

  /** Whether this match is allowed at this level. */
  mayBeat(winner: number, loser: number, level: number): boolean {
    if (level === 0 && (winner < this.rankedByes || loser < this.rankedByes)) return false;
    return (this.conquerors[level][loser * this.words + (winner >> 5)] & (1 << winner)) !== 0;
  }

  /** No word of the player's rows after this one holds a conqueror. */
  lastConquerorWord(loser: number): number {
    if (this.lastWords[loser] < 0) {
      const rows = this.problem.predictions.conquerors;
      let word = this.words - 1;
      while (word > 0 && rows[loser * this.words + word] === 0) word--;
      this.lastWords[loser] = word;
    }
    return this.lastWords[loser];
  }

  /** Those of these levels, as bits, at which this match is allowed. */
  levelsFor(winner: number, loser: number, levels: number): number {
    for (let rest = levels; rest !== 0; rest &= rest - 1) {
      if (!this.mayBeat(winner, loser, lowestBit(rest))) levels ^= rest & -rest;
    }
    return levels;
  }

  /** A random player among those who beat this one and need not be kept from them at this level, or -1. */
  drawConqueror(loser: number, level: number, random: Random): number {
    const rows = this.conquerors[level];
    const row = loser * this.words;
    let count = 0;
    for (let word = 0; word < this.words; word++) count += countBits(rows[row + word]);
    for (let word = 0, index = random.below(count); word < this.words; word++) {
      if (index < countBits(rows[row + word])) return (word << 5) + nthBit(rows[row + word], index);
      index -= countBits(rows[row + word]);
    }
    return -1;
  }

  private keepToLines(conquerors: readonly Int32Array[]): readonly Int32Array[] {
    const problem = withSeedsOnLines(this.problem);
    if (problem.places.length === 0) return conquerors;
    const contenders = new Contenders(problem, this.lines ?? new Lines(problem));
    return conquerors.map((rows, level) => intersection(rows, contenders.opponentsAt(level)));
  }

  private separate(rows: Int32Array, members: readonly number[]): void {
    const { words } = this;
    const group = new Int32Array(words);
    for (const member of members) group[member >> 5] |= 1 << member;
    for (const member of members) {
      for (let word = 0; word < words; word++) rows[member * words + word] &= ~group[word];
    }
  }
}
