/**
 * Annealing over heights, for weight. A move swaps the heights of two players. The picks are mended first, which is
 * cheap and turns most moves down; only then are the matchings repaired, to see whether the other players can still
 * be paired off. Unmatched losers and clashes are allowed at a price that rises as the search cools.
 */
import type { Slots } from '../../../model/bracket';
import { totalWeight } from '../../../model/problem';
import type { Budget } from '../../budget';
import type { Random } from '../../random';
import { Clashes, unmatchedCostIn } from '../clashes';
import { Ladder } from '../ladder';
import { Matchings } from '../matchings';
import { rematch } from '../rematch';
import { fromSlots, toSlots } from '../slots';
import type { Wishes } from '../wishes';
import { Picks } from './picks';

/** Temperatures, and the price of a fault at the start, in mean weights. */
const HOT = 0.25;
const COLD = 0.03;
const FIRST_FAULT_PRICE = 0.4;
const MOVES_BETWEEN_PAUSES = 256;

export class WeightSearch {
  private readonly matchings: Matchings;
  private readonly picks: Picks;
  private readonly clashes: Clashes;
  private readonly ladder: Ladder;
  private readonly required: number[];
  /** A wish's weight, and for a required one a bonus that grows for as long as it is missed. */
  private readonly worth: Float64Array;
  private readonly unmatchedCost: number;
  private bonuses = 0;
  private clashCount = 0;
  private faultPrice = 0;
  /** The least that the picks, less the price of the faults, may be worth after the move that is being tried. */
  private threshold = 0;

  /** `start` keeps every rule. */
  constructor(
    private readonly wishes: Wishes,
    start: Slots,
    private readonly random: Random,
  ) {
    const { field, all } = wishes;
    const bracket = fromSlots(field, start);
    const { height, conqueror } = bracket;
    this.unmatchedCost = unmatchedCostIn(field);
    this.worth = Float64Array.from(all, ({ weight }) => weight);
    this.required = all.flatMap(({ required }, wish) => (required ? [wish] : []));
    for (const wish of this.required) this.raiseBonus(wish, wishes.heaviest);

    this.picks = new Picks(wishes, this.worth, height.slice());
    this.matchings = new Matchings(field, height, conqueror.slice());
    for (const wish of wishes.playedIn(bracket)) this.picks.pick(wish, height[all[wish].loser]);
    conqueror.forEach((winner, loser) => {
      if (winner < 0 || this.picks.lossOf(loser) >= 0) return;
      this.matchings.setParent(loser, -1);
      this.matchings.assign(winner, loser);
    });
    this.picks.commit();
    this.matchings.commit();
    this.clashes = new Clashes(this.matchings);
    this.ladder = new Ladder(field, height);
  }

  /**
   * Cools from hot to frozen in this many moves, and offers the budget each better bracket. `strictness` multiplies
   * the price of faults. Returns false if some are left at the end.
   */
  cool(moves: number, strictness: number, budget: Budget): boolean {
    const { matchings, picks, random } = this;
    const { all, heaviest, field } = this.wishes;
    const mean = totalWeight(all) / all.length;
    const lightest = all.reduce((least, { weight }) => Math.min(least, weight), mean);
    let temperature = 0;
    for (let move = 0, offerFrom = 0; move < moves; move++) {
      if (move % MOVES_BETWEEN_PAUSES === 0) {
        if (budget.isSpent()) break;
        // The last tenth freezes the lightest wishes too, however little they weigh beside the rest.
        const progress = move / moves / 0.9;
        temperature =
          progress < 1
            ? mean * between(HOT, COLD, progress)
            : COLD * between(mean, lightest, 9 * (progress - 1));
        this.faultPrice = strictness * between(FIRST_FAULT_PRICE * mean, 2 * heaviest, move / moves);
        for (const wish of this.required) if (!this.isPicked(wish)) this.raiseBonus(wish, heaviest / 10);
      }
      const faults = this.unmatchedCost * matchings.unmatchedCount + this.clashCount;
      if (faults === 0 && move >= offerFrom && this.offer(budget)) offerFrom = move + field.playerCount / 8;
      this.threshold = picks.total - this.faultPrice * faults + temperature * Math.log(1 - random.next());
      if (faults > 0 && random.next() < 0.1) this.aimAtFault();
      else this.tryStep(random.below(field.playerCount));
    }
    const isSound = matchings.unmatchedCount + this.clashCount === 0;
    if (isSound) this.offer(budget);
    return isSound;
  }

  /** Moves a player who is part of a fault, or gives up the wish that ties them or their conqueror down. */
  private aimAtFault(): void {
    const { matchings, picks, random } = this;
    const fault = random.below(matchings.unmatchedCount + this.clashCount);
    const isUnmatched = fault < matchings.unmatchedCount;
    const loser = isUnmatched
      ? matchings.unmatched[fault]
      : this.clashes.drawLoser(fault - matchings.unmatchedCount, random);
    if (random.next() < 0.5) return this.tryStep(loser);

    const level = matchings.height[loser];
    const winner = isUnmatched
      ? matchings.field.drawConqueror(loser, level, random)
      : matchings.conqueror[loser];
    const wish = winner < 0 || matchings.height[winner] <= level ? -1 : picks.pickOf(winner, level);
    if (wish >= 0) picks.drop(wish, level);
    this.followPicks();
    if (!isUnmatched) rematch(matchings, this.ladder, loser, random);
    this.settle();
  }

  /** Swaps the player with somebody who is a height or two above or below. */
  private tryStep(player: number): void {
    const { picks, matchings, random } = this;
    const { options } = this.wishes.prospects;
    const from = picks.height[player];
    const roll = random.next();
    const to = from + (roll < 0.35 ? 1 : roll < 0.7 ? -1 : roll < 0.85 ? 2 : -2);
    if (to < 0 || !(options[player] & (1 << to))) return;
    const partner = this.ladder.draw(random, to, to);
    if (!(options[partner] & (1 << from))) return;

    picks.setHeight(player, to);
    picks.setHeight(partner, from);
    picks.mend();
    if (picks.total < this.threshold) picks.undo();
    else {
      matchings.setHeight(player, to);
      matchings.setHeight(partner, from);
      this.followPicks();
      if (this.settle()) return this.ladder.swap(player, partner);
    }
    picks.height[player] = from;
    picks.height[partner] = to;
  }

  /** Makes the picked wishes the demands of the matchings. */
  private followPicks(): void {
    const { picks, matchings } = this;
    const { all } = this.wishes;
    for (let change = 0; change < picks.changeCount; change++) {
      const { loser } = all[picks.changed(change)];
      const wish = picks.lossOf(loser);
      matchings.setParent(loser, wish < 0 ? -1 : all[wish].winner);
    }
  }

  /** Repairs the matchings after a move, and keeps it or takes it back. */
  private settle(): boolean {
    const { picks, matchings } = this;
    matchings.repair();
    const room =
      (picks.total - this.threshold) / this.faultPrice - this.unmatchedCost * matchings.unmatchedCount;
    const clashCount = room >= 0 ? this.clashes.count() : Infinity;
    if (clashCount > room) {
      matchings.undo();
      picks.undo();
      return false;
    }
    this.clashCount = clashCount;
    this.clashes.keep();
    matchings.commit();
    picks.commit();
    return true;
  }

  /** The matchings must be free of faults. */
  private offer(budget: Budget): boolean {
    if (budget.best && this.picks.total - this.bonuses <= budget.best.value) return false;
    if (this.required.every((wish) => this.isPicked(wish))) {
      budget.offer(toSlots(this.matchings), this.wishes.valueOf(this.matchings));
    }
    return true;
  }

  private isPicked(wish: number): boolean {
    return this.picks.lossOf(this.wishes.all[wish].loser) === wish;
  }

  /** The wish must not be picked, or the total of the picks would go wrong. */
  private raiseBonus(wish: number, amount: number): void {
    this.worth[wish] += amount;
    this.bonuses += amount;
  }
}

/** From `start` to `end`, geometrically. */
const between = (start: number, end: number, progress: number): number => start * (end / start) ** progress;
