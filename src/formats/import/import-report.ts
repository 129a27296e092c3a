import type { ColumnRole, FileKind } from './import-options';

export interface ColumnUse {
  /** As a spreadsheet names it: A, B, … */
  readonly letter: string;
  /** Empty if the column has none. */
  readonly heading: string;
  readonly role: ColumnRole;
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
}

/** How a file was read, and what it changed. */
export interface ImportReport {
  readonly kind: FileKind;
  /** One or two sentences: what was read, and what it did to the tournament. */
  readonly summary: string;
  /** Of a text file. */
  readonly encoding?: string;
  /** Of a text file with columns. */
  readonly separator?: string;
  /** Of a workbook. */
  readonly sheet?: string;
  /** Every column that holds anything; those not used have the role IGNORED. */
  readonly columns: readonly ColumnUse[];
  /** The first 1,000. Empty rows are not listed. */
  readonly skippedRows: readonly SkippedRow[];
  readonly skippedRowCount: number;
  /** Names in the results that are no player's, likely misspellings first. A very long list is cut short. */
  readonly unmatchedNames: readonly UnmatchedName[];
  /** Everything that the organiser should check, in sentences. Sums up skipped rows and unmatched names too. */
  readonly warnings: readonly string[];
}
