import type { Draft } from '../setup/check-setup';
import type { Scope, Setup } from '../setup/setup';

export interface Edit {
  readonly tournamentId: string;
  readonly expectedVersion?: number | null;
}

/** One way to change a tournament. It is pure, and may run on a thread. */
export interface EditKind<Input, Result = undefined> {
  /**
   * Which rows it can do without: those that it neither reads nor could make invalid. A list that is not named here
   * is loaded and checked whole.
   */
  readonly scope: (input: Input) => Scope;
  /** Whether it can take long on a small tournament. */
  readonly isSlow?: (input: Input) => boolean;
  readonly apply: (before: Setup, input: Input) => Draft & { readonly result?: Result };
}
