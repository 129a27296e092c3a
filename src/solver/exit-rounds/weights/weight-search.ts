/**
 * Annealing over heights, for weight. A move swaps the heights of two players. The picks are mended first, which is
 * cheap and turns most moves down; only then are the matchings repaired, to see whether the other players can still
 * be paired off. Violations, which are unmatched losers and members of a group who share a section, are allowed at
 * a price that rises as the search cools.
 */
import type { Slots } from '../../../model/bracket';
import { toleratedLoss } from '../../local-search/metropolis';
import { toArborescence, toSlots } from '../../paper/arborescence';
import type { SearchContext } from '../../search-context';
import type { Random } from '../../random';
import { GroupViolations, unmatchedCostIn } from '../group-violations';
import { PlayersByHeight } from '../players-by-height';
import { Matchings } from '../matchings';
import { rematch } from '../rematch';
import type { CandidateRivalries } from '../candidate-rivalries';
import { Picks } from './picks';

const TUNING = {
  /** The temperatures at the start and at the end of the cooling, in mean weights. */
  hot: 0.25,
  cold: 0.03,
  /** The last share of the moves, which freezes the lightest candidates too, however little they weigh. */
  freezing: 0.1,
  /** The price of a violation: at the start in mean weights, and at the end in heaviest weights. */
  firstPrice: 0.4,
  lastPrice: 2,
  /** What a required candidate gains at each pause while it is missed, in heaviest weights. */
  bonusGain: 0.1,
  movesBetweenPauses: 256,
  /** An offer takes a look at every player, so after one the next waits this many moves for each. */
  movesBetweenOffers: 1 / 8,
  /** The share of moves that are aimed at a violation, while there is one. */
  aimed: 0.1,
  /** Of those, the share that move the player and do not drop a candidate. */
  aimedSteps: 0.5,
  /** A step is one of these changes of height, drawn evenly. */
  steps: [1, 1, 1, 1, 1, -1, -1, -1, -1, -1, 2, 2, -2, -2],
};

export class WeightSearch {
  private readonly matchings: Matchings;
  private readonly picks: Picks;
  private readonly groupViolations: GroupViolations;
  private readonly byHeight: PlayersByHeight;
  private readonly required: number[];
  /** A candidate's weight, and for a required one a bonus that grows for as long as it is missed. */
  private readonly worth: Float64Array;
  private readonly unmatchedCost: number;
  private bonuses = 0;
  private temperature = 0;
  private violatedPairs = 0;
  private violationPrice = 0;
  /** The least that the picks, less the price of the violations, may be worth after the move that is being tried. */
  private threshold = 0;

  /** `start` keeps every rule. */
  constructor(
    private readonly candidates: CandidateRivalries,
    start: Slots,
    private readonly random: Random,
  ) {
    const { field, all } = candidates;
    const bracket = toArborescence(field.problem, start);
    const { height, conqueror } = bracket;
    this.unmatchedCost = unmatchedCostIn(field);
    this.worth = Float64Array.from(all, ({ weight }) => weight);
    this.required = all.flatMap(({ required }, candidate) => (required ? [candidate] : []));
    for (const candidate of this.required) this.raiseBonus(candidate, candidates.heaviest);

    this.picks = new Picks(candidates, this.worth, height.slice());
    this.matchings = new Matchings(field, height, conqueror.slice());
    for (const candidate of candidates.playedIn(bracket)) {
      this.picks.pick(candidate, height[all[candidate].loser]);
    }
    conqueror.forEach((winner, loser) => {
      if (winner < 0 || this.picks.lossOf(loser) >= 0) return;
      this.matchings.setParent(loser, -1);
      this.matchings.assign(winner, loser);
    });
    this.picks.commit();
    this.matchings.commit();
    this.groupViolations = new GroupViolations(this.matchings);
    this.byHeight = new PlayersByHeight(field, height);
  }

  /**
   * Cools from hot to frozen in this many moves, and offers the context each better bracket. `strictness` multiplies
   * the price of violations. Returns false if some are left at the end.
   */
  cool(moves: number, strictness: number, context: SearchContext): boolean {
    const { picks, random } = this;
    const { playerCount } = this.candidates.field;
    let nextOffer = 0;
    for (let move = 0; move < moves; move++) {
      if (move % TUNING.movesBetweenPauses === 0) {
        if (context.isSpent()) break;
        this.followSchedule(move / moves, strictness);
      }
      const violations = this.unmatchedCost * this.matchings.unmatchedCount + this.violatedPairs;
      if (violations === 0 && move >= nextOffer && this.offer(context)) {
        nextOffer = move + TUNING.movesBetweenOffers * playerCount;
      }
      const score = picks.total - this.violationPrice * violations;
      this.threshold = score - toleratedLoss(this.temperature, random);
      if (violations > 0 && random.happens(TUNING.aimed)) this.aimAtViolation();
      else this.tryStep(random.below(playerCount));
    }
    const isSound = this.matchings.unmatchedCount + this.violatedPairs === 0;
    if (isSound) this.offer(context);
    return isSound;
  }

  /** Sets the temperature, the price and the bonuses. `progress` runs from 0 to 1. */
  private followSchedule(progress: number, strictness: number): void {
    const { heaviest, lightest, mean } = this.candidates;
    const { hot, cold, freezing, firstPrice, lastPrice, bonusGain } = TUNING;
    const freezesFrom = 1 - freezing;
    this.temperature =
      progress < freezesFrom
        ? mean * between(hot, cold, progress / freezesFrom)
        : cold * between(mean, lightest, (progress - freezesFrom) / freezing);
    this.violationPrice = strictness * between(firstPrice * mean, lastPrice * heaviest, progress);
    for (const candidate of this.required) {
      if (!this.isPicked(candidate)) this.raiseBonus(candidate, bonusGain * heaviest);
    }
  }

  /** Moves a player who is part of a violation, or gives up the candidate that ties them or their conqueror down. */
  private aimAtViolation(): void {
    const { matchings, picks, random } = this;
    const drawn = random.below(matchings.unmatchedCount + this.violatedPairs);
    const isUnmatched = drawn < matchings.unmatchedCount;
    const loser = isUnmatched
      ? matchings.unmatched[drawn]
      : this.groupViolations.drawLoser(drawn - matchings.unmatchedCount, random);
    if (random.happens(TUNING.aimedSteps)) return this.tryStep(loser);

    const level = matchings.height[loser];
    const winner = isUnmatched
      ? matchings.field.drawConqueror(loser, level, random)
      : matchings.conqueror[loser];
    const candidate = winner < 0 || matchings.height[winner] <= level ? -1 : picks.pickOf(winner, level);
    if (candidate >= 0) picks.drop(candidate, level);
    this.followPicks();
    if (!isUnmatched) rematch(matchings, this.byHeight, loser, random);
    this.settle();
  }

  /** Swaps the player with somebody who is a height or two above or below. */
  private tryStep(player: number): void {
    const { picks, matchings, random } = this;
    const { options } = this.candidates.domains;
    const from = picks.height[player];
    const to = from + random.pick(TUNING.steps);
    if (to < 0 || !(options[player] & (1 << to))) return;
    const partner = this.byHeight.draw(random, to, to);
    if (!(options[partner] & (1 << from))) return;

    picks.setHeight(player, to);
    picks.setHeight(partner, from);
    picks.mend();
    if (picks.total < this.threshold) picks.undo();
    else {
      matchings.setHeight(player, to);
      matchings.setHeight(partner, from);
      this.followPicks();
      if (this.settle()) return this.byHeight.swap(player, partner);
    }
    picks.height[player] = from;
    picks.height[partner] = to;
  }

  /** Makes the picked candidates the demands of the matchings. */
  private followPicks(): void {
    const { picks, matchings } = this;
    const { all } = this.candidates;
    for (let change = 0; change < picks.changeCount; change++) {
      const { loser } = all[picks.changed(change)];
      const candidate = picks.lossOf(loser);
      matchings.setParent(loser, candidate < 0 ? -1 : all[candidate].winner);
    }
  }

  /** Repairs the matchings after a move, and keeps it or takes it back. */
  private settle(): boolean {
    const { picks, matchings } = this;
    matchings.repair();
    const room =
      (picks.total - this.threshold) / this.violationPrice - this.unmatchedCost * matchings.unmatchedCount;
    const violatedPairs = room >= 0 ? this.groupViolations.count() : Infinity;
    if (violatedPairs > room) {
      matchings.undo();
      picks.undo();
      return false;
    }
    this.violatedPairs = violatedPairs;
    this.groupViolations.keep();
    matchings.commit();
    picks.commit();
    return true;
  }

  /** The matchings must be free of violations. */
  private offer(context: SearchContext): boolean {
    if (context.best && this.picks.total - this.bonuses <= context.best.value) return false;
    const hasRequired = this.required.every((candidate) => this.isPicked(candidate));
    const slots = hasRequired ? this.candidates.field.onLines(toSlots(this.matchings)) : undefined;
    if (slots) context.offer(slots, this.candidates.valueOf(this.matchings));
    return true;
  }

  private isPicked(candidate: number): boolean {
    return this.picks.lossOf(this.candidates.all[candidate].loser) === candidate;
  }

  /** The candidate must not be picked, or the total of the picks would go wrong. */
  private raiseBonus(candidate: number, amount: number): void {
    this.worth[candidate] += amount;
    this.bonuses += amount;
  }
}

/** From `start` to `end`, geometrically. */
const between = (start: number, end: number, progress: number): number => start * (end / start) ** progress;
