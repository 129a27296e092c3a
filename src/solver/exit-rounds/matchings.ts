/**
 * Once every height is fixed the rounds are independent: a bracket exists exactly when, at each level, the losers
 * can be matched to distinct higher players who may beat them. This keeps one maximum matching a level, on bitsets,
 * while heights and parents change, and can take a change back.
 */
import { AugmentingPath } from './augmenting-path';
import type { Field } from './field';

const NOBODY = -1;

export class Matchings {
  /** Who beats each player, or -1. */
  readonly conqueror: Int32Array;
  /** The losers whom nobody beats: the first `unmatchedCount` entries. */
  readonly unmatched: Int32Array;
  unmatchedCount = 0;

  /** These three are the `Pairings`. */
  private readonly victim: Int32Array;
  private readonly idle: Int32Array;
  private readonly flexible: Int32Array;
  private readonly unmatchedIndex: Int32Array;
  private changedLevels = -1;
  private readonly path: AugmentingPath;

  /** Player, height, conqueror and parent, as they were before the first change since the last `commit`. */
  private readonly journal: Int32Array;
  private readonly isJournalled: Uint8Array;
  private journalLength = 0;

  /** Takes `height` and `parent` over. A player with a parent may lose only to them, and at one of their `options`. */
  constructor(
    readonly field: Field,
    readonly height: Int8Array,
    readonly parent: Int32Array,
    private readonly options?: Int32Array,
  ) {
    const { playerCount, rounds, words } = field;
    this.conqueror = new Int32Array(playerCount).fill(NOBODY);
    this.victim = new Int32Array(rounds * playerCount).fill(NOBODY);
    this.unmatched = new Int32Array(playerCount);
    this.unmatchedIndex = new Int32Array(playerCount);
    this.idle = new Int32Array(rounds * words);
    this.flexible = new Int32Array(rounds * words);
    this.path = new AugmentingPath(field, { idle: this.idle, flexible: this.flexible, victim: this.victim });
    this.journal = new Int32Array(4 * playerCount);
    // The first matching is never taken back, so nothing in it is journalled.
    this.isJournalled = new Uint8Array(playerCount).fill(1);

    for (let player = playerCount - 1; player >= 0; player--) {
      this.flipIdle(player, 0, height[player]);
      if (height[player] < rounds) this.listUnmatched(player);
    }
    this.repair();
    this.isJournalled.fill(0);
  }

  victimOf(winner: number, level: number): number {
    return this.victim[level * this.field.playerCount + winner];
  }

  setHeight(player: number, height: number): void {
    this.release(player);
    for (let level = height; level < this.height[player]; level++) {
      const victim = this.victimOf(player, level);
      if (victim !== NOBODY) this.release(victim);
    }
    this.move(player, height);
  }

  setParent(player: number, parent: number): void {
    if (parent === this.parent[player]) return;
    this.release(player);
    this.parent[player] = parent;
  }

  /** Has `winner` beat `loser`, whomever they beat before. */
  assign(winner: number, loser: number): void {
    const displaced = this.victimOf(winner, this.height[loser]);
    if (displaced !== NOBODY) this.release(displaced);
    this.release(loser);
    this.link(winner, loser);
  }

  /** Makes every matching maximum again. Demands go first, so they are unmatched only where they must be. */
  repair(): void {
    const { unmatched, height, parent, changedLevels } = this;
    for (let index = this.unmatchedCount - 1; index >= 0; index--) {
      if (parent[unmatched[index]] !== NOBODY) this.meetParent(unmatched[index]);
    }
    for (let index = this.unmatchedCount - 1; index >= 0; index--) {
      const loser = unmatched[index];
      if (parent[loser] === NOBODY && changedLevels & (1 << height[loser])) this.augment(loser);
    }
    this.changedLevels = 0;
  }

  commit(): void {
    for (let entry = 0; entry < this.journalLength; entry += 4) this.isJournalled[this.journal[entry]] = 0;
    this.journalLength = 0;
  }

  /** Goes back to the last `commit`. */
  undo(): void {
    const { journal, journalLength } = this;
    for (let entry = 0; entry < journalLength; entry += 4) this.release(journal[entry]);
    for (let entry = 0; entry < journalLength; entry += 4) {
      this.move(journal[entry], journal[entry + 1]);
      this.parent[journal[entry]] = journal[entry + 3];
    }
    for (let entry = 0; entry < journalLength; entry += 4) {
      if (journal[entry + 2] !== NOBODY) this.link(journal[entry + 2], journal[entry]);
    }
    this.changedLevels = 0;
    this.commit();
  }

  private meetParent(loser: number): void {
    const level = this.height[loser];
    const winner = this.parent[loser];
    if (this.height[winner] <= level || !this.field.mayBeat(winner, loser, level)) return;
    if (this.options && !(this.options[loser] & (1 << level))) return;
    const rival = this.victimOf(winner, level);
    if (rival === NOBODY || this.parent[rival] === NOBODY) this.assign(winner, loser);
  }

  private augment(start: number): void {
    const { path } = this;
    let winner = path.find(start, this.height[start]);
    for (let loser = path.last; winner !== NOBODY; loser = path.displacedBy[loser]) {
      const freed = this.conqueror[loser];
      this.release(loser);
      this.link(winner, loser);
      winner = freed;
    }
  }

  private link(winner: number, loser: number): void {
    const level = this.height[loser];
    const word = level * this.field.words + (winner >> 5);
    this.conqueror[loser] = winner;
    this.victim[level * this.field.playerCount + winner] = loser;
    this.idle[word] &= ~(1 << winner);
    if (this.parent[loser] === NOBODY) this.flexible[word] |= 1 << winner;
    this.unlistUnmatched(loser);
  }

  /** Every change to a player starts here, and so does their entry in the journal. */
  private release(loser: number): void {
    const level = this.height[loser];
    const winner = this.conqueror[loser];
    if (!this.isJournalled[loser]) {
      this.isJournalled[loser] = 1;
      this.journal[this.journalLength++] = loser;
      this.journal[this.journalLength++] = level;
      this.journal[this.journalLength++] = winner;
      this.journal[this.journalLength++] = this.parent[loser];
    }
    this.changedLevels |= 1 << level;
    if (winner === NOBODY) return;
    const word = level * this.field.words + (winner >> 5);
    this.conqueror[loser] = NOBODY;
    this.victim[level * this.field.playerCount + winner] = NOBODY;
    this.idle[word] |= 1 << winner;
    this.flexible[word] &= ~(1 << winner);
    this.listUnmatched(loser);
  }

  /** Changes the height of a player who has no match at any level that this concerns. */
  private move(player: number, height: number): void {
    const old = this.height[player];
    if (old === height) return;
    this.height[player] = height;
    this.flipIdle(player, Math.min(old, height), Math.max(old, height));
    this.changedLevels |= (2 << Math.max(old, height)) - (1 << Math.min(old, height));
    if (height === this.field.rounds) this.unlistUnmatched(player);
    if (old === this.field.rounds) this.listUnmatched(player);
  }

  private flipIdle(player: number, from: number, to: number): void {
    const first = from === 0 && player < this.field.rankedByes ? 1 : from;
    for (let level = first; level < to; level++) {
      this.idle[level * this.field.words + (player >> 5)] ^= 1 << player;
    }
  }

  private listUnmatched(loser: number): void {
    this.unmatchedIndex[loser] = this.unmatchedCount;
    this.unmatched[this.unmatchedCount++] = loser;
  }

  private unlistUnmatched(loser: number): void {
    const last = this.unmatched[--this.unmatchedCount];
    this.unmatched[this.unmatchedIndex[loser]] = last;
    this.unmatchedIndex[last] = this.unmatchedIndex[loser];
  }
}
