import { listInWords, quote } from '../../model/names';
import type { ImportOptions } from './import-options';
import type { ImportReport, Seen, SkippedRow, UnmatchedName } from './import-report';

const MOST_SKIPPED_ROWS = 1000;
const ROWS_IN_WARNING = 6;

/** Reasons for skipping a row that do not account for it. Too many such rows mean that the reading is wrong. */
export const UNEXPLAINED = { note: 'a note', noName: 'no name', notTwoNames: 'not two names' };

/** "1 game", "2 games", "2 rivalries". */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${count === 1 ? noun : `${noun.replace(/y$/, 'ie')}s`}`;

/** Users' texts for a sentence: in quotes, and no more than a few. */
export const quoteSome = (texts: readonly string[], most = 10): string =>
  listInWords(
    texts.map((text, at) => (at < most ? quote(text) : '')),
    most,
  );

/** What every step of reading a file is handed. */
export interface ReadContext {
  readonly options: ImportOptions;
  /** Whether the tournament has this player already. */
  readonly isPlayer: (name: string) => boolean;
  readonly notes: Notes;
}

/** Gathers what the organiser should hear about, while a file is read. */
export class Notes {
  unmatchedNames: readonly UnmatchedName[] = [];
  seen: Seen = { sheets: [], divisions: [], columns: [] };
  private readonly spellings = new Map<string, string>();
  private readonly warnings = new Set<string>();
  private readonly rowsByReason = new Map<string, number[]>();

  see(more: Partial<Seen>): void {
    this.seen = { ...this.seen, ...more };
  }

  /** Notes that one spelling of a name or a label was read as another. */
  respell(written: string, kept: string): void {
    this.spellings.set(written, kept);
  }

  warn(sentence: string): void {
    this.warnings.add(sentence);
  }

  /** `reason` quotes nothing from the row, so that like rows share one warning. */
  skip(row: number, reason: string): void {
    const rows = this.rowsByReason.get(reason) ?? [];
    rows.push(row);
    this.rowsByReason.set(reason, rows);
  }

  skippedFor(reason: string): readonly number[] {
    return this.rowsByReason.get(reason) ?? [];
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
    const spellings = [...this.spellings].map(([written, kept]) => `${quote(written)} as ${quote(kept)}`);
    if (spellings.length > 0) {
      this.warn(`Two spellings were taken for one, by reading ${listInWords(spellings, 10)}.`);
    }
    return {
      skippedRows: skippedRows.slice(0, MOST_SKIPPED_ROWS),
      skippedRowCount: groups.reduce((count, [, rows]) => count + rows.length, 0),
      unmatchedNames: this.unmatchedNames,
      warnings: [...this.warnings, ...skips],
    };
  }
}
