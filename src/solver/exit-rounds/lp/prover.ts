import type { Group } from '../../../model/constraints';
import type { Problem } from '../../../model/problem';
import type { Hint } from '../../annealing/walk';
import { has } from '../../bit-set';
import { Lines } from '../../lines/lines';
import { withSeedsOnLines } from '../../lines/seeds-on-lines';
import type { SearchContext } from '../../search-context';
import type { CandidateRivalries } from '../candidate-rivalries';
import type { Field } from '../field';
import { BranchAndCut } from './branch-and-cut';
import { Formulation } from './formulation';
import { GradientBound } from './gradient-bound';
import { HighsFailure, loadHighs } from './linear-programme';
import { Sum, type Row } from './row';

const TUNING = {
  /** The LP's units of work that take about as long as one move of a search. */
  workPerMove: 16,
  /** The terms of gradient steps that do. */
  termsPerMove: 200,
  /** About as long as it takes to load HiGHS, and after that to set up a small LP. */
  movesToLoad: 16_384,
  movesToOpen: 1024,
  /** Past these, one relaxation takes longer than most time limits, and hundreds of megabytes. */
  mostPlayers: 1024,
  mostColumns: 160_000,
};

/**
 * The length of turn from which the LP is worth starting. Its first relaxation takes about as many pivots as it has
 * rows and is of no use until it is finished, so the searches have about as long first.
 */
export function movesBeforeLp(
  { playerCount, rounds }: Field,
  candidateCount: number,
  { solve }: SearchContext,
): number {
  const isTooLarge =
    playerCount > TUNING.mostPlayers || (2 * playerCount + candidateCount) * rounds > TUNING.mostColumns;
  return isTooLarge
    ? Infinity
    : Math.max(
        solve.hasLoadedLp ? TUNING.movesToOpen : TUNING.movesToLoad,
        (playerCount * rounds) ** 2 / TUNING.workPerMove,
      );
}

/**
 * Branch and cut on these candidates. It starts with as few types as the lines need. If groups then keep it from
 * settling a solution, it starts again with a type for each of their sections, which is exact and much larger.
 * Where HiGHS fails or the LP is too large, it proves nothing, and leaves the work to the searches.
 */
export class Prover {
  private search: BranchAndCut | undefined;
  private stage: 'new' | 'by lines' | 'by sections' | 'given up' = 'new';
  private readonly problem: Problem;
  /** A group that only keeps its members from meeting in round 1 is kept by who may beat whom. */
  private readonly groups: readonly Group[];
  /** Null if the LP is too large. */
  private rough: GradientBound | null | undefined;

  constructor(private readonly candidates: CandidateRivalries) {
    this.problem = withSeedsOnLines(candidates.field.problem);
    this.groups = this.problem.groups.filter(({ untilRound }) => untilRound > 2);
  }

  /** Whether each whole solution is a bracket. */
  get knowsEveryRule(): boolean {
    return this.groups.length === 0;
  }

  get hints(): Hint[] {
    return this.rough?.hints ?? [];
  }

  /** Lowers the bound without HiGHS, for as long as so many moves take. True once that has no more to give. */
  async estimate(moves: number, context: SearchContext): Promise<boolean> {
    if (this.rough === undefined) {
      const formulation = this.formulate([]);
      this.rough = formulation ? new GradientBound(formulation, this.groups) : null;
    }
    await this.rough?.improve(moves * TUNING.termsPerMove, context);
    return this.rough?.hasFinished ?? true;
  }

  /** Works for as long as so many moves of a search take. True once nothing is better than `context.best`, if any. */
  async run(moves: number, context: SearchContext): Promise<boolean> {
    try {
      if (this.stage === 'new') await this.open('by lines', context);
      context.solve.hasLoadedLp = true;
      const progress = await this.search?.run(moves * TUNING.workPerMove, context);
      if (progress !== 'stuck' || this.stage !== 'by lines') return progress === 'settled';
      await this.open('by sections', context);
      return await this.run(moves, context);
    } catch (error) {
      if (!(error instanceof HighsFailure)) throw error;
      // Its memory may be in any state, so the model is not disposed of: it goes with the module.
      this.search = undefined;
      this.stage = 'given up';
      return false;
    }
  }

  dispose(): void {
    this.search?.dispose();
  }

  /** Keeps the search that it has if the new one would be too large. */
  async open(stage: 'by lines' | 'by sections', context: SearchContext): Promise<void> {
    const { problem, groups } = this;
    this.stage = stage;
    const isExact = stage === 'by sections';
    if (isExact && groups.length === 0) return;
    const rough = isExact ? undefined : this.rough;
    const formulation = rough?.formulation ?? this.formulate(isExact ? finestSections(problem, groups) : []);
    if (!formulation) return;
    const rows = isExact ? groups.flatMap((group) => groupRows(formulation, group)) : [];
    const search = new BranchAndCut(await loadHighs(), formulation, groups, rows);
    this.dispose();
    this.search = search;
    if (rough) search.startFrom(rough, context);
  }

  /** `marks` are sets of slots that are to have types of their own. */
  private formulate(marks: readonly number[][]): Formulation | undefined {
    const lines = new Lines(this.problem, marks);
    const isTooLarge = countColumns(this.candidates, lines) > TUNING.mostColumns;
    return isTooLarge ? undefined : new Formulation(this.candidates, lines);
  }
}

/** The slots of each section at the lowest level that a group is about. */
function finestSections({ size }: Problem, groups: readonly Group[]): number[][] {
  const width = 1 << groups.reduce((least, { untilRound }) => Math.min(least, untilRound - 1), Infinity);
  return Array.from({ length: size / width }, (_, section) =>
    Array.from({ length: width }, (_, offset) => section * width + offset),
  );
}

/** No section of the group's level holds two of its members. Each type of line must lie in one such section. */
function groupRows(formulation: Formulation, { members, untilRound }: Group): Row[] {
  const { all } = formulation.lines.types;
  const level = untilRound - 1;
  return all[level].map(({ starts: [start] }) => {
    const lineTypes = all[0].filter(({ starts }) => starts[0] >> level === start >> level);
    return members
      .reduce((sum, member) => formulation.standsOn(member, lineTypes, sum), new Sum())
      .between(-Infinity, 1);
  });
}

/** About the most that the formulation can have: a win and a loss for each player and type that they have a line in. */
function countColumns({ field, lostBy }: CandidateRivalries, { types, rooms }: Lines): number {
  let count = 0;
  for (const { level, starts } of types.all.flat()) {
    for (let player = 0; player < field.playerCount; player++) {
      if (has(rooms[player].sections(level), starts[0] >> level)) count += 2 + lostBy[player].length;
    }
  }
  return count;
}
