import { InputError } from '../model/input-error';
import type { ProblemFile } from '../model/problem-file';
import { readProblem } from '../model/reading/read-problem';
import type { Frame } from '../model/reading/roster';
import { checkSetup } from './setup/check-setup';
import { fingerprint } from './setup/fingerprint';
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

export interface AmendedFrame extends Frame {
  /** As in a live draw. */
  readonly redrawnAfter: number;
  readonly givenMatches: readonly number[];
}

/** What a bracket reads of its snapshot. An amendment that changes the players or the rules adds a frame. */
export interface DrawSnapshot extends Pick<Snapshot, 'problem' | 'playerIds' | 'rivalryIds'> {
  readonly frame?: AmendedFrame | null;
}

/** That of a tournament with just these players and rules; or one that no tournament has, if none could be so. */
export function fingerprintOf({ problem: file, playerIds }: DrawSnapshot): string {
  try {
    const problem = readProblem(file);
    const players = problem.players.map(({ rating }, rank) => ({
      id: playerIds[rank],
      rating: rating ?? null,
    }));
    return fingerprint(players, problem);
  } catch (error) {
    if (error instanceof InputError) return 'amended';
    throw error;
  }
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
