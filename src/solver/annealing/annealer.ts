import { standardDraw, type Slots } from '../../model/bracket';
import type { Problem } from '../../model/problem';
import { plainBound, valueOf } from '../../model/goals';
import type { Verdict } from '../algorithm';
import type { SearchContext } from '../search-context';
import { expectedWeightBound } from './expected-weight-bound';
import { jointChanceBound } from './joint-chance-bound';
import { coolings, type Cooling } from './schedule';
import { isAsGood } from '../local-search/tolerance';
import { Walk } from './walk';

/** The steps between two looks at the clock. */
const STRIDE = 512;
/** What a violation costs, in units of the walk's scale: at first, and at least and at most. */
const PENALTY = { first: 4, least: 0.25, most: 1e6 };

/**
 * Simulated annealing that can be paused: one cooling after another, each from the best bracket so far, whoever
 * found it. Every good bracket and bound goes to the context.
 */
export class Annealer {
  private readonly walk: Walk;
  private readonly strides = this.search();
  private penalty = PENALTY.first;
  /** The walk's own best, which tells brackets apart where the value cannot: at 0, or with violations. */
  private best: { slots: Slots; violations: number; zeroFactors: number; score: number } | undefined;
  private valueOfBest = -Infinity;

  constructor(
    private readonly problem: Problem,
    private readonly context: SearchContext,
  ) {
    this.walk = new Walk(problem, standardDraw(problem.players.length, problem.size), context.random);
  }

  /** Searches on for about so many steps. A step is the work of pricing one swap under the predictions. */
  advance(steps: number): Verdict {
    const { context, walk } = this;
    context.enter('annealing');
    const until = walk.steps + steps;
    do this.strides.next();
    while (!this.isSettled() && walk.steps < until && !context.isSpent());
    if (context.isSpent()) this.takeStock(0);
    return context.best && this.isSettled()
      ? { status: 'OPTIMAL', slots: context.best.slots }
      : { status: 'STOPPED' };
  }

  private isSettled(): boolean {
    const { best, bound } = this.context;
    return best !== undefined && isAsGood(best.value, bound);
  }

  private *search(): Generator<void> {
    const { problem, context } = this;
    context.prove(plainBound(problem));
    this.takeStock(0);
    yield;
    const schedule = coolings(problem);
    // In a large field the bound takes a moment, and a good bracket is wanted sooner.
    yield* this.cool(schedule.next().value);
    if (problem.goal === 'MAX_CHANCE_OF_ALL') context.prove(jointChanceBound(problem));
    if (problem.goal === 'MAX_EXPECTED_WEIGHT') context.prove(expectedWeightBound(problem, context));
    yield;
    for (const cooling of schedule) yield* this.cool(cooling);
  }

  private cool(cooling: Cooling): Generator<void> {
    const { best } = this.context;
    if (best && best.value > this.valueOfBest) this.takeStock(0, best.slots);
    return this.isBroken() ? this.repair(cooling) : this.improve(cooling);
  }

  /** Lowers the violations, and once some bracket has none, the zero factors. The score is lost in the heat. */
  private *repair({ steps, repairTemperatureAt }: Cooling): Generator<void> {
    const { walk } = this;
    const countsZeroFactors = this.best?.violations === 0;
    const isMended = (): boolean => walk.violations === 0 && (walk.zeroFactors === 0 || !countsZeroFactors);
    walk.reload(1, this.best?.slots);
    const unit = PENALTY.most * walk.scale();
    walk.violationPenalty = countsZeroFactors ? 2 * unit : unit;
    walk.zeroFactorPenalty = countsZeroFactors ? unit : 0;
    for (const start = walk.steps; walk.steps - start < steps && !isMended();) {
      const temperature = unit * repairTemperatureAt((walk.steps - start) / steps);
      for (const until = walk.steps + STRIDE; walk.steps < until && !isMended();) walk.step(temperature);
      yield;
    }
    this.takeStock(1);
    yield;
  }

  /** A low penalty lets the walk cross between brackets that keep the rules, but it must find its way back. */
  private *improve({ stages, steps, temperatureAt, horizonAt }: Cooling): Generator<void> {
    const { walk } = this;
    walk.reload(horizonAt(0), this.best?.slots);
    const scale = walk.scale();
    walk.violationPenalty = walk.zeroFactorPenalty = scale * this.penalty;
    for (let stage = 0; stage < stages; stage++) {
      for (const start = walk.steps; walk.steps - start < steps / stages;) {
        const temperature = scale * temperatureAt(stage / stages + (walk.steps - start) / steps);
        for (const until = walk.steps + STRIDE; walk.steps < until;) walk.step(temperature);
        yield;
      }
      this.takeStock(horizonAt((stage + 1) / stages));
      yield;
      if (walk.violations + walk.zeroFactors > 0 && 4 * stage >= stages)
        walk.violationPenalty = walk.zeroFactorPenalty *= 2;
    }
    const change = walk.violations + walk.zeroFactors > 0 ? 8 : 0.5;
    this.penalty = Math.min(PENALTY.most, Math.max(PENALTY.least, change * this.penalty));
  }

  private isBroken(): boolean {
    return !this.best || this.best.violations + this.best.zeroFactors > 0;
  }

  /** Scores the walk's bracket exactly, and keeps it if it is the best so far. */
  private takeStock(horizon: number, from?: Slots): void {
    const { walk, best } = this;
    walk.reload(horizon, from);
    const { violations, zeroFactors, score } = walk;
    if (
      best &&
      !from &&
      (violations - best.violations || zeroFactors - best.zeroFactors || best.score - score) > 0
    )
      return;
    const slots = walk.tree.toSlots();
    this.best = { slots, violations, zeroFactors, score };
    if (violations > 0) return;
    this.valueOfBest = valueOf(this.problem, slots);
    this.context.offer(slots, this.valueOfBest);
  }
}
