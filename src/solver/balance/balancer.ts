import type { Slots } from '../../model/bracket';
import { isChanceGoal } from '../../model/goals';
import type { Problem } from '../../model/problem';
import { Aim } from '../local-search/aim';
import { BracketTree } from '../local-search/bracket-tree';
import { toleratedLoss } from '../local-search/metropolis';
import { Moves } from '../local-search/moves';
import { Violations } from '../local-search/violations';
import { TOLERANCE } from '../local-search/tolerance';
import type { SearchContext } from '../search-context';
import { Random } from '../random';
import { FixedChances } from './fixed-chances';
import { Placement } from './placement';
import { compareImbalance, Seeding } from './seeding';

/**
 * The steps allowed for a measure. The highest that is not perfect shows most, and gets more for each rivalry. A measure is
 * given up once the share `inVain` of its steps has gone by without a gain.
 */
const ALLOWANCE = { base: 1000, perSlot: 25, perRivalry: 200, perSlotToUntangle: 64, inVain: 0.3 };
/** How many swaps are looked at for one misplaced player. */
const CANDIDATES = 8;
/** The swaps that a repair may try: at first, at most, and where only the choice of opponents is at stake. */
const PATIENCE = { first: 16, most: 256, forOpponents: 4 };
/** A repair takes a swap that adds one violation about once in fifty times. */
const TEMPERATURE = 0.25;
/** Under MAX_WEIGHT, the share of a repair's swaps that go for any rivalry, and not for one that was lost. */
const OTHER_RIVALRY = 0.2;

/**
 * Moves a misplaced player to a better place, whatever that breaks, and then tries for a while to mend the damage
 * without giving up the gain. If it cannot, all of it is taken back.
 */
export class Balancer {
  private readonly tree: BracketTree;
  private readonly violations: Violations;
  private readonly seeding: Seeding;
  private readonly moves: Moves;
  private readonly aim: Aim;
  private readonly placement: Placement;
  private readonly fixed: FixedChances | undefined;
  /** Its own, so that a bracket is balanced alike however long it took to find. */
  private readonly random = new Random(0);
  /** The swaps since the last bracket that was as good as the first, and that bracket's imbalance. */
  private readonly swaps: number[] = [];
  private keptImbalance: readonly number[];
  private gainedWeight = 0;
  private readonly countsWeight: boolean;
  private steps = 0;
  private nextLookAtClock = 0;

  constructor(
    private readonly problem: Problem,
    slots: Slots,
    private readonly value: number,
    private readonly context: SearchContext,
  ) {
    this.tree = new BracketTree(problem, slots);
    this.violations = new Violations(problem, this.tree);
    this.seeding = new Seeding(this.tree);
    this.moves = new Moves(problem, this.tree, this.random);
    this.aim = new Aim(problem, this.tree, this.violations, this.moves, this.random);
    this.placement = new Placement(this.tree, this.seeding, this.random);
    this.keptImbalance = this.seeding.imbalance.slice();
    this.countsWeight = problem.goal === 'MAX_WEIGHT' && value > 0;
    if (this.countsWeight) this.violations.play.wantWhatIsPlayed();
    if (isChanceGoal(problem.goal) && value > 0) this.fixed = new FixedChances(problem, this.tree);
  }

  run(): Slots {
    const { imbalance } = this.seeding;
    const { size, rivalries } = this.problem;
    for (let measure = 0, isPerfect = true; measure < imbalance.length; measure++) {
      const extra = isPerfect ? ALLOWANCE.perRivalry * Math.min(size, rivalries.length) : 0;
      this.mend(measure, this.steps + ALLOWANCE.base + ALLOWANCE.perSlot * size + extra);
      isPerfect &&= imbalance[measure] === 0;
    }
    this.untangle(this.steps + ALLOWANCE.base + ALLOWANCE.perSlotToUntangle * size);
    return this.seeding.layOut();
  }

  /** Wherever the stronger of two winners has the stronger opponent, and the opponents can change places, they do. */
  private untangle(until: number): void {
    const { seeding, tree } = this;
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (let level = tree.rounds - 2; level >= 0; level--) {
        for (const [a, b] of this.placement.tangled(level)) {
          if (this.steps >= until || this.isOutOfTime()) return;
          if (this.price(a, b, seeding.opponentMeasure, 0) === Infinity) continue;
          this.swapAsPriced(a, b);
          this.keptImbalance = seeding.imbalance.slice();
          hasChanged = true;
        }
      }
    }
  }

  private mend(measure: number, until: number): void {
    const { imbalance, opponentMeasure } = this.seeding;
    const inVain = ALLOWANCE.inVain * (until - this.steps);
    let gainedAt = this.steps;
    for (let patience = PATIENCE.first; imbalance[measure] > 0;) {
      const before = imbalance[measure];
      for (const player of this.placement.misplaced(measure)) {
        const left = imbalance[measure];
        if (left === 0 || this.steps >= Math.min(until, gainedAt + inVain) || this.isOutOfTime()) return;
        if (this.kick(player, measure)) {
          this.repair(measure, measure < opponentMeasure ? patience : PATIENCE.forOpponents);
        }
        if (imbalance[measure] < left) gainedAt = this.steps;
      }
      if (imbalance[measure] === before) patience = Math.min(PATIENCE.most, 2 * patience);
    }
  }

  private isOutOfTime(): boolean {
    if (this.steps < this.nextLookAtClock) return false;
    if (this.context.isSpent()) return true;
    this.nextLookAtClock = this.steps + 512;
    return false;
  }

  /** Makes the least damaging of a few swaps that improve the measure, if there is one. */
  private kick(player: number, measure: number): boolean {
    const { placement } = this;
    let least = Infinity;
    let { a, b } = placement;
    for (let candidate = 0; candidate < CANDIDATES && least > 0; candidate++) {
      placement.aim(player, measure);
      const damage = this.price(placement.a, placement.b, measure, least);
      if (damage >= least) continue;
      least = damage;
      ({ a, b } = placement);
    }
    if (least === Infinity) return false;
    this.swap(a, b);
    this.swaps.push(a, b);
    return true;
  }

  private repair(measure: number, patience: number): void {
    const { moves, violations, random, swaps } = this;
    for (let step = 0; step < patience && !this.isWhole(); step++) {
      // Another rivalry may make up for the weight of one that is lost.
      if (this.countsWeight && random.happens(OTHER_RIVALRY)) {
        moves.forPlay(random.pick(this.problem.rivalries), violations.play);
      } else this.aim.draw();
      if (this.price(moves.a, moves.b, measure, toleratedLoss(TEMPERATURE, random)) === Infinity) continue;
      this.swapAsPriced(moves.a, moves.b);
      swaps.push(moves.a, moves.b);
    }
    if (this.isWhole()) {
      swaps.length = 0;
      this.keptImbalance = this.seeding.imbalance.slice();
      if (violations.play.unplayed.size > 0) violations.play.wantWhatIsPlayed();
    }
    while (swaps.length > 0) this.swap(swaps.pop()!, swaps.pop()!);
  }

  private isWhole(): boolean {
    return this.violations.cost === 0 && this.gainedWeight >= (-TOLERANCE / 2) * this.value;
  }

  /**
   * The damage that a swap would add. Infinite if that is more than `most`, if the swap is barred, or if it would not
   * leave the measure better than it was.
   */
  private price(a: number, b: number, measure: number, most: number): number {
    const { seeding, violations } = this;
    this.steps++;
    if (!this.tree.canSwap(a, b)) return Infinity;
    violations.propose(a, b);
    const damage = violations.addedCost + (this.countsWeight ? violations.play.addedUnplayed : 0);
    if (damage > most || this.fixed?.allows(a, b) === false) return Infinity;
    seeding.propose(a, b);
    return compareImbalance(seeding.proposed, this.keptImbalance, measure + 1) < 0 ? damage : Infinity;
  }

  private swap(a: number, b: number): void {
    this.violations.propose(a, b);
    this.swapAsPriced(a, b);
  }

  /** For the swap that was priced last. */
  private swapAsPriced(a: number, b: number): void {
    this.steps += 2;
    this.violations.commit(a, b);
    if (this.countsWeight) this.gainedWeight += this.violations.play.addedWeight;
    this.seeding.commit(a, b);
    this.fixed?.commit(a, b);
    this.tree.swap(a, b);
  }
}
