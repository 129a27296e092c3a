import type { Fault, InputErrorCode } from '../src/model/input-error';
import type { Outcome, Progress, SolveOptions } from '../src/solver/outcome';

/** What a solver thread is sent. It has one solve at a time. */
export interface Task {
  readonly file: unknown;
  readonly options: Omit<SolveOptions, 'isCancelled' | 'onProgress'>;
  /** Set to 1 to cancel. Shared memory, since a thread that is solving reads no messages. */
  readonly cancelled: Int32Array;
}

export type News =
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'outcome'; readonly outcome: Outcome }
  | { readonly kind: 'refusal'; readonly faults: readonly Fault[]; readonly code: InputErrorCode };

/** What it sends back, always with the memory that it holds. A failure of its own ends the thread instead. */
export type Report = News & { readonly bytes: number };
