import { v7 as newId } from 'uuid';
import type { ByeRule, Goal, PredictionBasis } from '../../model/problem-file';
import type { RuleRow } from './rule-rows';

export interface PlayerRow {
  readonly id: string;
  readonly name: string;
  readonly rating: number | null;
  readonly labels: Readonly<Record<string, string | string[]>>;
}

/** A predicted result that holds whatever the ranking. */
export interface UpsetRow {
  readonly id: string;
  readonly winnerId: string;
  readonly loserId: string;
}

export interface RivalryRow {
  readonly id: string;
  readonly firstId: string;
  readonly secondId: string;
  readonly earliestRound: number | null;
  readonly latestRound: number | null;
  readonly weight: number;
  readonly required: boolean;
}

/** A rule has either a label or players. */
export interface ApartRuleRow {
  readonly id: string;
  readonly label: string | null;
  /** Sorted, so that equal groups compare equal. */
  readonly playerIds: readonly string[];
  /** Null for the final. */
  readonly untilRound: number | null;
  readonly best: number | null;
  readonly required: boolean;
}

/**
 * All that an organiser edits, as one value: a problem file in which everything has an id. An edit is a pure function
 * from one setup to the next, which is checked before the difference is stored.
 */
export interface Setup {
  readonly id: string;
  readonly name: string;
  readonly version: number;
  /** Empty until it is asked for: see find-fingerprint.ts. */
  readonly fingerprint: string;
  readonly goal: Goal;
  readonly predictions: PredictionBasis;
  readonly byes: ByeRule;
  readonly seeds: number | null;
  readonly championId: string | null;
  /** Strongest first. */
  readonly players: readonly PlayerRow[];
  readonly upsets: readonly UpsetRow[];
  readonly rivalries: readonly RivalryRow[];
  readonly apartRules: readonly ApartRuleRow[];
  readonly rules: readonly RuleRow[];
}

/** A new tournament's, with a new id. */
export const emptySetup = (name: string): Setup => ({
  id: newId(),
  name,
  version: 1,
  fingerprint: '',
  goal: 'ALL',
  predictions: 'RANKING',
  byes: 'TOP_RANKED',
  seeds: null,
  championId: null,
  players: [],
  upsets: [],
  rivalries: [],
  apartRules: [],
  rules: [],
});

export const SETUP_LISTS = ['players', 'upsets', 'rivalries', 'apartRules', 'rules'] as const;
export type SetupList = (typeof SETUP_LISTS)[number];

/** A setup with only some of its lists. */
export type SetupWith<List extends SetupList> = Omit<Setup, SetupList> & Pick<Setup, List>;

/** Some of a list's rows: those with these ids, and those between two of these players. */
export interface Part {
  readonly ids?: readonly string[];
  readonly among?: readonly string[];
}

export const NO_ROWS: Part = {};

/** The lists of which only a part is wanted. The others, and the players, are whole. */
export type Scope = { readonly [List in Exclude<SetupList, 'players'>]?: Part };

/** The place of each player's id in the ranking, from 0. */
export const ranksById = (players: readonly PlayerRow[]): Map<string, number> =>
  new Map(players.map(({ id }, rank) => [id, rank]));

/** What two players share in either order. */
export const pairKey = (id: string, otherId: string): string => (id < otherId ? id + otherId : otherId + id);
