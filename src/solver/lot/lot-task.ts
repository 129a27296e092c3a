/** A lot as work for a solver's thread, which speaks in outcomes and JSON text. */
import { plainBound, valueOf } from '../../model/goals';
import { readDraw } from '../../model/reading/read-draw';
import { readProblem } from '../../model/reading/read-problem';
import type { Outcome, SolveOptions } from '../outcome';
import { disclosures } from './disclosures';
import { lotOf } from './draw-lot';
import { settleLot, type LotOptions, type Settled } from './prepare-lot';
import { readTerms, sha256, termsFile } from './terms';
import type { LotWay } from './version-1/draw';

/** Prepares a lot unless it has `terms`, and draws it if it has `text`. */
export interface LotTask extends Pick<LotOptions, 'sameRivalriesAs'> {
  /** As they are published. */
  readonly terms?: string;
  readonly text?: string;
}

export interface LotOutcome extends Outcome {
  /** If the task prepared the lot. */
  readonly prepared?: {
    readonly terms: string;
    readonly sha256: string;
    readonly discloses: readonly string[];
    /** Whether it is proven that no bracket misses the preferences less. */
    readonly missesLeast: boolean;
  };
  /** If it drew the lot, which is then in `slots`. */
  readonly drawn?: { readonly text: string; readonly way: LotWay };
}

const CANCELLED = new Error('The lot was cancelled.');

/** A task that is cancelled gives nothing: half a lot is none, and terms that were cut short may be too loose. */
export async function runLotTask(file: unknown, task: LotTask, options: SolveOptions): Promise<LotOutcome> {
  const startedAt = performance.now();
  const stopIfCancelled = (): void => {
    if (options.isCancelled?.()) throw CANCELLED;
  };
  let outcome: Omit<LotOutcome, 'solveMs'> = { status: 'UNKNOWN', algorithm: 'AUTO' };
  try {
    outcome = await prepareAndDraw(file, task, options, stopIfCancelled);
  } catch (error) {
    if (error !== CANCELLED) throw error;
  }
  return { ...outcome, solveMs: performance.now() - startedAt };
}

async function prepareAndDraw(
  file: unknown,
  { sameRivalriesAs, terms: given, text }: LotTask,
  options: SolveOptions,
  stopIfCancelled: () => void,
): Promise<Omit<LotOutcome, 'solveMs'>> {
  const problem = readProblem(file);
  // The brackets that the solver finds on its way are no lots, and must not be shown or kept as if they were.
  const onProgress: SolveOptions['onProgress'] = ({ phase, elapsedMs }) =>
    options.onProgress?.({ phase, elapsedMs, bound: plainBound(problem) });
  const { terms, ...settled }: Settled =
    given === undefined
      ? await settleLot(problem, { ...options, sameRivalriesAs, onProgress })
      : { status: 'FEASIBLE', algorithm: 'AUTO', terms: readTerms(JSON.parse(given)) };
  if (!terms) return settled;
  stopIfCancelled();

  const published = termsFile(terms);
  const missesLeast = settled.status === 'OPTIMAL';
  const prepared = {
    terms: published,
    sha256: sha256(published),
    discloses: disclosures(terms),
    missesLeast,
  };
  const outcome = given === undefined ? { ...settled, prepared } : settled;
  if (text === undefined) return outcome;

  const { slots, way } = lotOf(terms, text, stopIfCancelled);
  const value = valueOf(problem, readDraw(problem, slots));
  return { ...outcome, status: 'FEASIBLE', slots, value, bound: plainBound(problem), drawn: { text, way } };
}
