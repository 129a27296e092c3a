import type { Slots } from '../../model/bracket';
import { plainBound, valueOf } from '../../model/goals';
import { compareMisses, NO_MISSES, type Misses } from '../../model/misses';
import { standardDrawOf, type Problem } from '../../model/problem';
import type { Verdict } from '../algorithm';
import { GOAL_BOUNDS } from '../chance-bounds/goal-bounds';
import { Lines } from '../lines/lines';
import { orient } from '../lines/orient';
import { withSeedsOnLines } from '../lines/seeds-on-lines';
import { BracketTree } from '../local-search/bracket-tree';
import { LeastMisses } from '../preferences/least-misses';
import type { SearchContext } from '../search-context';
import { coolings, type Cooling } from './schedule';
import { Walk, type Hint } from './walk';

const TUNING = {
  /** The steps between two looks at the clock. */
  stride: 512,
  /** What a violation costs while the value is improved, in units of the walk's scale: at first, least and most. */
  firstPenalty: 4,
  leastPenalty: 0.25,
  mostPenalty: 1e6,
  /** The penalty is multiplied by the one after a cooling that ends without violations, and else by the other. */
  relax: 0.5,
  tighten: 8,
  /** After this share of a cooling, each stage that ends with violations doubles the penalty. */
  impatientFrom: 0.25,
  /** What a miss costs beside a violation, at first and at most. It falls while repairs end with violations. */
  missPrice: 0.75,
  /** What the misses cost that rank after the one which a repair is about, as a share of its price. */
  laterMisses: 0.25,
  /** The work that goes into a bound, beside the walk's, until that is finished. */
  boundShare: 0.5,
};

/** How good a bracket is, by what tells brackets apart even where the value cannot: with violations, or at 0. */
interface Merit {
  readonly violations: number;
  readonly misses: Misses;
  readonly zeroFactors: number;
  readonly score: number;
}

/** Negative if the first is the better. */
const compareMerit = (a: Merit, b: Merit): number =>
  a.violations - b.violations ||
  compareMisses(a.misses, b.misses) ||
  a.zeroFactors - b.zeroFactors ||
  b.score - a.score;

/**
 * Simulated annealing that can be paused: one cooling after another, each from the best bracket so far, whoever
 * found it. Every good bracket and bound goes to the context.
 */
export class Annealer {
  private readonly problem: Problem;
  /** Others know seeds as groups, and may have sections upside down. */
  private readonly onLines: (slots: Slots) => Slots;
  private readonly walk: Walk;
  private readonly strides = this.search();
  private penalty = TUNING.firstPenalty;
  private missPrice = TUNING.missPrice;
  private repairs = 0;
  private best: Merit & { readonly slots: Slots };

  /** `start` must have its ranked byes. */
  constructor(
    problem: Problem,
    private readonly context: SearchContext,
    start?: Slots,
  ) {
    // Seeds on lines are kept by the choice of swaps, where seeds in groups would be broken by most.
    this.problem = withSeedsOnLines(problem);
    const lines = new Lines(this.problem);
    this.onLines = (slots) =>
      this.problem === problem ? slots : (orient(slots, problem.players.length, lines) ?? slots);
    const slots = start ? this.onLines(start) : standardDrawOf(this.problem);
    this.walk = new Walk(this.problem, new BracketTree(this.problem, slots, lines), context.random);
    this.best = { slots, violations: Infinity, misses: NO_MISSES, zeroFactors: 0, score: 0 };
  }

  /** From now on, most swaps for weight go for these. */
  follow(hints: readonly Hint[]): void {
    this.walk.hints = hints;
  }

  /** Searches on for about so many steps. A step is the work of pricing one swap under the predictions. */
  advance(steps: number): Verdict {
    const { context, walk } = this;
    context.enter('annealing');
    const until = walk.steps + steps;
    do this.strides.next();
    while (!context.isSettled() && walk.steps < until && !context.isSpent());
    if (context.isSpent()) this.takeStock(0);
    return context.verdict();
  }

  private *search(): Generator<void> {
    const { problem, context } = this;
    context.prove(plainBound(problem));
    const { preferences } = this.walk.violations;
    if (preferences) {
      const least = new LeastMisses(problem);
      context.leastMisses = least.misses;
      preferences.pairs.leastLoads.set(
        least.byGroup.map((fewest) => fewest.reduce((sum, count) => sum + count)),
      );
    }
    this.takeStock(0);
    yield;
    const bounds = GOAL_BOUNDS[problem.goal]?.(problem, context);
    let boundSteps = 0;
    for (const cooling of coolings(problem)) {
      // In a large field a bound takes a moment, and a good bracket is wanted sooner.
      yield* this.cool(cooling);
      while (bounds && boundSteps <= TUNING.boundShare * this.walk.steps) {
        boundSteps += bounds.next().value ?? Infinity;
        yield;
      }
    }
  }

  /** The rules come first. Then the preferences and the value each get a cooling, for as long as they can gain. */
  private *cool(cooling: Cooling): Generator<void> {
    const { context } = this;
    if (context.best && context.best.slots !== this.best.slots) {
      this.takeStock(0, this.onLines(context.best.slots));
    }
    if (this.best.violations > 0 || !context.hasFewestMisses()) {
      this.priceMisses();
      yield* this.repair(cooling, 'rules');
      if (this.best.violations > 0 || context.hasMostValue()) return;
    }
    this.walk.violations.preferences?.allow(this.best.misses);
    yield* this.best.zeroFactors > 0 ? this.repair(cooling, 'zero factors') : this.improve(cooling);
  }

  /**
   * Every second repair goes for the fewest misses of all kinds at once, which is quick where they can be had. The
   * others take the kinds in turn: those that rank before it may not rise, and those after it count for little.
   */
  private priceMisses(): void {
    const { misses, violations } = this.best;
    const least = this.context.leastMisses;
    const open = [...misses.keys()].filter((kind) => misses[kind] !== least[kind]);
    const turn = this.repairs++;
    const focus = violations > 0 || turn % 2 === 0 ? undefined : open[(turn >> 1) % open.length];
    let surplus = 0;
    const allowance = least.map((count, kind) => {
      if (focus === undefined || kind > focus) return count;
      if (kind === focus) return count - surplus;
      if (kind > 0) surplus += misses[kind] - count;
      return misses[kind];
    });
    const prices = least.map((_, kind) => {
      if (focus === undefined || kind === focus) return this.missPrice;
      return kind < focus ? 1 : TUNING.laterMisses * this.missPrice;
    });
    this.walk.violations.preferences?.allow(allowance, prices);
  }

  /** Lowers the cost of the violations, and if asked the zero factors too. The score is lost in the heat. */
  private *repair({ steps, repairTemperatureAt }: Cooling, what: 'rules' | 'zero factors'): Generator<void> {
    const { walk } = this;
    const { violations } = walk;
    const countsZeroFactors = what === 'zero factors';
    const isMended = (): boolean => violations.cost === 0 && (walk.zeroFactors === 0 || !countsZeroFactors);
    walk.reload(1, this.best.slots);
    const unit = TUNING.mostPenalty * walk.scale();
    walk.violationPenalty = countsZeroFactors ? 2 * unit : unit;
    walk.zeroFactorPenalty = countsZeroFactors ? unit : 0;

    // The walk may pass through the fewest misses and leave them again, so they are noted on the way.
    let fewest = this.best.violations === 0 ? this.best.misses : undefined;
    let noted: Int32Array | undefined;
    for (const start = walk.steps; walk.steps - start < steps && !isMended();) {
      const temperature = unit * repairTemperatureAt((walk.steps - start) / steps);
      for (const until = walk.steps + TUNING.stride; walk.steps < until && !isMended();) {
        if (!walk.step(temperature) || !violations.preferences || violations.count > 0) continue;
        const { misses } = violations.preferences;
        if (fewest && compareMisses(misses, fewest) >= 0) continue;
        fewest = misses;
        noted = walk.tree.entrantAt.slice();
      }
      violations.raiseUrgency(this.repairs % 2 === 1);
      if (!isMended()) yield;
    }
    this.missPrice = Math.min(TUNING.missPrice, this.missPrice * (violations.count > 0 ? 0.5 : 1.5));
    this.takeStock(1);
    if (noted) this.takeStock(1, walk.tree.toSlots(noted));
    yield;
  }

  /** A low penalty lets the walk cross between brackets that keep the rules, but it must find its way back. */
  private *improve({ stages, steps, temperatureAt, horizonAt }: Cooling): Generator<void> {
    const { walk } = this;
    const isBroken = (): boolean => walk.violations.cost + walk.zeroFactors > 0;
    walk.reload(horizonAt(0), this.best.slots);
    const scale = walk.scale();
    let penalty = scale * this.penalty;
    for (let stage = 0; stage < stages; stage++) {
      walk.violationPenalty = penalty;
      walk.zeroFactorPenalty = penalty;
      for (const start = walk.steps; walk.steps - start < steps / stages;) {
        const temperature = scale * temperatureAt(stage / stages + (walk.steps - start) / steps);
        for (const until = walk.steps + TUNING.stride; walk.steps < until;) walk.step(temperature);
        yield;
      }
      this.takeStock(horizonAt((stage + 1) / stages));
      yield;
      if (isBroken() && stage >= TUNING.impatientFrom * stages) penalty *= 2;
    }
    const next = this.penalty * (isBroken() ? TUNING.tighten : TUNING.relax);
    this.penalty = Math.min(TUNING.mostPenalty, Math.max(TUNING.leastPenalty, next));
  }

  /** Scores the walk's bracket, or another, exactly. Keeps it if it is the best so far. */
  private takeStock(horizon: number, other?: Slots): void {
    const { walk, context } = this;
    walk.reload(horizon, other);
    const { zeroFactors, score, violations } = walk;
    const misses = violations.preferences?.misses ?? NO_MISSES;
    const merit = { violations: violations.count, misses, zeroFactors, score };
    if (compareMerit(merit, this.best) > 0) return;
    this.best = { ...merit, slots: walk.tree.toSlots() };
    if (merit.violations > 0) return;
    context.offer(this.best.slots, valueOf(this.problem, this.best.slots), misses);
  }
}
