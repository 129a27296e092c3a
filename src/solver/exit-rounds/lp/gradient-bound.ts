/**
 * The relaxation and its cuts, solved roughly by gradient steps. It needs no HiGHS, and in a large field it has
 * nearly the whole bound before the simplex method has finished once. Its prices then give HiGHS a head start.
 */
import type { Group } from '../../../model/constraints';
import type { Hint } from '../../annealing/walk';
import type { SearchContext } from '../../search-context';
import { SparseLp, type Term } from '../../sparse-lp';
import { cutsFor } from './cuts';
import { Examiner } from './examiner';
import type { Formulation } from './formulation';
import type { Row } from './row';

const TUNING = {
  runsBetweenCuts: 5,
  /** It has finished after so many rounds in a row, of which none has closed this share of the gap. */
  idleRounds: 6,
  leastGain: 0.02,
  /** A solution this near to playing each candidate wholly or not at all is searched for, in turns of up to so many moves. */
  nearlyWhole: 0.1,
  searchMoves: 2048,
  /** How many hints a play gets that is taken whole. */
  hintsPerPlay: 10,
};

export class GradientBound {
  private readonly lp: SparseLp;
  private readonly examiner: Examiner;
  private readonly cuts: Row[] = [];
  private runs = 0;
  private idleRounds = 0;
  /** The bound at the present prices, the least so far, and what that was at the last round of cuts. */
  private bound = Infinity;
  private least = Infinity;
  private leastBefore = Infinity;

  constructor(
    readonly formulation: Formulation,
    private readonly groups: readonly Group[],
  ) {
    this.lp = new SparseLp(formulation.candidates.mean || 1);
    this.examiner = new Examiner(formulation, TUNING.nearlyWhole);
    for (const weight of formulation.weights) this.lp.addColumn(weight);
    this.addRows(formulation.rows);
  }

  get hasFinished(): boolean {
    return this.idleRounds >= TUNING.idleRounds;
  }

  /** The cuts that have a price. */
  get usefulCuts(): Row[] {
    return this.cuts.filter((_, cut) => this.lp.prices[this.formulation.rows.length + cut] > 0);
  }

  /** The candidates that the rough solution plays, each as often as it does so: in their round, and in any. */
  get hints(): Hint[] {
    const { plays, candidates } = this.formulation;
    return candidates.all.flatMap((candidate, index) =>
      plays[index].flatMap(({ column, level }) => {
        const inRound = { ...candidate, earliestRound: level + 1, latestRound: level + 1 };
        const count = Math.round(TUNING.hintsPerPlay * (this.lp.values[column] ?? 0));
        return Array.from({ length: count }, () => [inRound, candidate]).flat();
      }),
    );
  }

  /** No bracket that has this column is worth more. */
  boundWith(column: number): number {
    return this.bound + Math.min(0, this.lp.reducedGain(column));
  }

  /** Passes over about so many terms, and proves each better bound to the context. */
  async improve(work: number, context: SearchContext): Promise<void> {
    const { lp, formulation } = this;
    const until = lp.work + work;
    while (lp.work < until && !this.hasFinished && !context.hasMostValue() && !context.isSpent()) {
      this.bound = lp.improve();
      this.least = Math.min(this.least, this.bound);
      context.prove(formulation.candidates.roundDown(this.bound));
      if (++this.runs % TUNING.runsBetweenCuts === 0) await this.endRound(context);
    }
  }

  private async endRound(context: SearchContext): Promise<void> {
    const { values } = this.lp;
    let cuts = cutsFor(this.formulation, this.groups, values);
    if (cuts.length === 0) cuts = await this.examiner.search(values, TUNING.searchMoves, context);
    const value = context.best?.value ?? 0;
    const hasGained = this.leastBefore - this.least > TUNING.leastGain * (this.least - value);
    // New cuts may take some rounds to tell. Without any, there is nothing to wait for.
    if (hasGained) this.idleRounds = 0;
    else this.idleRounds += cuts.length > 0 ? 1 : TUNING.idleRounds;
    this.leastBefore = this.least;
    this.cuts.push(...cuts);
    this.addRows(cuts);
  }

  /** Each row is an equation, or has one limit. */
  private addRows(rows: readonly Row[]): void {
    for (const { columns, values, lower, upper } of rows) {
      const sign = upper === Infinity ? -1 : 1;
      const terms = columns.map((column, index): Term => [column, sign * values[index]]);
      this.lp.addRow(lower === upper ? '=' : '<=', sign > 0 ? upper : -lower, terms);
    }
  }
}
