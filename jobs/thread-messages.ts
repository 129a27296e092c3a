import type { Fault, InputErrorCode } from '../src/model/input-error';
import type { LotTask } from '../src/solver/lot/lot-task';
import type { Outcome, Progress, SolveOptions } from '../src/solver/outcome';
import type { NearSnapshot } from '../src/tournaments/amendments/near-tasks';
import type { Snapshot } from '../src/tournaments/snapshot';

export const ORDERS = { run: 0, pause: 1, cancel: 2 } as const;

export interface TaskOptions extends SolveOptions {
  /** A lot to prepare or draw, in place of a solve. */
  readonly lot?: LotTask;
}

/** What a solver thread is sent. It has one solve at a time. */
export interface Task {
  readonly given: { readonly file: unknown } | { readonly snapshotJson: string };
  readonly options: Omit<TaskOptions, 'isCancelled' | 'onProgress'>;
  /** One of `ORDERS`. Shared memory, since a thread that is solving reads no messages. */
  readonly order: Int32Array;
}

export function problemIn({ given }: Task): unknown {
  if ('file' in given) return given.file;
  const snapshot = JSON.parse(given.snapshotJson) as Snapshot | NearSnapshot;
  return 'near' in snapshot ? snapshot.near.remaining.file : snapshot.problem;
}

export type News =
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'outcome'; readonly outcome: Outcome }
  | { readonly kind: 'refusal'; readonly faults: readonly Fault[]; readonly code: InputErrorCode };

/** What it sends back, always with the memory that it holds. A failure of its own ends the thread instead. */
export type Report = News & { readonly bytes: number };
