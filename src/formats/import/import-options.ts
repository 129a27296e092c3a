export const FILE_KINDS = ['ENTRIES', 'RESULTS', 'HEAD_TO_HEAD', 'RIVALRIES', 'PROBLEM'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

/** What a column can hold. docs/importing.md describes each. */
export const COLUMN_ROLES = [
  'NAME',
  'FIRST_NAME',
  'LAST_NAME',
  'RATING',
  'SEED',
  'POINTS',
  'LABEL',
  'PLAYER_1',
  'PLAYER_2',
  'MATCH',
  'WINNER',
  'LOSER',
  'SCORE_1',
  'SCORE_2',
  'RESULT',
  'STATUS',
  'DATE',
  'ROUND',
  'EARLIEST_ROUND',
  'LATEST_ROUND',
  'WEIGHT',
  'REQUIRED',
  'IGNORED',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const DATE_ORDERS = ['DAY_FIRST', 'MONTH_FIRST'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface ColumnChoice {
  /** A heading, or a position as a letter ("C") or a number from 1 ("3"). */
  readonly column: string;
  readonly role: ColumnRole;
}

/** Each option settles something that is otherwise worked out from the file. */
export interface ImportOptions {
  readonly kind?: FileKind;
  readonly columns?: readonly ColumnChoice[];
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string;
  /** For example "windows-1250". */
  readonly encoding?: string;
  /** One character, "tab", or "none" for one name a line. */
  readonly separator?: string;
  /** Counts only the results of this day (YYYY-MM-DD) and later. */
  readonly since?: string;
  /** How to read 01/02/2024, where `since` depends on it and the file does not show it. */
  readonly dateOrder?: DateOrder;
  /** Lets results and rivalries add players to a tournament that already has some. */
  readonly addPlayers?: boolean;
}

export interface ImportedFile {
  /** Has no bearing on how the file is read: its content decides that. */
  readonly name: string;
  readonly bytes: Uint8Array;
}
