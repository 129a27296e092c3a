/**
 * Branch and cut. Each node solves the relaxation, adds the cuts that it violates, and splits on a question that it
 * leaves open. The search dives, and after a dive takes up the open node with the highest bound, which is the bound
 * on the whole problem. It can be paused between any two relaxations.
 */
import type { Highs } from 'highs';
import type { Group } from '../../../model/constraints';
import type { SearchContext } from '../../search-context';
import type { CandidateRivalries } from '../candidate-rivalries';
import { Branching, type Branch } from './branching';
import { cutsFor } from './cuts';
import { Examiner } from './examiner';
import type { Formulation } from './formulation';
import type { GradientBound } from './gradient-bound';
import { LinearProgramme, type Optimum } from './linear-programme';
import type { Row } from './row';

const TUNING = {
  /** How often a fractional solution is cut before it is split: at the root, and elsewhere. */
  rootCutRounds: 40,
  cutRounds: 2,
  splitsBetweenCleanUps: 16,
  /** A cut that has had no price for this many solves is forgotten. It is found again if it is needed. */
  idleSolves: 40,
  /** The longest turn of a search for a solution's candidates, at first. It doubles while a whole one stays open. */
  searchMoves: 2048,
  /** All that the preference for strong winners can take off a bracket, in grains of weight. */
  tieBreak: 0.1,
  /** HiGHS's tolerances are absolute, and this is what the heaviest candidate is worth to it. */
  heaviestGain: 1000,
};

interface Node {
  readonly parent?: Node;
  /** The columns that are 0 here, besides those of its ancestors. */
  readonly ruledOut: number[];
  bound: number;
  cutRounds: number;
  /** The answer that made it, until its effect has been measured. */
  branch?: Branch;
}

/** `settled`: nothing is better than the context's best, if it has one. `stuck`: a whole solution stays in doubt. */
export type Progress = 'settled' | 'paused' | 'stuck';

export class BranchAndCut {
  private readonly candidates: CandidateRivalries;
  private readonly relaxation: LinearProgramme;
  private readonly branching: Branching;
  private readonly examiner: Examiner;
  private readonly firstCut: number;
  /** The weight that one of the LP's units stands for, and the most that its objective is under a bracket's value. */
  private readonly unit: number;
  private readonly shortfall: number;
  private open: Node[] = [];
  private current: Node | undefined = { ruledOut: [], bound: Infinity, cutRounds: TUNING.rootCutRounds };
  private splits = 0;
  private searchMoves = TUNING.searchMoves;

  /** `groups` are those that the formulation's lines do not keep by themselves, and `rows` any more that hold. */
  constructor(
    highs: Highs,
    private readonly formulation: Formulation,
    private readonly groups: readonly Group[],
    rows: readonly Row[] = [],
  ) {
    const { candidates, weights, through } = formulation;
    const { playerCount, size } = candidates.field;
    this.candidates = candidates;
    this.unit = (candidates.heaviest || 1) / TUNING.heaviestGain;
    // Most wins are worth nothing either way. Left to choose, the LP would try one weak winner after another.
    this.shortfall = TUNING.tieBreak * candidates.grain;
    const gains = Float64Array.from(weights, (weight) => weight / this.unit);
    through.forEach((levels, player) => {
      for (const column of levels.flat()) {
        gains[column] = -((this.shortfall / this.unit / size) * player) / playerCount;
      }
    });
    this.relaxation = new LinearProgramme(highs, gains);
    this.relaxation.addRows([...formulation.rows, ...rows]);
    this.firstCut = this.relaxation.rowCount;
    this.branching = new Branching(formulation);
    this.examiner = new Examiner(formulation);
  }

  /** Before the first run: takes over the cuts of a rough solution, and rules out the columns that it shows to be too dear. */
  startFrom(rough: GradientBound, context: SearchContext): void {
    this.addCuts(rough.usefulCuts);
    for (const column of this.formulation.weights.keys()) {
      if (!this.isPromising(rough.boundWith(column), context)) this.current!.ruledOut.push(column);
    }
  }

  async run(work: number, context: SearchContext): Promise<Progress> {
    const workLimit = this.relaxation.work + work;
    for (;;) {
      this.current ??= this.takeBest(context);
      const node = this.current;
      if (!node) return 'settled';
      if (!this.isPromising(node.bound, context)) {
        this.current = undefined;
        continue;
      }
      this.proveBound(node, context);
      const upper = this.upperBoundsOf(node);
      this.relaxation.setUpperBounds(upper);
      const optimum = this.relaxation.maximise(workLimit, context);
      if (optimum === 'infeasible') {
        this.current = undefined;
      } else if ('values' in optimum) {
        if (!(await this.workOn(node, optimum, upper, context))) return 'stuck';
      } else {
        node.bound = Math.min(node.bound, this.inWeight(optimum.bound));
        this.proveBound(node, context);
        return 'paused';
      }
    }
  }

  dispose(): void {
    this.relaxation.dispose();
  }

  /** What has been closed is worth no more than the best bracket. */
  private proveBound(current: Node, context: SearchContext): void {
    const highest = this.open.reduce((most, { bound }) => Math.max(most, bound), current.bound);
    context.prove(Math.max(this.candidates.roundDown(highest), context.best?.value ?? 0));
  }

  /** Closes the node, cuts its solution off, or splits it. False if it can do none of these. */
  private async workOn(
    node: Node,
    optimum: Optimum,
    upper: Uint8Array,
    context: SearchContext,
  ): Promise<boolean> {
    const { formulation, examiner } = this;
    const { values } = optimum;
    this.tighten(node, optimum);
    if (!this.isPromising(node.bound, context)) return true;
    const branches = this.branching.choose(values);
    // A fractional solution is cut a few times before it is split. A whole one is cut until it is a bracket.
    const mayCut = node.cutRounds-- > 0 || !branches;
    if (mayCut && this.addCuts(cutsFor(formulation, this.groups, values))) return true;

    const whole = branches ? undefined : examiner.offerWhole(values, context);
    // Only rounding errors can leave a node's bound above its own best bracket, and then nothing is claimed.
    if (whole?.isOffered) return !this.isPromising(node.bound, context);
    if (this.candidates.field.hasSections) {
      if (this.addCuts(await examiner.search(values, this.searchMoves, context, whole?.slots))) return true;
      if (!this.isPromising(node.bound, context)) return true;
    }
    if (!branches) {
      this.searchMoves *= 2;
      return false;
    }
    this.ruleOutByReducedGains(node, optimum, upper, context);
    this.split(node, branches);
    return true;
  }

  private addCuts(cuts: readonly Row[]): boolean {
    this.relaxation.addRows(cuts);
    return cuts.length > 0;
  }

  private tighten(node: Node, optimum: Optimum): void {
    const bound = Math.min(node.bound, this.inWeight(optimum.bound));
    if (node.branch) this.branching.record(node.branch, node.bound - bound);
    node.branch = undefined;
    node.bound = bound;
  }

  private inWeight(bound: number): number {
    return bound * this.unit + this.shortfall;
  }

  /** A column stays at 0 if raising it would cost more than the node has to spare. */
  private ruleOutByReducedGains(
    node: Node,
    optimum: Optimum,
    upper: Uint8Array,
    context: SearchContext,
  ): void {
    optimum.reducedGains.forEach((gain, column) => {
      if (gain >= 0 || upper[column] === 0) return;
      if (!this.isPromising(this.inWeight(optimum.bound + gain), context)) node.ruledOut.push(column);
    });
  }

  /** Dives into the first branch, and leaves the other open. */
  private split(node: Node, branches: readonly Branch[]): void {
    const [near, far] = branches.map((branch): Node => ({
      parent: node,
      ruledOut: [...branch.ruledOut],
      bound: node.bound,
      cutRounds: TUNING.cutRounds,
      branch,
    }));
    this.current = near;
    this.open.push(far);
    if (this.splits++ % TUNING.splitsBetweenCleanUps === 0) {
      this.relaxation.dropIdleRows(this.firstCut, TUNING.idleSolves);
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

  private upperBoundsOf(node: Node): Uint8Array {
    const upper = new Uint8Array(this.formulation.weights.length).fill(1);
    for (let ancestor: Node | undefined = node; ancestor; ancestor = ancestor.parent) {
      for (const column of ancestor.ruledOut) upper[column] = 0;
    }
    return upper;
  }
}
