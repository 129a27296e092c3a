/**
 * A local search over heights. A move gives a player another height, which some others make room for, or gives a
 * loser another conqueror; then the matchings are repaired. The violations are unmatched losers, and members of a
 * group who share a section. Most moves are aimed at one, Metropolis's rule accepts them, and a violation that stays
 * weighs more and more until the search gives something else up to be rid of it. It finds brackets, and proves nothing.
 */
import type { Slots } from '../../model/bracket';
import { bitsBelow, bitsBetween, countBits, nthBit } from '../bits';
import { toleratedLoss } from '../local-search/metropolis';
import { toSlots } from '../paper/arborescence';
import type { SearchContext } from '../search-context';
import type { Random } from '../random';
import { GroupViolations, unmatchedCostIn } from './group-violations';
import { PlayersByHeight } from './players-by-height';
import type { Matchings } from './matchings';
import { rematch } from './rematch';

const TUNING = {
  /** In violations. */
  temperature: 0.25,
  /** What a player's violations gain in weight with each move that is aimed at one. */
  weightGain: 0.03,
  /** The share of that weight which is kept after each pause. */
  weightKept: 0.95,
  movesBetweenPauses: 128,
  /** The share of moves that are aimed at nothing, and keep the search from circling. */
  unaimed: 0.2,
  /** For an unmatched loser: the chance of moving them, and not somebody who may beat them. */
  moveLoser: 0.4,
  /** For two members in one section: the chance of changing a conqueror, where that is free, and not a height. */
  rematch: 0.7,
  /** And otherwise the chance of going up to the next conqueror, each time, to move them instead. */
  climb: 0.3,
  /** How many players are drawn to find one who can make room without breaking a demand. */
  partnerDraws: 8,
  /** The chance that such a partner takes the vacated height at once, and so ends the chain. */
  directSwap: 0.4,
};

export class HeightSearch {
  private readonly groupViolations: GroupViolations;
  private readonly byHeight: PlayersByHeight;
  private readonly extraWeight: Float64Array;
  private readonly unmatchedCost: number;
  /** The weight of the violations before the move that is being tried. */
  private cost = 0;

  /** `options` are the heights that are worth trying for each player. */
  constructor(
    private readonly matchings: Matchings,
    private readonly options: Int32Array,
    private readonly random: Random,
  ) {
    this.groupViolations = new GroupViolations(matchings);
    this.unmatchedCost = unmatchedCostIn(matchings.field);
    this.groupViolations.count();
    this.groupViolations.keep();
    this.byHeight = new PlayersByHeight(matchings.field, matchings.height);
    this.extraWeight = new Float64Array(matchings.field.playerCount);
  }

  run(moves: number, context: SearchContext): Slots | undefined {
    const { matchings, groupViolations, extraWeight } = this;
    for (let move = 1; matchings.unmatchedCount + groupViolations.kept.length > 0; move++) {
      if (move > moves) return undefined;
      if (move % TUNING.movesBetweenPauses === 0) {
        if (context.isSpent()) return undefined;
        for (let player = 0; player < extraWeight.length; player++) extraWeight[player] *= TUNING.weightKept;
      }
      this.step();
    }
    return toSlots(matchings);
  }

  /** Draws a violation, makes it weigh more, and tries one move. */
  private step(): void {
    const { matchings, groupViolations, random } = this;
    const { unmatched, unmatchedCount } = matchings;
    const drawn = random.below(unmatchedCount + groupViolations.kept.length / 2);
    const isUnmatched = drawn < unmatchedCount;
    const pair = drawn - unmatchedCount;
    const player = isUnmatched
      ? unmatched[unmatchedCount - 1 - drawn]
      : groupViolations.kept[2 * pair + random.below(2)];
    this.extraWeight[player] += TUNING.weightGain;
    this.cost = this.unmatchedWeight() + this.pairsWeight(groupViolations.kept);

    if (random.happens(TUNING.unaimed)) {
      this.tryHeights(this.byHeight.draw(random, 1, matchings.field.rounds));
    } else if (isUnmatched) this.helpUnmatched(player);
    else this.separate(pair);
  }

  /** Moves the loser, or raises somebody who may beat them, or moves whom that somebody beats instead. */
  private helpUnmatched(loser: number): void {
    const { matchings, random } = this;
    const level = matchings.height[loser];
    if (random.happens(TUNING.moveLoser)) return this.tryHeights(loser);
    const winner =
      matchings.parent[loser] >= 0
        ? matchings.parent[loser]
        : matchings.field.drawConqueror(loser, level, random);
    if (winner < 0) return;
    if (matchings.height[winner] <= level) return this.tryHeights(winner, ~bitsBelow(level + 1));
    const rival = matchings.victimOf(winner, level);
    if (rival >= 0) this.tryHeights(rival);
  }

  /** Takes one of the matches that bring two members together, and changes who plays it or when. */
  private separate(pair: number): void {
    const { matchings, random } = this;
    let loser = this.groupViolations.drawLoser(pair, random);
    if (matchings.parent[loser] < 0 && random.happens(TUNING.rematch)) {
      if (rematch(matchings, this.byHeight, loser, random)) this.settle();
      return;
    }
    while (matchings.conqueror[loser] >= 0 && random.happens(TUNING.climb)) {
      loser = matchings.conqueror[loser];
    }
    this.tryHeights(loser);
  }

  /**
   * Moves the player to one of these heights. Somebody there takes the player's old height, or only steps towards
   * it and displaces a third, and so on: a champion can give way without falling to round 1.
   */
  private tryHeights(player: number, heights = ~0): void {
    const { matchings, options } = this;
    const vacated = matchings.height[player];
    const targets = options[player] & heights & ~(1 << vacated);
    if (targets === 0) return;
    // The nearer of two draws: most of what helps is a short step, and a long one disturbs many levels.
    const one = this.drawHeight(targets);
    const other = this.drawHeight(targets);
    let target = Math.abs(one - vacated) <= Math.abs(other - vacated) ? one : other;

    const chain = [player];
    let mover = player;
    while (target !== vacated) {
      const displaced = this.drawPartner(target, vacated);
      if (!displaced) return matchings.undo();
      matchings.setHeight(mover, target);
      mover = displaced.partner;
      target = displaced.height;
      chain.push(mover);
    }
    matchings.setHeight(mover, vacated);
    if (!this.settle()) return;
    for (let link = 1; link < chain.length; link++) this.byHeight.swap(chain[link - 1], chain[link]);
  }

  /** Somebody of this height who can move towards the vacated one, and where to. */
  private drawPartner(from: number, vacated: number): { partner: number; height: number } | undefined {
    const { random } = this;
    const towards = vacated < from ? bitsBetween(vacated, from - 1) : bitsBetween(from + 1, vacated);
    let found: { partner: number; height: number } | undefined;
    for (let draw = 0; draw < TUNING.partnerDraws; draw++) {
      const partner = this.byHeight.draw(random, from, from);
      const open = this.options[partner] & towards;
      if (open === 0) continue;
      const isDirect = (open & (1 << vacated)) !== 0 && random.happens(TUNING.directSwap);
      found = { partner, height: isDirect ? vacated : this.drawHeight(open) };
      if (this.keepsDemands(partner, found.height)) break;
    }
    return found;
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
    const { matchings, groupViolations } = this;
    matchings.repair();
    const room = this.cost + toleratedLoss(TUNING.temperature, this.random) - this.unmatchedWeight();
    if (room < 0 || (groupViolations.count() > 0 && this.pairsWeight(groupViolations.counted) > room)) {
      matchings.undo();
      return false;
    }
    this.groupViolations.keep();
    matchings.commit();
    return true;
  }

  private unmatchedWeight(): number {
    const { unmatched, unmatchedCount } = this.matchings;
    let weight = this.unmatchedCost * unmatchedCount;
    for (let index = 0; index < unmatchedCount; index++) weight += this.extraWeight[unmatched[index]];
    return weight;
  }

  private pairsWeight(members: readonly number[]): number {
    let weight = members.length / 2;
    for (let index = 0; index < members.length; index++) weight += this.extraWeight[members[index]];
    return weight;
  }

  private drawHeight(heights: number): number {
    return nthBit(heights, this.random.below(countBits(heights)));
  }
}
