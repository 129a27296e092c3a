import { bitsBelow, countBits, highestBit, lowestBit } from '../../bits';
import type { Narrowing } from './narrowing';

/**
 * A loser needs somebody who may beat them and is free at that level, and a lone such player becomes their parent.
 * A winner needs somebody to beat at every level below their height.
 */
export class Opponents {
  /** For each player without a parent: how many players could still beat them. */
  readonly conquerorCount: Int32Array;
  /** For each level: who could win there against a player without a parent, and who has such a victim. */
  private readonly free: Int32Array;
  private readonly hasVictim: Int32Array;

  constructor(private readonly state: Narrowing) {
    const { playerCount, rounds, words } = state.field;
    this.conquerorCount = new Int32Array(playerCount);
    this.free = new Int32Array(rounds * words);
    this.hasVictim = new Int32Array(rounds * words);
  }

  narrow(): void {
    const { state, free } = this;
    const { playerCount, words } = state.field;
    free.fill(0);
    this.hasVictim.fill(0);
    for (let player = 0; player < playerCount; player++) {
      for (let levels = this.freeLevels(player); levels !== 0; levels &= levels - 1) {
        free[lowestBit(levels) * words + (player >> 5)] |= 1 << player;
      }
    }
    for (let player = 0; player < playerCount && !state.hasFailed; player++) {
      if (state.parent[player] < 0) this.findConquerors(player);
    }
    for (let player = 0; player < playerCount && !state.hasFailed; player++) this.findVictims(player);
  }

  /** The levels at which the one could still beat the other, who has no parent. */
  levelsFor(winner: number, loser: number): number {
    return this.state.field.levelsFor(winner, loser, this.state.options[loser] & this.freeLevels(winner));
  }

  private freeLevels(player: number): number {
    const { options, busy, field } = this.state;
    return bitsBelow(highestBit(options[player])) & ~busy[player] & (player < field.rankedByes ? ~1 : -1);
  }

  private findConquerors(loser: number): void {
    const { state, free, hasVictim } = this;
    const { rounds, words, conquerors } = state.field;
    const losing = state.options[loser] & bitsBelow(rounds);
    let heights = 1 << rounds;
    let count = 0;
    let last = -1;
    for (let word = 0; word < words; word++) {
      let candidates = 0;
      for (let level = 0; losing >> level !== 0; level++) {
        if (!(losing & (1 << level))) continue;
        const found = conquerors[level][loser * words + word] & free[level * words + word];
        if (found !== 0) heights |= 1 << level;
        candidates |= found;
        hasVictim[level * words + word] |= found;
      }
      if (candidates === 0) continue;
      count += countBits(candidates);
      last = (word << 5) + lowestBit(candidates);
    }
    state.keep(loser, heights, 'conquerors');
    this.conquerorCount[loser] = count;
    if (count !== 1 || state.options[loser] >> rounds) return;
    state.parent[loser] = last;
    state.hasChanged = true;
  }

  private findVictims(winner: number): void {
    const { state, hasVictim } = this;
    const { playerCount, size, rankedByes, words } = state.field;
    const mayHaveBye = playerCount < size && (rankedByes === 0 || winner < rankedByes);
    let covered = mayHaveBye ? 1 : 0;
    for (let child = state.firstChild[winner]; child >= 0; child = state.nextSibling[child]) {
      covered |= state.options[child];
    }
    for (let level = 0; state.options[winner] >> (level + 1) !== 0; level++) {
      if (covered & (1 << level) || hasVictim[level * words + (winner >> 5)] & (1 << winner)) continue;
      return state.keep(winner, bitsBelow(level + 1), 'victims');
    }
  }
}
