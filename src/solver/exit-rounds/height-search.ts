/**
 * Step 2: a local search over heights. A move swaps the heights of two players, or gives a loser another conqueror,
 * and the matchings are repaired. The cost is the number of unmatched losers and of clashes, every move is aimed at
 * one of them, and Metropolis' rule accepts it. It finds brackets, and proves nothing.
 */
import type { Slots } from '../../model/bracket';
import type { Budget } from '../budget';
import type { Random } from '../random';
import { bitsBelow, countBits, nthBit } from './bits';
import { startingHeights, type Bounds } from './bounds';
import { Clashes } from './clashes';
import type { Field } from './field';
import { Ladder } from './ladder';
import { Matchings } from './matchings';
import { toSlots } from './slots';

const TEMPERATURE = Number(process.env.T ?? 0.2);
const PARTNER_DRAWS = Number(process.env.PD ?? 8);
const UW = Number(process.env.UW ?? 1);
const RM = Number(process.env.RM ?? 0.6);

export class HeightSearch {
  private readonly matchings: Matchings;
  private readonly clashes: Clashes;
  private readonly options: Int32Array;
  private ladder: Ladder | undefined;
  private clashCount: number;
  /** Whether `clashes` describes the present state, and not one that was taken back. */
  private areClashesFresh = true;
  moves = 0;

  constructor(
    private readonly field: Field,
    bounds: Bounds,
    private readonly random: Random,
  ) {
    this.options = bounds.options;
    this.matchings = new Matchings(field, startingHeights(field, bounds), bounds.parent, bounds.options);
    this.clashes = new Clashes(this.matchings);
    this.clashCount = this.clashes.count();
  }

  /** Goes on from where it stopped, for at most this many moves. */
  run(moves: number, budget: Budget): Slots | undefined {
    const { matchings, random } = this;
    for (let move = 1; matchings.unmatchedCount + this.clashCount > 0; move++) {
      if (move > moves || (move % 64 === 0 && budget.isSpent())) return undefined;
      this.moves++;
      const fault = random.below(matchings.unmatchedCount + this.clashCount) - matchings.unmatchedCount;
      if (fault < 0) this.helpUnmatched(matchings.unmatched[~fault]);
      else this.breakClash(fault);
    }
    return toSlots(this.field, matchings.height, matchings.conqueror);
  }

  /** Moves the loser, or raises somebody who may beat them, or moves whom that somebody beats instead. */
  private helpUnmatched(loser: number): void {
    const { height, parent, victim } = this.matchings;
    const level = height[loser];
    if (this.random.next() < 0.4) return this.tryHeight(loser, -1);
    const winner = parent[loser] >= 0 ? parent[loser] : this.drawConqueror(loser, level);
    if (winner < 0) return;
    if (height[winner] <= level) return this.tryHeight(winner, ~bitsBelow(level + 1));
    const rival = victim[level * this.field.playerCount + winner];
    if (rival >= 0) this.tryHeight(rival, -1);
  }

  /** Takes one of the matches that bring the two together, and changes who plays it or when. */
  private breakClash(clash: number): void {
    const { matchings, random, field } = this;
    if (!this.areClashesFresh) this.clashes.count();
    this.areClashesFresh = true;
    const loser = random.pick(this.clashes.path(clash));
    if (matchings.parent[loser] >= 0 || random.next() > RM) {
      let top = loser;
      while (matchings.conqueror[top] >= 0 && random.next() < 0.3) top = matchings.conqueror[top];
      return this.tryHeight(top, -1);
    }
    const level = matchings.height[loser];
    for (let draw = 0; draw < PARTNER_DRAWS; draw++) {
      const winner = this.drawPlayer(level + 1, field.rounds);
      const displaced = matchings.victim[level * field.playerCount + winner];
      if (displaced === loser || (displaced >= 0 && matchings.parent[displaced] >= 0)) continue;
      if (!field.mayBeat(winner, loser, level)) continue;
      const unmatched = matchings.unmatchedCount;
      matchings.assign(winner, loser);
      this.settle(unmatched);
      return;
    }
  }

  /** Swaps the player with somebody at one of these heights. */
  private tryHeight(player: number, heights: number): void {
    const { matchings, options, random } = this;
    const from = matchings.height[player];
    const targets = options[player] & heights & ~(1 << from);
    if (targets === 0) return;
    // Most of what helps is a short step, and long ones disturb many levels.
    let to = nthBit(targets, random.below(countBits(targets)));
    const other = nthBit(targets, random.below(countBits(targets)));
    if (Math.abs(other - from) < Math.abs(to - from)) to = other;

    let partner = -1;
    for (let draw = 0; draw < PARTNER_DRAWS; draw++) {
      const drawn = this.drawPlayer(to, to);
      if (!(options[drawn] & (1 << from))) continue;
      partner = drawn;
      if (this.keepsDemands(partner, from)) break;
    }
    if (partner < 0) return;
    const unmatched = matchings.unmatchedCount;
    matchings.setHeight(player, to);
    matchings.setHeight(partner, from);
    if (this.settle(unmatched)) this.ladder?.swap(player, partner);
  }

  /** Whether the player could take this height without breaking a demand. */
  private keepsDemands(player: number, target: number): boolean {
    const { height, parent, victim } = this.matchings;
    const { playerCount } = this.field;
    for (let level = target; level < height[player]; level++) {
      const loser = victim[level * playerCount + player];
      if (loser >= 0 && parent[loser] >= 0) return false;
    }
    if (parent[player] < 0) return true;
    if (height[parent[player]] <= target) return false;
    const sibling = victim[target * playerCount + parent[player]];
    return sibling < 0 || parent[sibling] < 0;
  }

  /** Repairs the matchings after a move, and keeps it or takes it back. */
  private settle(unmatchedBefore: number): boolean {
    const { matchings } = this;
    const allowed = UW * unmatchedBefore + this.clashCount - TEMPERATURE * Math.log(1 - this.random.next());
    matchings.repair();
    if (UW * matchings.unmatchedCount <= allowed) {
      const clashCount = this.clashes.count();
      this.areClashesFresh = UW * matchings.unmatchedCount + clashCount <= allowed;
      if (this.areClashesFresh) {
        this.clashCount = clashCount;
        matchings.commit();
        return true;
      }
    }
    matchings.undo();
    return false;
  }

  private drawPlayer(low: number, high: number): number {
    this.ladder ??= new Ladder(this.field, this.matchings.height);
    return this.ladder.draw(this.random, low, high);
  }

  private drawConqueror(loser: number, level: number): number {
    const { words, conquerors } = this.field;
    const rows = conquerors[level];
    let count = 0;
    for (let word = 0; word < words; word++) count += countBits(rows[loser * words + word]);
    let index = this.random.below(count);
    for (let word = 0; word < words; word++) {
      const bits = rows[loser * words + word];
      if (index < countBits(bits)) return (word << 5) + nthBit(bits, index);
      index -= countBits(bits);
    }
    return -1;
  }
}
