import type { Fault } from '../../model/input-error';
import type { ColumnRole, FileKind, ImportOptions } from './import-options';

export interface ColumnUse {
  /** As a spreadsheet names it: A, B, … */
  readonly letter: string;
  /** Empty if the column has none. */
  readonly heading: string;
  readonly role: ColumnRole;
  /** The first few different cells. */
  readonly samples: readonly string[];
}

export interface SkippedRow {
  /** From 1, as an editor or a spreadsheet counts. */
  readonly row: number;
  readonly reason: string;
}

export interface UnmatchedName {
  readonly name: string;
  /** The player whose name is nearest. */
  readonly nearest: string;
  /** Whether that is near enough to be a misspelling. */
  readonly isAlike: boolean;
}

/** Something that an import changed in a player who was there already. */
export interface PlayerChange {
  readonly name: string;
  /** "rating", "rank", or the name of a label. A player who was removed has no rank afterwards. */
  readonly detail: string;
  readonly before?: string;
  readonly after?: string;
}

/** What was seen in a file, as far as it was read: all that a user needs to choose the options. */
export interface Seen {
  /** Of a text file. */
  readonly encoding?: string;
  /** Of a text file with columns. */
  readonly separator?: string;
  /** The sheet of a workbook, or the list in JSON, that was read. */
  readonly sheet?: string;
  /** What the "sheet" option can choose from. */
  readonly sheets: readonly string[];
  /** The division, or the day of a ranking, that was read. */
  readonly division?: string;
  /** What the "division" option can choose from. A very long list is cut short. */
  readonly divisions: readonly string[];
  /** Every column that holds anything; those not used have the role IGNORED. */
  readonly columns: readonly ColumnUse[];
}

/** An option that may settle a refusal. */
export interface Remedy {
  readonly option: keyof ImportOptions;
  /** What to choose from; for "columns", the roles to give. Empty if the option takes free text, or is a switch. */
  readonly values: readonly string[];
}

/** The first fault of a file that was refused. */
export interface ImportFault extends Fault {
  readonly seen: Seen;
  /** Empty if only a change to the file will do. */
  readonly remedies: readonly Remedy[];
}

/** How a file was read, and what it changed. */
export interface ImportReport extends Seen {
  readonly kind: FileKind;
  /** One or two sentences: what was read, and what it did to the tournament. */
  readonly summary: string;
  /** How many players a column of seeds gives one to. */
  readonly seedCount?: number;
  /** The first 1,000. */
  readonly changes: readonly PlayerChange[];
  readonly changedPlayerCount: number;
  /** The first 1,000. Empty rows are not listed. */
  readonly skippedRows: readonly SkippedRow[];
  readonly skippedRowCount: number;
  /** Names in the results that are no player's, likely misspellings first. A very long list is cut short. */
  readonly unmatchedNames: readonly UnmatchedName[];
  /** Everything that the organiser should check, in sentences. Sums up skipped rows and unmatched names too. */
  readonly warnings: readonly string[];
}
