import { meetingRound } from '../../model/bracket';
import type { Problem, Rivalry } from '../../model/problem';
import type { Random } from '../random';
import type { BracketTree } from '../local-search/bracket-tree';
import { PAIRS_PER_STEP, type ChanceObjective } from './chance-objective';
import { Journal } from './journal';
import { rivalriesByPlayer, type AdjacencyLists } from '../local-search/adjacency-lists';
import { Survival } from './survival';

/** A swap is given up once it is short by this many times what the later rounds usually change. */
const MARGIN = 32;
/** How many swaps that average remembers. */
const MEMORY = 256;

/**
 * The goal MAX_EXPECTED_WEIGHT. A swap changes the chances in every section above it, and each level costs four
 * times the one below while it matters less. So a swap is priced from round 1 up and given up as soon as it is
 * plainly bad, and above the horizon a player keeps the odds of going further that they had at the last reload.
 */
export class ExpectedWeight implements ChanceObjective {
  score = 0;
  readonly zeroFactors = 0;

  private readonly rivalries: readonly Rivalry[];
  private readonly byPlayer: AdjacencyLists;
  private readonly survival: Survival;
  /** Each rivalry's weight times its chance. */
  private readonly worth: Journal;
  private horizon = 0;
  /** By level: the gain of the current swap as seen from there, and the usual error of that figure. */
  private readonly gainAt: Float64Array;
  private readonly usualError: Float64Array;

  constructor(
    problem: Problem,
    private readonly tree: BracketTree,
  ) {
    this.rivalries = problem.rivalries;
    this.byPlayer = rivalriesByPlayer(problem);
    this.survival = new Survival(problem, tree);
    this.worth = new Journal(problem.rivalries.length);
    this.gainAt = new Float64Array(tree.rounds);
    this.usualError = new Float64Array(tree.rounds);
  }

  get steps(): number {
    return this.survival.pairs / PAIRS_PER_STEP;
  }

  /** The worth of the rivalry that a typical part of the score comes from. */
  scale(): number {
    if (this.score === 0) return Math.min(...this.rivalries.map(({ weight }) => weight));
    return this.worth.cells.reduce((total, worth) => total + worth * (worth / this.score), 0);
  }

  reload(horizon: number): void {
    const { survival, worth } = this;
    const { size, rounds } = this.tree;
    for (let section = size - 1; section > 1; section--) {
      survival.play(section);
      survival.keep();
    }
    // Above the horizon, the table holds the chance of getting that far once through the horizon.
    for (let cell = (horizon + 1) * size; cell < rounds * size; cell++) {
      survival.cells[cell] /= survival.cells[horizon * size + (cell % size)] || 1;
    }
    this.horizon = horizon;
    this.rivalries.forEach((rivalry, index) => (worth.cells[index] = this.worthOf(rivalry)));
    this.score = worth.cells.reduce((total, part) => total + part, 0);
  }

  pickRivalry(random: Random): Rivalry {
    return random.pick(this.rivalries);
  }

  attempt(a: number, b: number, least: number): boolean {
    const { tree, survival, gainAt, usualError } = this;
    const lowest = tree.levelOf(a);
    tree.swap(a, b);
    let gain = this.reprice(a) + this.reprice(b);
    let level = lowest;
    for (; level < this.horizon && gain + MARGIN * usualError[level] >= least; level++) {
      gainAt[level] = gain;
      const aboveA = a >> (level + 1 - lowest);
      const aboveB = b >> (level + 1 - lowest);
      survival.play(aboveA);
      if (aboveB !== aboveA) survival.play(aboveB);
      gain += this.reprice(aboveA) + (aboveB === aboveA ? 0 : this.reprice(aboveB));
    }
    if (level === this.horizon) {
      while (--level >= lowest) {
        usualError[level] += (Math.abs(gain - gainAt[level]) - usualError[level]) / MEMORY;
      }
    }
    tree.swap(a, b);
    if (gain < least) {
      survival.undo();
      this.worth.undo();
      return false;
    }
    this.score += gain;
    survival.keep();
    this.worth.keep();
    return true;
  }

  /** Brings the rivalries of a section's players up to date, and returns what they gain. */
  private reprice(section: number): number {
    const { tree, worth } = this;
    const { start, items } = this.byPlayer;
    const first = tree.startOf(section);
    const end = first + (1 << tree.levelOf(section));
    let gain = 0;
    let looked = end - first;
    for (let position = first; position < end; position++) {
      const entrant = tree.entrantAt[position];
      looked += start[entrant + 1] - start[entrant];
      for (let at = start[entrant]; at < start[entrant + 1]; at++) {
        const index = items[at];
        const now = this.worthOf(this.rivalries[index]);
        if (now === worth.cells[index]) continue;
        gain += now - worth.cells[index];
        worth.set(index, now);
      }
    }
    this.survival.pairs += 4 * looked;
    return gain;
  }

  private worthOf({ winner, loser, earliestRound, latestRound, weight }: Rivalry): number {
    const { positionOf, size } = this.tree;
    const reach = this.survival.cells;
    const round = meetingRound(positionOf[winner], positionOf[loser]);
    if (round < earliestRound || round > latestRound) return 0;
    const row = (round - 1) * size;
    const worth = weight * reach[row + winner] * reach[row + loser];
    if (round - 1 <= this.horizon) return worth;
    return worth * reach[this.horizon * size + winner] * reach[this.horizon * size + loser];
  }
}
