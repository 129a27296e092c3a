import type { Slots } from '../../model/bracket';
import { demandsOf, totalWeight, type Problem, type Rivalry } from '../../model/problem';
import type { Goal } from '../../model/problem-file';
import { Aim } from '../local-search/aim';
import type { BracketTree } from '../local-search/bracket-tree';
import { toleratedLoss } from '../local-search/metropolis';
import { Moves } from '../local-search/moves';
import { Violations } from '../local-search/violations';
import type { Random } from '../random';
import type { ChanceObjective } from './chance-objective';
import { ExpectedWeight } from './expected-weight';
import { JointChance } from './joint-chance';

const TUNING = {
  /** The share of swaps that are aimed at nothing. */
  unaimed: 0.05,
  /** While something is violated and there is a score to keep up: the share that are aimed at the violation. */
  atViolations: 0.5,
  /** The share of swaps for weight that follow a hint, where there are any. */
  hinted: 0.8,
  /** How often a rivalry is drawn again because it is played already. */
  redraws: 2,
};

/** What the walk climbs under each goal: nothing, the weight that is played under the predictions, or a chance. */
const OBJECTIVES: Readonly<
  Record<Goal, 'none' | 'weight' | (new (problem: Problem, tree: BracketTree) => ChanceObjective)>
> = {
  ALL: 'none',
  MAX_WEIGHT: 'weight',
  MAX_EXPECTED_WEIGHT: ExpectedWeight,
  MAX_CHANCE_OF_ALL: JointChance,
};

/** A rivalry that is thought worth playing, in the rounds that it has here. `index` is its place in the problem's list. */
export interface Hint extends Rivalry {
  readonly index: number;
}

/** A bracket that changes by one swap after another, under Metropolis's rule. */
export class Walk {
  readonly violations: Violations;
  /** What each unit of the violations' cost, and each new zero factor, takes off a swap's gain. */
  violationPenalty = 1;
  zeroFactorPenalty = 1;
  /** The more often one is listed, the more swaps go for it. */
  hints: readonly Hint[] = [];

  private readonly everyRivalry: readonly Hint[];
  private readonly moves: Moves;
  private readonly aim: Aim;
  private readonly chance: ChanceObjective | undefined;
  private readonly countsWeight: boolean;
  /** Where nothing can be violated, a chance goal need not follow the predictions at all. */
  private readonly followsRules: boolean;
  private swapsTried = 0;

  constructor(
    private readonly problem: Problem,
    readonly tree: BracketTree,
    private readonly random: Random,
  ) {
    const objective = OBJECTIVES[problem.goal];
    this.everyRivalry = problem.rivalries.map((rivalry, index) => ({ ...rivalry, index }));
    this.moves = new Moves(problem, this.tree, random);
    this.violations = new Violations(problem, this.tree);
    this.aim = new Aim(problem, this.tree, this.violations, this.moves, random);
    if (typeof objective === 'function') this.chance = new objective(problem, this.tree);
    this.countsWeight = objective === 'weight';
    const { pairs, strays, preferences } = this.violations;
    this.followsRules =
      !this.chance ||
      (pairs ?? strays ?? preferences ?? problem.champion) !== undefined ||
      demandsOf(problem).length > 0;
  }

  get score(): number {
    return this.chance?.score ?? (this.countsWeight ? this.violations.play.weight : 0);
  }

  get zeroFactors(): number {
    return this.chance?.zeroFactors ?? 0;
  }

  get steps(): number {
    return this.swapsTried + (this.chance?.steps ?? 0);
  }

  /** The unit of temperature. */
  scale(): number {
    if (!this.countsWeight) return this.chance?.scale() ?? 1;
    const optional = this.problem.rivalries.filter(({ required }) => !required);
    return optional.length > 0 ? totalWeight(optional) / optional.length : 1;
  }

  /** Makes the score exact, for the bracket as it stands or for a new one. */
  reload(horizon: number, slots?: Slots): void {
    if (slots) this.tree.load(slots);
    if (this.followsRules) this.violations.reload();
    this.chance?.reload(horizon);
  }

  /** Tries one swap, and returns whether it was made. */
  step(temperature: number): boolean {
    const { tree, violations, chance } = this;
    this.swapsTried++;
    this.drawSwap();
    const { a, b } = this.moves;
    if (!tree.canSwap(a, b)) return false;
    let leastGain = -toleratedLoss(temperature, this.random);
    if (this.followsRules) {
      violations.propose(a, b);
      leastGain += this.violationPenalty * (violations.addedCost + violations.addedUrgency);
    }
    if (chance) {
      // A swap that breaks a rule is seldom worth it, and is not worth pricing.
      if (violations.addedCost > 0 && leastGain > 0) return false;
      if (!chance.attempt(a, b, leastGain, this.zeroFactorPenalty)) return false;
    } else if ((this.countsWeight ? violations.play.addedWeight : 0) < leastGain) return false;
    if (this.followsRules) violations.commit(a, b);
    tree.swap(a, b);
    return true;
  }

  private drawSwap(): void {
    const { moves, random, violations, chance } = this;
    const { rivalries } = this.problem;
    const hasScore = rivalries.length > 0 && (this.countsWeight || chance !== undefined);
    if (random.happens(TUNING.unaimed)) moves.displace(random.below(this.tree.size));
    else if (!hasScore || (violations.cost > 0 && random.happens(TUNING.atViolations))) this.aim.draw();
    else if (chance) {
      moves.forChance(chance.pickRivalry(random), this.followsRules ? violations.play : undefined);
    } else moves.forPlay(this.pickForWeight(), violations.play);
  }

  private pickForWeight(): Rivalry {
    const { random, hints } = this;
    const choice = hints.length > 0 && random.happens(TUNING.hinted) ? hints : this.everyRivalry;
    let hint = random.pick(choice);
    for (let tries = 0; tries < TUNING.redraws && this.violations.play.isPlayed(hint.index); tries++) {
      hint = random.pick(choice);
    }
    return hint;
  }
}
