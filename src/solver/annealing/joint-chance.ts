import type { Problem, Rivalry } from '../../model/problem';
import type { Random } from '../random';
import type { BracketTree } from '../local-search/bracket-tree';
import { PAIRS_PER_STEP, type ChanceObjective } from './chance-objective';
import { RequiredWins } from './required-wins';
import type { Journal } from './journal';
import { SectionTotals } from './section-totals';
import { Survival } from './survival';

/** How many rivalries one move looks through for one with a zero factor. */
const PROBES = 24;
/** The share of swaps that do not look for one. */
const ANY_RIVALRY = 0.3;
const LOOKS_PER_STEP = 12;

/**
 * The goal MAX_CHANCE_OF_ALL, as a logarithm. The chance is a product over the matches that a rival must win, each
 * given the results needed beneath it. Only the sections that send an opponent to such a match are played out.
 */
export class JointChance implements ChanceObjective {
  score = 0;

  private readonly rivalries: readonly Rivalry[];
  private readonly requiredWins: RequiredWins;
  private readonly survival: Survival;
  private readonly logChance: SectionTotals;
  /** Whether `survival` has a section's chances. */
  private readonly isPlayed: SectionTotals;
  private readonly journals: readonly Journal[];
  private horizon = 0;

  constructor(
    problem: Problem,
    private readonly tree: BracketTree,
  ) {
    this.rivalries = problem.rivalries;
    this.requiredWins = new RequiredWins(problem, tree);
    this.survival = new Survival(problem, tree);
    this.logChance = new SectionTotals(tree.size);
    this.isPlayed = new SectionTotals(tree.size);
    const { player, mustWin, zeroFactors } = this.requiredWins;
    this.journals = [player, mustWin, zeroFactors, this.survival, this.logChance, this.isPlayed];
  }

  get zeroFactors(): number {
    return this.requiredWins.zeroFactors.total;
  }

  get steps(): number {
    return this.survival.pairs / PAIRS_PER_STEP + this.requiredWins.looks / LOOKS_PER_STEP;
  }

  scale(): number {
    return 1;
  }

  reload(horizon: number): void {
    this.requiredWins.reload();
    this.logChance.cells.fill(0);
    this.horizon = this.tree.rounds;
    this.score = this.reprice();
    this.horizon = horizon;
    if (horizon < this.tree.rounds - 1) this.reprice();
    for (const journal of this.journals) journal.keep();
  }

  pickRivalry(random: Random): Rivalry {
    let rivalry = random.pick(this.rivalries);
    if (this.zeroFactors === 0 || random.happens(ANY_RIVALRY)) return rivalry;
    for (let probe = 0; probe < PROBES && !this.requiredWins.hasZeroFactor(rivalry); probe++) {
      rivalry = random.pick(this.rivalries);
    }
    return rivalry;
  }

  attempt(a: number, b: number, least: number, penalty: number): boolean {
    const { zeroFactors } = this;
    this.tree.swap(a, b);
    this.requiredWins.follow(a, b);
    const needed = least + penalty * (this.zeroFactors - zeroFactors);
    let gain = -Infinity;
    // A swap that adds a zero factor is seldom worth it, and is not worth pricing.
    if (this.zeroFactors <= zeroFactors || needed <= 0) {
      this.logChance.swap(a, b);
      this.isPlayed.swap(a, b);
      gain = this.reprice();
    }
    this.tree.swap(a, b);
    if (!(gain >= needed)) {
      for (const journal of this.journals) journal.undo();
      return false;
    }
    this.score += gain;
    for (const journal of this.journals) journal.keep();
    return true;
  }

  /** Prices the matches whose required wins have changed, and returns the gain. */
  private reprice(): number {
    const { requiredWins, logChance } = this;
    const before = logChance.total;
    for (let round = 1; round <= this.tree.rounds; round++) {
      for (const section of requiredWins.changed[round]) {
        this.isPlayed.put(section, 0);
        requiredWins.looks++;
        if (requiredWins.mustWin.cells[section] < round) {
          logChance.put(section, 0);
          continue;
        }
        const opponents = requiredWins.leadingHalf(section) ^ 1;
        this.play(opponents);
        logChance.put(
          section,
          Math.log(this.survival.chanceAgainst(requiredWins.player.cells[section], opponents)),
        );
      }
    }
    return logChance.total - before;
  }

  private play(section: number): void {
    const level = this.tree.levelOf(section);
    if (level === 0 || !this.isPlayed.put(section, 1)) return;
    if (this.requiredWins.mustWin.cells[section] >= level) {
      this.survival.settle(section, this.requiredWins.player.cells[section]);
      return;
    }
    this.play(2 * section);
    this.play(2 * section + 1);
    if (level > this.horizon) this.survival.estimate(section);
    else this.survival.play(section);
  }
}
