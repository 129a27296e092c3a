/**
 * Branch and cut. Each node solves the relaxation, adds the cuts that it violates, and splits on a
 * fractional column. The search dives, and after a dive takes up the open node with the highest bound, which is
 * the bound on the whole problem. It can be paused between any two relaxations.
 */
import type { Highs } from 'highs';
import type { SearchContext } from '../../search-context';
import type { CandidateRivalries } from '../candidate-rivalries';
import { Formulation } from './formulation';
import { hallCuts } from './hall-cuts';
import { LinearProgramme, type Box, type Optimum, type Row } from './linear-programme';
import { PseudoCosts, type Split } from './pseudo-costs';
import { runCuts } from './run-cuts';

/** Looks at a whole solution: offers its bracket and returns no cuts, or cuts it off, or cannot tell yet. */
export type Examiner = (formulation: Formulation, values: Float64Array) => Promise<Row[] | 'open'>;

interface Node {
  readonly parent?: Node;
  /** A column that is fixed at 1, or the complement of one that is fixed at 0. */
  readonly fixed: number[];
  bound: number;
  cutRounds: number;
  /** The split that made it, until its effect has been measured. */
  split?: Split;
}

const ROOT_CUT_ROUNDS = 40;
const CUT_ROUNDS = 2;
const SPLITS_BETWEEN_CLEAN_UPS = 16;
/** A cut that has had no price for this many solves is forgotten. It is found again if it is needed. */
const IDLE_SOLVES = 40;

export class BranchAndCut {
  private readonly formulation: Formulation;
  private readonly relaxation: LinearProgramme;
  private readonly pseudoCosts: PseudoCosts;
  private readonly firstCut: number;
  private open: Node[] = [];
  private current: Node | undefined = { fixed: [], bound: Infinity, cutRounds: ROOT_CUT_ROUNDS };
  private splits = 0;

  constructor(
    highs: Highs,
    private readonly candidates: CandidateRivalries,
    private readonly examine: Examiner,
  ) {
    this.formulation = new Formulation(candidates);
    this.relaxation = new LinearProgramme(highs, this.formulation.gains);
    this.relaxation.addRows(this.formulation.rows());
    this.firstCut = this.relaxation.rowCount;
    this.pseudoCosts = new PseudoCosts(this.formulation);
  }

  /** True once nothing can be better than `context.best`; if that is empty, nothing is possible at all. */
  async run(work: number, context: SearchContext): Promise<boolean> {
    const workLimit = this.relaxation.work + work;
    for (;;) {
      const node = (this.current ??= this.takeBest(context));
      if (!node) return true;
      if (!this.isPromising(node.bound, context)) {
        this.current = undefined;
        continue;
      }
      const highest = this.open.reduce((most, { bound }) => Math.max(most, bound), node.bound);
      context.prove(this.candidates.roundDown(highest));
      const box = this.boxOf(node);
      this.relaxation.setBounds(box);
      const optimum = this.relaxation.maximise(workLimit, context);
      if (optimum === 'unfinished') return false;
      if (optimum === 'infeasible') this.current = undefined;
      else {
        this.tighten(node, optimum);
        if (!this.isPromising(node.bound, context)) continue;
        const fractional = this.pseudoCosts.choose(optimum.values);
        const cuts = await this.findCuts(node, optimum.values, fractional < 0);
        if (cuts === 'open') return false;
        this.relaxation.addRows(cuts);
        if (cuts.length > 0 || !this.isPromising(node.bound, context)) continue;
        this.fixByReducedGains(node, optimum, box, context);
        // A whole solution is left unsettled only by rounding errors, and then any open column will do.
        this.split(node, fractional >= 0 ? fractional : lastOpenColumn(box), optimum.values);
      }
    }
  }

  dispose(): void {
    this.relaxation.dispose();
  }

  private tighten(node: Node, optimum: Optimum): void {
    const bound = Math.min(node.bound, optimum.bound * this.candidates.heaviest);
    if (node.split) this.pseudoCosts.record(node.split, node.bound - bound);
    node.split = undefined;
    node.bound = bound;
  }

  /** A fractional solution is cut a few times before it is split. A whole one is cut until it is a bracket. */
  private async findCuts(node: Node, values: Float64Array, isWhole: boolean): Promise<Row[] | 'open'> {
    const { formulation } = this;
    if (node.cutRounds-- <= 0 && !isWhole) return [];
    const cuts = [...hallCuts(formulation, values), ...runCuts(formulation, values)];
    return cuts.length === 0 && isWhole ? this.examine(formulation, values) : cuts;
  }

  /** A column stays where it is if moving it would cost more than the node has to spare. */
  private fixByReducedGains(
    node: Node,
    optimum: Optimum,
    { lower, upper }: Box,
    context: SearchContext,
  ): void {
    optimum.reducedGains.forEach((gain, column) => {
      const boundIfMoved = (optimum.bound - Math.abs(gain)) * this.candidates.heaviest;
      if (lower[column] === upper[column] || this.isPromising(boundIfMoved, context)) return;
      node.fixed.push(gain > 0 ? column : ~column);
      lower[column] = upper[column] = gain > 0 ? 1 : 0;
    });
  }

  /** Dives into the half that is nearer to the solution, and leaves the other open. */
  private split(node: Node, column: number, values: Float64Array): void {
    this.current = undefined;
    if (column < 0) return;
    const half = (isUp: boolean): Node => ({
      parent: node,
      fixed: [isUp ? column : ~column],
      bound: node.bound,
      cutRounds: CUT_ROUNDS,
      split: { column, isUp, distance: isUp ? 1 - values[column] : values[column] },
    });
    this.current = half(values[column] >= 0.5);
    this.open.push(half(values[column] < 0.5));
    if (this.splits++ % SPLITS_BETWEEN_CLEAN_UPS === 0) {
      this.relaxation.dropIdleRows(this.firstCut, IDLE_SOLVES);
    }
  }

  private isPromising(bound: number, { best }: SearchContext): boolean {
    return !best || this.candidates.couldBeat(bound, best.value);
  }

  private takeBest(context: SearchContext): Node | undefined {
    this.open = this.open.filter(({ bound }) => this.isPromising(bound, context));
    const best = this.open.reduce(
      (found, { bound }, index) => (bound >= this.open[found].bound ? index : found),
      0,
    );
    return this.open.splice(best, 1)[0];
  }

  private boxOf(node: Node): Box {
    const [lower, upper] = [this.formulation.lower.slice(), this.formulation.upper.slice()];
    for (let ancestor: Node | undefined = node; ancestor; ancestor = ancestor.parent) {
      for (const entry of ancestor.fixed) {
        if (entry >= 0) lower[entry] = 1;
        else upper[~entry] = 0;
      }
    }
    return { lower, upper };
  }
}

const lastOpenColumn = ({ lower, upper }: Box): number =>
  lower.findLastIndex((least, column) => least !== upper[column]);
