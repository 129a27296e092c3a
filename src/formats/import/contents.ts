import type { PlayerEntry, ProblemFile } from '../../model/problem-file';
import type { PairRecord } from '../../model/ratings/head-to-head';

export interface Entry extends PlayerEntry {
  /** Lower is stronger. */
  readonly seed?: number;
  /** Higher is stronger, on no particular scale. */
  readonly points?: number;
}

/** Games between `names`, which they refer to by index. Some names may have none. */
export interface Results {
  readonly names: readonly string[];
  readonly games: readonly PairRecord[];
}

export interface EntryList {
  readonly entries: readonly Entry[];
  /** Those whom the list names, but as withdrawn or as waiting for a place. */
  readonly withdrawn: readonly string[];
  /** How many players a column of seeds gives one to. */
  readonly seedCount?: number;
  /** The games of a Swiss crosstable. */
  readonly results?: Results;
}

/** From 1; or, from 0 downwards, counted back from the final, since the number of rounds is not known yet. */
export interface RoundCell {
  readonly round: number;
  readonly path: string;
}

export interface WantedMatch {
  readonly players: readonly { readonly name: string; readonly path: string }[];
  readonly row: number;
  readonly earliest?: RoundCell;
  readonly latest?: RoundCell;
  readonly weight?: number;
  readonly required?: boolean;
}

/** What a file says, before it meets the tournament. */
export type Contents =
  | ({ readonly kind: 'ENTRIES' } & EntryList)
  | { readonly kind: 'RESULTS' | 'HEAD_TO_HEAD'; readonly results: Results }
  | { readonly kind: 'RIVALRIES'; readonly matches: readonly WantedMatch[] }
  | { readonly kind: 'PROBLEM'; readonly problem: ProblemFile };
