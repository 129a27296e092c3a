import type { ProblemFile } from '../model/problem-file';
import { checkSetup } from './setup/check-setup';
import type { Setup } from './setup/setup';
import { toProblemFile } from './setup/to-problem-file';

/** A tournament as it stood at one moment. Jobs and brackets store this as JSON, so its fields may only be added to. */
export interface Snapshot {
  readonly problem: ProblemFile;
  /** In the order of the problem's players. */
  readonly playerIds: readonly string[];
  /** In the order of the problem's rivalries. */
  readonly rivalryIds: readonly string[];
  readonly fingerprint: string;
  readonly version: number;
}

/** The setup must be whole. It may still have fewer than two players. */
export function snapshotOf(setup: Setup): Snapshot {
  return {
    problem: toProblemFile(setup),
    playerIds: setup.players.map(({ id }) => id),
    rivalryIds: setup.rivalries.map(({ id }) => id),
    fingerprint: setup.fingerprint || checkSetup({ setup }).fingerprint,
    version: setup.version,
  };
}
