import type { Slots } from '../../model/bracket';
import { brokenRules } from '../../model/broken-rules';
import { compareMisses, missesOf } from '../../model/misses';
import { isPlayed, playOut } from '../../model/play-out';
import { demanding, demandsOf, type Problem } from '../../model/problem';
import { readDraw } from '../../model/reading/read-draw';
import { readProblem } from '../../model/reading/read-problem';
import { checkOptions } from '../options';
import type { Conflict, Outcome, SolveOptions, SolveStatus } from '../outcome';
import { solveProblem } from '../solve';
import { digestOf, writeTerms, type LotTerms, type Terms } from './terms';

export interface LotOptions extends SolveOptions {
  /** A draw, such as the `slots` of a solve. The rivalries that it plays are required of the lot too. */
  readonly sameRivalriesAs?: readonly (string | null)[];
}

export interface PreparedLot {
  /** `FEASIBLE`: there are terms, but no proof that no bracket misses the preferences less. */
  readonly status: SolveStatus;
  readonly terms?: LotTerms;
  /** That of the terms, to be announced before the text is known. */
  readonly sha256?: string;
  readonly conflict?: Conflict;
}

/** The outcome of the solve that settled the rules, and the terms if it found a bracket. */
export interface Settled extends Pick<Outcome, 'status' | 'conflict' | 'algorithm'> {
  readonly terms?: Terms;
}

/** Settles what a lot must keep, and writes its terms. Like `solve`, it holds its thread and rejects bad input. */
export async function prepareLot(file: unknown, options: LotOptions = {}): Promise<PreparedLot> {
  const { status, conflict, terms } = await settleLot(readProblem(file), options);
  return {
    status,
    ...(conflict && { conflict }),
    ...(terms && { terms: terms.written, sha256: digestOf(terms) }),
  };
}

export async function settleLot(given: Problem, options: LotOptions): Promise<Settled> {
  checkOptions(options);
  const model = options.sameRivalriesAs && readDraw(given, options.sameRivalriesAs);
  const problem = model ? requiringThoseOf(given, model) : given;
  const known = model && brokenRules(problem, model).length === 0 ? model : undefined;
  if (known && missesOf(problem, known).every((count) => count === 0)) {
    return { status: 'OPTIMAL', algorithm: 'AUTO', terms: writeTerms(problem, known) };
  }

  const outcome = await solveProblem(demanding(problem, demandsOf(problem)), { ...options, balance: false });
  const { status, algorithm } = outcome;
  const solved = outcome.slots && readDraw(problem, outcome.slots);
  const [least] = [solved, known]
    .filter((slots) => slots !== undefined)
    .sort((a, b) => compareMisses(missesOf(problem, a), missesOf(problem, b)));
  if (least) return { status: solved ? status : 'FEASIBLE', algorithm, terms: writeTerms(problem, least) };
  return { status, algorithm, conflict: outcome.conflict && inOwnIndexes(problem, outcome.conflict) };
}

function requiringThoseOf(problem: Problem, slots: Slots): Problem {
  const played = playOut(problem, slots);
  const rivalries = problem.rivalries.map((rivalry) =>
    isPlayed(rivalry, played) ? { ...rivalry, required: true } : rivalry,
  );
  return { ...problem, rivalries };
}

/** The solver saw only the required rivalries. */
function inOwnIndexes({ rivalries }: Problem, conflict: Conflict): Conflict {
  const indexes = [...rivalries.keys()].filter((index) => rivalries[index].required);
  return { ...conflict, rivalries: conflict.rivalries.map((demand) => indexes[demand]) };
}
