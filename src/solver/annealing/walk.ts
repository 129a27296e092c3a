import type { Slots } from '../../model/bracket';
import { totalWeight, type Problem } from '../../model/problem';
import { toleratedLoss } from '../local-search/metropolis';
import type { Random } from '../random';
import { BracketTree } from '../local-search/bracket-tree';
import type { ChanceObjective } from './chance-objective';
import { ExpectedWeight } from './expected-weight';
import { JointChance } from './joint-chance';
import { Moves } from '../local-search/moves';
import { Violations } from '../local-search/violations';

/** A bracket under Metropolis's rule: a swap that loses d is made with chance exp(-d / temperature). */
export class Walk {
  readonly tree: BracketTree;
  /** What each new violation and each new zero factor takes off a swap's gain. */
  violationPenalty = 1;
  zeroFactorPenalty = 1;

  private readonly moves: Moves;
  private readonly rules: Violations;
  private readonly chance: ChanceObjective | undefined;
  /** Without hard rules, a chance goal need not follow the predictions at all. */
  private readonly followsRules: boolean;
  private readonly countsWeight: boolean;
  private swapsTried = 0;

  constructor(
    private readonly problem: Problem,
    slots: Slots,
    private readonly random: Random,
  ) {
    const { goal, rivalries, groups, champion } = problem;
    this.tree = new BracketTree(problem, slots);
    this.moves = new Moves(problem, this.tree, random);
    this.rules = new Violations(problem, this.tree);
    if (goal === 'MAX_EXPECTED_WEIGHT') this.chance = new ExpectedWeight(problem, this.tree);
    if (goal === 'MAX_CHANCE_OF_ALL') this.chance = new JointChance(problem, this.tree);
    this.countsWeight = goal === 'MAX_WEIGHT';
    this.followsRules =
      !this.chance ||
      groups.length > 0 ||
      champion !== undefined ||
      rivalries.some(({ required }) => required);
  }

  get score(): number {
    return this.chance?.score ?? (this.countsWeight ? this.rules.play.weight : 0);
  }

  get violations(): number {
    return this.rules.violations;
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
    if (this.followsRules) this.rules.reload();
    this.chance?.reload(horizon);
  }

  /** Tries one swap. */
  step(temperature: number): void {
    const { tree, rules, chance } = this;
    this.swapsTried++;
    this.aim();
    const { a, b } = this.moves;
    if (!tree.canSwap(a, b)) return;
    let least = -toleratedLoss(temperature, this.random);
    if (this.followsRules) {
      rules.propose(a, b);
      least += this.violationPenalty * rules.addedViolations;
    }
    if (chance) {
      // A swap that breaks a rule is seldom worth it, and is not worth pricing.
      if (rules.addedViolations > 0 && least > 0) return;
      if (!chance.attempt(a, b, least, this.zeroFactorPenalty)) return;
    } else {
      if ((this.countsWeight ? rules.play.addedWeight : 0) < least) return;
      tree.swap(a, b);
    }
    if (this.followsRules) rules.commit(a, b);
  }

  private aim(): void {
    const { moves, random, rules } = this;
    const { rivalries } = this.problem;
    const choice = random.next();
    if (choice < 0.05 || (rivalries.length === 0 && choice < 0.4)) {
      moves.displace(random.below(this.tree.size));
    } else if (rivalries.length === 0 || (choice > 0.5 && rules.violations > 0)) {
      rules.aimAtViolation(moves, random);
    } else if (this.chance) {
      moves.forChance(this.chance.pickRivalry(random));
    } else {
      moves.forPlay(random.pick(rivalries), rules.play);
    }
  }
}
