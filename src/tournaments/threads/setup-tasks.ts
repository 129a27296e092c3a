/** Work on a setup that grows with it, and so runs on a thread if it is large. What may be large is JSON text. */
import type { ProblemFile } from '../../model/problem-file';
import { readDraw } from '../../model/reading/read-draw';
import { readProblem } from '../../model/reading/read-problem';
import { plainBound, valueOf } from '../../model/goals';
import type { AlgorithmName } from '../../solver/algorithm';
import { assertCovers } from '../../solver/algorithms';
import { EDITS, type EditName } from '../editing/edits';
import { checkSetup } from '../setup/check-setup';
import { differenceOf, type Difference } from '../setup/difference';
import { fingerprint } from '../setup/fingerprint';
import { fromProblemFile } from '../setup/from-problem-file';
import { predictionsOf } from '../setup/predictions-of';
import { readGivenProblem } from '../setup/read-given-problem';
import type { Setup } from '../setup/setup';
import { toProblemFile } from '../setup/to-problem-file';
import { snapshotOf } from '../snapshot';

const parse = (setupJson: string): Setup => JSON.parse(setupJson) as Setup;

/** The setup may be only the part that the edit reads, so its digest says no more than whether the whole one's holds. */
export function applyEdit(
  setupJson: string,
  name: EditName,
  inputJson: string,
): { difference: Difference | undefined; result: unknown } {
  const before = parse(setupJson);
  const draft = EDITS[name].apply(before, JSON.parse(inputJson) as never);
  const after = checkSetup(draft);
  const isDigestKept = before.fingerprint && after.fingerprint === checkSetup({ setup: before }).fingerprint;
  const stored = {
    ...after,
    version: before.version + 1,
    fingerprint: isDigestKept ? before.fingerprint : '',
  };
  return { difference: differenceOf(before, stored), result: draft.result };
}

/** What fills an empty setup from a caller's problem file. */
export function fillSetup(empty: Setup, problemJson: string): Difference | undefined {
  const file = JSON.parse(problemJson) as ProblemFile;
  const problem = readGivenProblem('problem', file);
  const setup = fromProblemFile(empty, file);
  return differenceOf(empty, { ...setup, fingerprint: fingerprint(setup.players, problem) });
}

export const digestSetup = (setupJson: string): string => checkSetup({ setup: parse(setupJson) }).fingerprint;

export const countPredictedUpsets = (setupJson: string): number =>
  predictionsOf(parse(setupJson)).countUpsets();

export const writeProblem = (setupJson: string): string => JSON.stringify(toProblemFile(parse(setupJson)));

/** The snapshot for a solve. Throws an InputError unless the algorithm covers it. */
export function snapshotToSolve(setupJson: string, algorithm: AlgorithmName): string {
  const snapshot = snapshotOf(parse(setupJson));
  assertCovers(algorithm, readProblem(snapshot.problem));
  return JSON.stringify(snapshot);
}

export interface ScoredDraw {
  readonly snapshot: string;
  readonly slots: readonly (string | null)[];
  readonly value: number;
  readonly bound: number;
}

/** Checks and scores a draw that was made elsewhere, and spells its names as the snapshot does. */
export function scoreOutsideDraw(setupJson: string, names: readonly (string | null)[]): ScoredDraw {
  const snapshot = snapshotOf(parse(setupJson));
  const problem = readProblem(snapshot.problem);
  const slots = readDraw(problem, names);
  return {
    snapshot: JSON.stringify(snapshot),
    slots: slots.map((rank) => (rank === null ? null : problem.players[rank].name)),
    value: valueOf(problem, slots),
    bound: plainBound(problem),
  };
}
