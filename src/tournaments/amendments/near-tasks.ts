/** The work before and after a solve near a draw. It runs on a thread if it is large, and what may be large is JSON text. */
import { v7 as newId } from 'uuid';
import { readProblem } from '../../model/reading/read-problem';
import type { AlgorithmName } from '../../solver/algorithm';
import { assertCovers } from '../../solver/algorithms';
import type { Conflict } from '../../solver/outcome';
import type { Setup } from '../setup/setup';
import { snapshotOf, type DrawSnapshot, type Snapshot } from '../snapshot';
import { parseOpen } from './draft';
import { conflictOf, planNear, proposalOf, valueAndBound, type NearPlan, type Solved } from './near';

/** A job's snapshot. The solver is given `near.remaining.file`, and not `problem`. */
export type NearSnapshot = Snapshot & DrawSnapshot & { readonly near: Omit<NearPlan, 'snapshot'> };

export interface Proposal {
  readonly snapshotJson: string;
  readonly value: number;
  readonly bound: number;
  readonly hasThirdPlaceMatch: boolean;
  readonly entrantsJson: string;
  readonly matchesJson: string;
}

/** Throws an InputError unless the tournament fits the draw, and the algorithm covers what is left of it. */
export function snapshotNear(
  snapshotJson: string,
  rowJson: string,
  setupJson: string,
  { algorithm, redraw }: { readonly algorithm: AlgorithmName; readonly redraw: boolean },
): string {
  const now = snapshotOf(JSON.parse(setupJson) as Setup);
  const { snapshot, row, remaining } = planNear(parseOpen(snapshotJson, rowJson), now, redraw);
  assertCovers(algorithm, readProblem(remaining.file));
  const near = { row: { ...row, amendments: [] }, remaining };
  return JSON.stringify({ ...now, ...snapshot, near } satisfies NearSnapshot);
}

function parsePlan(jobSnapshotJson: string): NearPlan {
  const { near, ...snapshot } = JSON.parse(jobSnapshotJson) as NearSnapshot;
  return { ...near, snapshot };
}

export function propose(jobSnapshotJson: string, solved: Solved): Proposal {
  const proposal = proposalOf(parsePlan(jobSnapshotJson), solved.slots!);
  const { snapshot, row, saved } = proposal;
  const anew = (rows: readonly object[]): string =>
    JSON.stringify(rows.map((each) => ({ ...each, id: newId() })));
  return {
    snapshotJson: JSON.stringify(snapshot),
    ...valueAndBound(proposal, solved),
    hasThirdPlaceMatch: saved.draw.thirdPlace,
    entrantsJson: anew(row.entrants),
    matchesJson: anew(row.matches),
  };
}

export const restateConflict = (jobSnapshotJson: string, conflict: Conflict): Conflict =>
  conflictOf(parsePlan(jobSnapshotJson), conflict);
