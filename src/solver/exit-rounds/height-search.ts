/**
 * Step 2: a local search over heights. A move gives a player another height, which some others make room for, or
 * gives a loser another conqueror; then the matchings are repaired. The faults are unmatched losers and clashes.
 * Most moves are aimed at one, Metropolis' rule accepts them, and a fault that stays weighs more and more
 * until the search gives something else up to be rid of it. It finds brackets, and proves nothing.
 */
import type { Slots } from '../../model/bracket';
import { bitsBelow, bitsBetween, countBits, nthBit } from '../bits';
import type { Budget } from '../budget';
import type { Random } from '../random';
import { Clashes, unmatchedCostIn } from './clashes';
import { Ladder } from './ladder';
import type { Matchings } from './matchings';
import { rematch } from './rematch';
import { toSlots } from './slots';

const TEMPERATURE = 0.25;
const PARTNER_DRAWS = 8;
/** What a player's faults gain in weight with each move that is aimed at one, and keeps of it after each pause. */
const WEIGHT_GAIN = 0.03;
const WEIGHT_KEPT = 0.95;
const MOVES_BETWEEN_PAUSES = 128;

export class HeightSearch {
  private readonly clashes: Clashes;
  private readonly ladder: Ladder;
  private readonly extraWeight: Float64Array;
  private readonly unmatchedCost: number;
  /** The weight of the faults before the move that is being tried. */
  private cost = 0;

  /** `options` are the heights that are worth trying for each player. */
  constructor(
    private readonly matchings: Matchings,
    private readonly options: Int32Array,
    private readonly random: Random,
  ) {
    this.clashes = new Clashes(matchings);
    this.unmatchedCost = unmatchedCostIn(matchings.field);
    this.clashes.count();
    this.clashes.keep();
    this.ladder = new Ladder(matchings.field, matchings.height);
    this.extraWeight = new Float64Array(matchings.field.playerCount);
  }

  run(moves: number, budget: Budget): Slots | undefined {
    const { matchings, clashes, random, extraWeight } = this;
    for (let move = 1; matchings.unmatchedCount + clashes.kept.length > 0; move++) {
      if (move > moves) return undefined;
      if (move % MOVES_BETWEEN_PAUSES === 0) {
        if (budget.isSpent()) return undefined;
        for (let player = 0; player < extraWeight.length; player++) extraWeight[player] *= WEIGHT_KEPT;
      }
      const clash =
        random.below(matchings.unmatchedCount + clashes.kept.length / 2) - matchings.unmatchedCount;
      const troubled = clash < 0 ? matchings.unmatched[~clash] : clashes.kept[2 * clash + random.below(2)];
      extraWeight[troubled] += WEIGHT_GAIN;
      this.cost = this.unmatchedWeight() + this.clashWeight(clashes.kept);

      if (random.next() < 0.2) this.tryHeights(this.ladder.draw(random, 1, matchings.field.rounds), -1);
      else if (clash < 0) this.helpUnmatched(troubled);
      else this.breakClash(clash);
    }
    return toSlots(matchings);
  }

  /** Moves the loser, or raises somebody who may beat them, or moves whom that somebody beats instead. */
  private helpUnmatched(loser: number): void {
    const { matchings, random } = this;
    const level = matchings.height[loser];
    if (random.next() < 0.4) return this.tryHeights(loser, -1);
    const winner =
      matchings.parent[loser] >= 0
        ? matchings.parent[loser]
        : matchings.field.drawConqueror(loser, level, random);
    if (winner < 0) return;
    if (matchings.height[winner] <= level) return this.tryHeights(winner, ~bitsBelow(level + 1));
    const rival = matchings.victimOf(winner, level);
    if (rival >= 0) this.tryHeights(rival, -1);
  }

  /** Takes one of the matches that bring two members together, and changes who plays it or when. */
  private breakClash(clash: number): void {
    const { matchings, random } = this;
    let loser = this.clashes.drawLoser(clash, random);
    if (matchings.parent[loser] < 0 && random.next() < 0.7) {
      if (rematch(matchings, this.ladder, loser, random)) this.settle();
      return;
    }
    while (matchings.conqueror[loser] >= 0 && random.next() < 0.3) loser = matchings.conqueror[loser];
    this.tryHeights(loser, -1);
  }

  /**
   * Moves the player to one of these heights. Somebody there takes the player's old height, or only steps towards
   * it and displaces a third, and so on: a champion can give way without falling to round 1.
   */
  private tryHeights(player: number, heights: number): void {
    const { matchings, options } = this;
    const vacated = matchings.height[player];
    const targets = options[player] & heights & ~(1 << vacated);
    if (targets === 0) return;
    // The nearer of two draws: most of what helps is a short step, and a long one disturbs many levels.
    const one = this.drawHeight(targets);
    const other = this.drawHeight(targets);
    let target = Math.abs(one - vacated) <= Math.abs(other - vacated) ? one : other;

    const chain = [player];
    while (target !== vacated) {
      const towards = vacated < target ? bitsBetween(vacated, target - 1) : bitsBetween(target + 1, vacated);
      let partner = -1;
      let next = vacated;
      for (let draw = 0; draw < PARTNER_DRAWS; draw++) {
        const drawn = this.ladder.draw(this.random, target, target);
        const open = options[drawn] & towards;
        if (open === 0) continue;
        partner = drawn;
        next = open & (1 << vacated) && this.random.next() < 0.4 ? vacated : this.drawHeight(open);
        if (this.keepsDemands(partner, next)) break;
      }
      if (partner < 0) return matchings.undo();
      matchings.setHeight(chain[chain.length - 1], target);
      chain.push(partner);
      target = next;
    }
    matchings.setHeight(chain[chain.length - 1], vacated);
    if (!this.settle()) return;
    for (let link = 1; link < chain.length; link++) this.ladder.swap(chain[link - 1], chain[link]);
  }

  /** Whether the player could take this height without breaking a demand. */
  private keepsDemands(player: number, target: number): boolean {
    const { matchings } = this;
    const { height, parent } = matchings;
    for (let level = target; level < height[player]; level++) {
      const loser = matchings.victimOf(player, level);
      if (loser >= 0 && parent[loser] >= 0) return false;
    }
    if (parent[player] < 0) return true;
    if (height[parent[player]] <= target) return false;
    const sibling = matchings.victimOf(parent[player], target);
    return sibling < 0 || parent[sibling] < 0;
  }

  /** Repairs the matchings after a move, and keeps it or takes it back. */
  private settle(): boolean {
    const { matchings } = this;
    matchings.repair();
    const room = this.cost - TEMPERATURE * Math.log(1 - this.random.next()) - this.unmatchedWeight();
    if (room < 0 || (this.clashes.count() > 0 && this.clashWeight(this.clashes.counted) > room)) {
      matchings.undo();
      return false;
    }
    this.clashes.keep();
    matchings.commit();
    return true;
  }

  private unmatchedWeight(): number {
    const { unmatched, unmatchedCount } = this.matchings;
    let weight = this.unmatchedCost * unmatchedCount;
    for (let index = 0; index < unmatchedCount; index++) weight += this.extraWeight[unmatched[index]];
    return weight;
  }

  private clashWeight(members: readonly number[]): number {
    let weight = members.length / 2;
    for (let index = 0; index < members.length; index++) weight += this.extraWeight[members[index]];
    return weight;
  }

  private drawHeight(heights: number): number {
    return nthBit(heights, this.random.below(countBits(heights)));
  }
}
