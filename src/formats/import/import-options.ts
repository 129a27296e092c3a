export const FILE_KINDS = ['ENTRIES', 'RESULTS', 'HEAD_TO_HEAD', 'RIVALRIES', 'PROBLEM'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

const ENTRY_ROLES = ['NAME', 'FIRST_NAME', 'LAST_NAME', 'RATING', 'SEED', 'POINTS', 'LABEL'] as const;
const SIDE_ROLES = ['PLAYER_1', 'PLAYER_2', 'MATCH', 'WINNER', 'LOSER'] as const;
export const SCORE_ROLES = ['RESULT', 'SCORE_1', 'SCORE_2'] as const;
export const TERM_ROLES = ['ROUND', 'EARLIEST_ROUND', 'LATEST_ROUND', 'WEIGHT', 'REQUIRED'] as const;

/** What a column can hold. docs/importing.md describes each. */
export const COLUMN_ROLES = [
  ...ENTRY_ROLES,
  ...SIDE_ROLES,
  ...SCORE_ROLES,
  ...TERM_ROLES,
  'STATUS',
  'DATE',
  'DIVISION',
  'IGNORED',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export type TableKind = Extract<FileKind, 'ENTRIES' | 'RESULTS' | 'RIVALRIES'>;

/** The roles that the reader of each kind of table has a use for. */
export const ROLES_BY_KIND: Record<TableKind, readonly ColumnRole[]> = {
  ENTRIES: [...ENTRY_ROLES, 'RESULT', 'STATUS', 'DIVISION'],
  RESULTS: [...SIDE_ROLES, ...SCORE_ROLES, 'FIRST_NAME', 'STATUS', 'DATE', 'DIVISION'],
  RIVALRIES: [...SIDE_ROLES, ...TERM_ROLES, 'FIRST_NAME', 'DIVISION'],
};

export const DATE_ORDERS = ['DAY_FIRST', 'MONTH_FIRST'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const REPEAT_RULES = ['ONCE', 'EACH'] as const;
export type RepeatRule = (typeof REPEAT_RULES)[number];

export interface ColumnChoice {
  /** A heading, or a position as a letter ("C") or a number from 1 ("3"). */
  readonly column: string;
  readonly role: ColumnRole;
}

/** Each option settles something that is otherwise worked out from the file. */
export interface ImportOptions {
  readonly kind?: FileKind;
  readonly columns?: readonly ColumnChoice[];
  /** A workbook's sheet or a list in JSON, by name or by number from 1. */
  readonly sheet?: string;
  /** For example "windows-1250". */
  readonly encoding?: string;
  /** One character, "tab", or "none" for one name a line. */
  readonly separator?: string;
  /** Counts only the results of this day (YYYY-MM-DD) and later. */
  readonly since?: string;
  /** How to read 01/02/2024, where `since` depends on it and the file does not show it. */
  readonly dateOrder?: DateOrder;
  /** Reads only the rows of this division, event or group. */
  readonly division?: string;
  /** Whether rows that seem to tell of one game count once, or each as a game. */
  readonly repeats?: RepeatRule;
  /** Lets results and rivalries add players to a tournament that already has some. */
  readonly addPlayers?: boolean;
}

export interface ImportedFile {
  /** Has no bearing on how the file is read: its content decides that. */
  readonly name: string;
  readonly bytes: Uint8Array;
}
