/**
 * Narrows what each player can still do, until nothing more follows. Every rule here holds in every bracket, so a
 * player who is left without a height is a proof that there is none. The rules:
 *
 * - siblings have distinct heights below their parent's;
 * - exactly size / 2^j players have height j or more;
 * - a loser needs somebody who may beat them and is free at that level, and a lone such player becomes their parent;
 * - a winner needs somebody to beat at every level below their height;
 * - demands may not lead two members of a group into one section.
 */
import { bitsBelow, bitsBetween, countBits, highestBit, lowestBit } from './bits';
import type { Field } from './field';

/** The heights that each player can still have, as bits, and who must beat them (or -1). */
export interface Prospects {
  readonly options: Int32Array;
  readonly parent: Int32Array;
}

export class Propagation {
  /** The player who ran out of heights in the last failure, or -1 if it was nobody in particular. */
  culprit = -1;
  /** For each player without a parent: how many players could still beat them. */
  readonly conquerorCount: Int32Array;

  private options: Int32Array = new Int32Array(0);
  private parent: Int32Array = new Int32Array(0);
  private hasChanged = false;
  private hasFailed = false;

  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  /** The levels at which each player is sure to be beating one of their children. */
  private readonly busy: Int32Array;
  /** As in `Bounds`: heights for all that raise as few as can be. */
  private readonly lowest: Int8Array;
  /** For each level: who could win there against a player without a parent, and who has such a victim. */
  private readonly free: Int32Array;
  private readonly hasVictim: Int32Array;
  private readonly candidates: Int32Array;
  private readonly membersBelow: Int32Array;
  private readonly membersWith: Int32Array;

  constructor(private readonly field: Field) {
    const { playerCount, rounds, words } = field;
    this.conquerorCount = new Int32Array(playerCount);
    this.firstChild = new Int32Array(playerCount);
    this.nextSibling = new Int32Array(playerCount);
    this.busy = new Int32Array(playerCount);
    this.lowest = new Int8Array(playerCount);
    this.free = new Int32Array(rounds * words);
    this.hasVictim = new Int32Array(rounds * words);
    this.candidates = new Int32Array(words);
    this.membersBelow = new Int32Array(playerCount);
    this.membersWith = new Int32Array(playerCount);
  }

  /** Narrows the prospects in place. False if no bracket fits them. */
  narrow({ options, parent }: Prospects): boolean {
    this.options = options;
    this.parent = parent;
    this.hasFailed = false;
    do {
      this.hasChanged = false;
      this.seatFamilies();
      if (!this.hasFailed) this.countHeights();
      if (!this.hasFailed && !this.hasChanged) this.separateGroups();
      if (!this.hasFailed && !this.hasChanged) this.findOpponents();
    } while (this.hasChanged && !this.hasFailed);
    return !this.hasFailed;
  }

  /** After `narrow`: the levels at which the one could still beat the other, who has no parent. */
  levelsFor(winner: number, loser: number): number {
    let levels = this.options[loser] & bitsBelow(highestBit(this.options[winner])) & ~this.busy[winner];
    for (let rest = levels; rest !== 0; rest &= rest - 1) {
      if (!this.field.mayBeat(winner, loser, lowestBit(rest))) levels ^= rest & -rest;
    }
    return levels;
  }

  private keep(player: number, heights: number): void {
    const kept = this.options[player] & heights;
    if (kept === this.options[player]) return;
    if (kept === 0) return this.fail(player);
    this.options[player] = kept;
    this.hasChanged = true;
  }

  private fail(culprit: number): void {
    if (!this.hasFailed) this.culprit = culprit;
    this.hasFailed = true;
  }

  private seatFamilies(): void {
    const { options, parent, firstChild, nextSibling, lowest } = this;
    firstChild.fill(-1);
    this.busy.fill(0);
    for (let player = 0; player < parent.length; player++) {
      lowest[player] = lowestBit(options[player]);
      if (parent[player] < 0) continue;
      this.keep(player, bitsBelow(highestBit(options[parent[player]])));
      nextSibling[player] = firstChild[parent[player]];
      firstChild[parent[player]] = player;
    }
    for (let player = parent.length - 1; player >= 0 && !this.hasFailed; player--) {
      if (firstChild[player] >= 0) this.seatChildren(player);
    }
  }

  private seatChildren(player: number): void {
    const { options, nextSibling, lowest } = this;
    const first = this.firstChild[player];
    let taken = 0;
    for (let deadline = 0; deadline < this.field.rounds; deadline++) {
      for (let child = first; child >= 0; child = nextSibling[child]) {
        if (options[child] >> deadline !== 1) continue;
        lowest[child] = lowestBit(~taken & (-1 << lowestBit(options[child])));
        if (lowest[child] > deadline) return this.fail(child);
        taken |= 1 << lowest[child];
      }
    }
    this.keep(player, -2 << highestBit(taken));

    // Children who fill a range of levels between them leave it to nobody else.
    for (let low = first; low >= 0; low = nextSibling[low]) {
      for (let high = first; high >= 0; high = nextSibling[high]) {
        const range = bitsBetween(lowestBit(options[low]), highestBit(options[high]));
        let [count, filled] = [0, 0];
        for (let child = first; child >= 0; child = nextSibling[child]) {
          if (options[child] & ~range) continue;
          count++;
          filled |= options[child];
        }
        if (count > countBits(filled)) return this.fail(player);
        if (count < countBits(filled) || (filled & ~this.busy[player]) === 0) continue;
        this.busy[player] |= filled;
        for (let child = first; child >= 0; child = nextSibling[child]) {
          if (options[child] & ~range) this.keep(child, ~filled);
        }
      }
    }
  }

  private countHeights(): void {
    const { options, parent, lowest } = this;
    const { playerCount, rounds, size } = this.field;
    const [surely, possibly] = [new Int32Array(rounds + 1), new Int32Array(rounds + 1)];
    for (let player = 0; player < playerCount; player++) {
      surely[lowest[player]]++;
      possibly[highestBit(options[player])]++;
    }
    for (let height = rounds, least = 0, most = 0; height > 0; height--) {
      least += surely[height];
      most += possibly[height];
      if (least > size >> height || most < size >> height) return this.fail(-1);
      if (least === most) continue;
      for (let player = 0; least === size >> height && player < playerCount; player++) {
        if (lowest[player] >= height || (parent[player] >= 0 && this.couldReplaceSibling(player, height)))
          continue;
        this.keep(player, bitsBelow(height));
      }
      for (let player = 0; most === size >> height && player < playerCount; player++) {
        if (options[player] >> height) this.keep(player, -1 << height);
      }
    }
  }

  /** Whether the player, or a sibling in their stead, was counted at this height only for want of room below. */
  private couldReplaceSibling(player: number, height: number): boolean {
    for (let child = this.firstChild[this.parent[player]]; child >= 0; child = this.nextSibling[child]) {
      if (this.lowest[child] >= height && this.options[child] & bitsBelow(height)) return true;
    }
    return false;
  }

  private findOpponents(): void {
    const { options, parent, free, hasVictim, busy } = this;
    const { playerCount, rounds, words, resting, size } = this.field;
    free.fill(0);
    hasVictim.fill(0);
    for (let player = 0; player < playerCount; player++) {
      let levels = bitsBelow(highestBit(options[player])) & ~busy[player] & (player < resting ? ~1 : -1);
      for (; levels !== 0; levels &= levels - 1)
        free[lowestBit(levels) * words + (player >> 5)] |= 1 << player;
    }
    for (let player = 0; player < playerCount && !this.hasFailed; player++) {
      if (parent[player] < 0) this.findConquerors(player);
    }
    for (let player = 0; player < playerCount; player++) {
      let levels = playerCount < size && (resting === 0 || player < resting) ? 1 : 0;
      for (let child = this.firstChild[player]; child >= 0; child = this.nextSibling[child])
        levels |= options[child];
      for (let level = 0; level < rounds; level++) {
        if (levels & (1 << level) || hasVictim[level * words + (player >> 5)] & (1 << player)) continue;
        this.keep(player, bitsBelow(level + 1));
        break;
      }
    }
  }

  private findConquerors(loser: number): void {
    const { free, hasVictim, candidates } = this;
    const { rounds, words, conquerors } = this.field;
    let heights = 1 << rounds;
    candidates.fill(0);
    for (let levels = this.options[loser] & bitsBelow(rounds); levels !== 0; levels &= levels - 1) {
      const level = lowestBit(levels);
      const rows = conquerors[level];
      for (let word = 0; word < words; word++) {
        const found = rows[loser * words + word] & free[level * words + word];
        if (found === 0) continue;
        heights |= 1 << level;
        candidates[word] |= found;
        hasVictim[level * words + word] |= found;
      }
    }
    this.keep(loser, heights);
    let [count, last] = [0, 0];
    for (let word = 0; word < words; word++) {
      if (candidates[word] === 0) continue;
      count += countBits(candidates[word]);
      last = (word << 5) + lowestBit(candidates[word]);
    }
    this.conquerorCount[loser] = count;
    if (count !== 1 || this.options[loser] >> rounds) return;
    this.parent[loser] = last;
    this.hasChanged = true;
  }

  /** A player who goes out within a section of the group brings all their descendants into their parent's. */
  private separateGroups(): void {
    const { options, parent, membersBelow, membersWith } = this;
    for (const { members, untilRound } of this.field.groups) {
      const late = -1 << (untilRound - 1);
      for (const member of members) {
        let isSure = true;
        for (let player = member; player >= 0; player = parent[player]) {
          membersBelow[player]++;
          if (isSure) membersWith[player]++;
          isSure &&= !(options[player] & late);
        }
      }
      for (const member of members) {
        for (let player = member; parent[player] >= 0; player = parent[player]) {
          const own = options[player] & late ? 0 : membersWith[player];
          if (membersBelow[player] + membersWith[parent[player]] - own > 1) this.keep(player, late);
        }
      }
      for (const member of members) {
        for (let player = member; player >= 0; player = parent[player])
          membersBelow[player] = membersWith[player] = 0;
      }
    }
  }
}
