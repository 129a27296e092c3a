import { listInWords } from '../../model/names';
import type { ImportReport, SkippedRow, UnmatchedName } from './import-report';

const MOST_SKIPPED_ROWS = 1000;
const ROWS_IN_WARNING = 6;

/** "1 game", "2 games", "2 rivalries". */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${count === 1 ? noun : `${noun.replace(/y$/, 'ie')}s`}`;

/** Gathers what the organiser should hear about, while a file is read. */
export class Notes {
  unmatchedNames: readonly UnmatchedName[] = [];
  private readonly warnings = new Set<string>();
  private readonly rowsByReason = new Map<string, number[]>();

  warn(sentence: string): void {
    this.warnings.add(sentence);
  }

  /** `reason` quotes nothing from the row, so that like rows share one warning. */
  skip(row: number, reason: string): void {
    const rows = this.rowsByReason.get(reason) ?? [];
    rows.push(row);
    this.rowsByReason.set(reason, rows);
  }

  toReport(): Pick<ImportReport, 'skippedRows' | 'skippedRowCount' | 'unmatchedNames' | 'warnings'> {
    const groups = [...this.rowsByReason];
    const skippedRows = groups
      .flatMap(([reason, rows]) =>
        rows.slice(0, MOST_SKIPPED_ROWS).map((row): SkippedRow => ({ row, reason })),
      )
      .sort((a, b) => a.row - b.row);
    const skips = groups.map(([reason, rows]) => {
      const list = listInWords(rows.map(String), ROWS_IN_WARNING);
      return `Skipped ${rows.length === 1 ? 'row' : 'rows'} ${list}: ${reason}.`;
    });
    return {
      skippedRows: skippedRows.slice(0, MOST_SKIPPED_ROWS),
      skippedRowCount: groups.reduce((count, [, rows]) => count + rows.length, 0),
      unmatchedNames: this.unmatchedNames,
      warnings: [...this.warnings, ...skips],
    };
  }
}
