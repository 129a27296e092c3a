export const GOALS = ['ALL', 'MAX_WEIGHT', 'MAX_EXPECTED_WEIGHT', 'MAX_CHANCE_OF_ALL'] as const;
export type Goal = (typeof GOALS)[number];

export const BYE_RULES = ['TOP_RANKED', 'ANY'] as const;
export type ByeRule = (typeof BYE_RULES)[number];

export interface PlayerEntry {
  name: string;
  /** On the Elo scale. */
  rating?: number;
  /** For example `{ club: 'North', country: 'Wales' }`. */
  labels?: Record<string, string>;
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
export type ApartEntry = { players: string[]; untilRound: number } | { label: string; untilRound: number };

/** A problem as users write it. docs/problem-file.md describes each field. */
export interface ProblemFile {
  /** Strongest first. */
  players: (string | PlayerEntry)[];
  /** `[winner, loser]` pairs. */
  upsets?: [string, string][];
  rivalries?: RivalryEntry[];
  goal?: Goal;
  champion?: string;
  seeds?: number;
  apart?: ApartEntry[];
  byes?: ByeRule;
}
