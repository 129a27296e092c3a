/** A lot as work for a solver's thread, which speaks in outcomes and JSON text. */
import { plainBound, valueOf } from '../../model/goals';
import type { Problem } from '../../model/problem';
import { readDraw } from '../../model/reading/read-draw';
import { readProblem } from '../../model/reading/read-problem';
import type { Outcome, SolveOptions } from '../outcome';
import { disclosures } from './disclosures';
import { lotOf } from './draw-lot';
import { settleLot, type LotOptions } from './prepare-lot';
import { digestOf, readTerms, termsFile } from './terms';
import type { LotWay } from './version-1/draw';

type Preparing = Pick<LotOptions, 'sameRivalriesAs'>;

interface Drawing {
  /** As they are published. */
  readonly terms: string;
  readonly text: string;
}

export type LotTask = Preparing | Drawing;

export interface LotOutcome extends Outcome {
  /** If the task prepared the lot. */
  readonly prepared?: {
    readonly terms: string;
    readonly sha256: string;
    readonly discloses: readonly string[];
  };
  /** If it drew the lot, which is then in `slots`. */
  readonly way?: LotWay;
}

type Untimed = Omit<LotOutcome, 'solveMs'>;

const NOTHING: Untimed = { status: 'UNKNOWN', algorithm: 'AUTO' };
const CANCELLED = new Error('The lot was cancelled.');

/** A task that is cancelled gives nothing: half a lot is none, and terms that were cut short may be too loose. */
export async function runLotTask(file: unknown, task: LotTask, options: SolveOptions): Promise<LotOutcome> {
  const startedAt = performance.now();
  const problem = readProblem(file);
  const outcome = 'text' in task ? draw(problem, task, options) : await prepare(problem, task, options);
  return { ...outcome, solveMs: performance.now() - startedAt };
}

async function prepare(problem: Problem, task: Preparing, options: SolveOptions): Promise<Untimed> {
  // The brackets that the solver finds on its way are no lots, and must not be shown or kept as if they were.
  const onProgress: SolveOptions['onProgress'] = ({ phase, elapsedMs }) =>
    options.onProgress?.({ phase, elapsedMs, bound: plainBound(problem) });
  const { terms, ...settled } = await settleLot(problem, { ...options, ...task, onProgress });
  if (!terms) return settled;
  if (options.isCancelled?.()) return NOTHING;
  return {
    ...settled,
    prepared: { terms: termsFile(terms.written), sha256: digestOf(terms), discloses: disclosures(terms) },
  };
}

function draw(problem: Problem, { terms, text }: Drawing, { isCancelled }: SolveOptions): Untimed {
  try {
    const { slots, way } = lotOf(readTerms(JSON.parse(terms)), text, () => {
      if (isCancelled?.()) throw CANCELLED;
    });
    const value = valueOf(problem, readDraw(problem, slots));
    return { status: 'FEASIBLE', algorithm: 'AUTO', slots, value, bound: plainBound(problem), way };
  } catch (error) {
    if (error === CANCELLED) return NOTHING;
    throw error;
  }
}
