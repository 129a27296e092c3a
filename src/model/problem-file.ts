export const GOALS = ['ALL', 'MAX_WEIGHT', 'MAX_EXPECTED_WEIGHT', 'MAX_CHANCE_OF_ALL'] as const;
export type Goal = (typeof GOALS)[number];

export const BYE_RULES = ['TOP_RANKED', 'ANY', 'STANDARD_LINES'] as const;
export type ByeRule = (typeof BYE_RULES)[number];

export const PREDICTION_BASES = ['RANKING', 'RATINGS'] as const;
export type PredictionBasis = (typeof PREDICTION_BASES)[number];

export interface PlayerEntry {
  name: string;
  /** On the Elo scale. */
  rating?: number;
  /** For example `{ club: 'North', country: 'Wales' }`. A doubles pair may have a list of clubs. */
  labels?: Record<string, string | string[]>;
}

export interface RivalryEntry {
  players: [string, string];
  round?: number;
  earliestRound?: number;
  latestRound?: number;
  weight?: number;
  required?: boolean;
}

/** Keeps these players, or all who share a value of this label, from meeting before a round. */
export type ApartEntry = ({ players: string[] } | { label: string }) & {
  /** Default: the final. */
  untilRound?: number;
  /** Only the first so many of each group. */
  best?: number;
  /** False makes it a preference. */
  required?: boolean;
};

/** Each of these players stands on one of these lines, which count from 1 at the top. */
export interface PlaceEntry {
  players: string[];
  lines: number[];
  /** False makes it a preference. */
  required?: boolean;
}

/** A problem as users write it. docs/problem-file.md describes each field. */
export interface ProblemFile {
  /** Strongest first. */
  players: (string | PlayerEntry)[];
  predictions?: PredictionBasis;
  /** `[winner, loser]` pairs. */
  upsets?: [string, string][];
  rivalries?: RivalryEntry[];
  goal?: Goal;
  champion?: string;
  seeds?: number;
  /** The last rank of each tier of seeds. */
  tiers?: number[];
  places?: PlaceEntry[];
  apart?: ApartEntry[];
  byes?: ByeRule;
}
