import { InputError } from '../../../model/input-error';
import { listInWords, nameKey, quote } from '../../../model/names';
import { TERM_ROLES, type ColumnChoice, type ColumnRole } from '../import-options';
import type { ColumnUse } from '../import-report';
import { columnIndex, columnLetter, samplesOf } from '../sheet';
import { isPosition } from './find-header';
import type { Column, Table } from './table';

/** The other roles may be given to several columns: to both members of a pair, or to each set of a match. */
const ONE_COLUMN: readonly ColumnRole[] = ['SEED', 'POINTS', 'MATCH', 'DATE', 'DIVISION', ...TERM_ROLES];

/** `C ("Elo")`, or `C` if it has no heading. */
export const describeColumn = ({ index, heading }: Column): string =>
  columnLetter(index) + (heading === '' ? '' : ` (${quote(heading)})`);

export const describeColumns = (columns: readonly Column[]): string =>
  `${columns.length === 1 ? 'column' : 'columns'} ${listInWords(columns.map(describeColumn), 12)}`;

/** The role of each column of a table: first those that the user chose, then those that are worked out. */
export class Layout {
  private readonly roles = new Map<Column, ColumnRole>();
  private readonly chosen: ReadonlySet<Column>;

  constructor(
    readonly table: Table,
    choices: readonly ColumnChoice[],
  ) {
    choices.forEach(({ column: wanted, role }, index) => {
      const refuse = (message: string): InputError =>
        InputError.at(`columns[${index}]`, `${message} Correct the "columns" option.`);
      const column = this.find(wanted);
      if (!column) {
        throw refuse(`There is no column ${quote(wanted)}. The file has ${describeColumns(table.columns)}.`);
      }
      if (this.roles.has(column)) {
        throw refuse(`Column ${describeColumn(column)} is given two roles.`);
      }
      if (this.get(role) && ONE_COLUMN.includes(role)) {
        throw refuse(`Two columns are given the role ${role}.`);
      }
      this.roles.set(column, role);
    });
    this.chosen = new Set(this.roles.keys());
  }

  isChosen(column: Column): boolean {
    return this.chosen.has(column);
  }

  /** The columns that have no role yet. */
  free(test: (column: Column) => boolean): Column[] {
    return this.table.columns.filter((column) => !this.roles.has(column) && test(column));
  }

  /** The free columns and the ignored, whose cells may still tell one game from another. */
  unused(test: (column: Column) => boolean): Column[] {
    return this.table.columns.filter(
      (column) => (this.roles.get(column) ?? 'IGNORED') === 'IGNORED' && test(column),
    );
  }

  get(role: ColumnRole): Column | undefined {
    return this.all(role)[0];
  }

  all(role: ColumnRole): Column[] {
    return [...this.roles].flatMap(([column, given]) => (given === role ? [column] : []));
  }

  hasAny(...roles: ColumnRole[]): boolean {
    return roles.some((role) => this.get(role));
  }

  set(column: Column, role: ColumnRole): void {
    this.roles.set(column, role);
  }

  setAll(columns: readonly Column[], role: ColumnRole): void {
    for (const column of columns) this.set(column, role);
  }

  /** Gives the role to the free column that fits and has the surest heading, unless it is taken already. */
  fill(role: ColumnRole, fits: (column: Column) => boolean): Column | undefined {
    const column = this.get(role) ?? surestFirst(this.free(fits))[0];
    if (column) this.set(column, role);
    return column;
  }

  /** For the report. A role that the reader of this kind of file has no use for is as good as none. */
  uses(wanted: readonly ColumnRole[]): ColumnUse[] {
    return this.table.columns.map((column) => ({
      letter: columnLetter(column.index),
      heading: column.heading,
      role: wanted.find((role) => role === this.roles.get(column)) ?? 'IGNORED',
      samples: samplesOf(column.values),
    }));
  }

  private find(wanted: string): Column | undefined {
    const { columns } = this.table;
    const byHeading = columns.find(({ heading }) => nameKey(heading) === nameKey(wanted));
    if (byHeading || !isPosition(wanted)) return byHeading;
    const position = Number(wanted) ? Number(wanted) - 1 : columnIndex(wanted);
    return columns.find(({ index }) => index === position);
  }
}

export const surestFirst = (columns: readonly Column[]): Column[] =>
  columns.toSorted((a, b) => (a.meaning?.doubt ?? 0) - (b.meaning?.doubt ?? 0));

/** A test for columns on this topic that belong to neither side. */
export const isAbout =
  (...topics: string[]) =>
  ({ meaning }: Column): boolean =>
    meaning?.topic !== undefined && meaning.side === undefined && topics.includes(meaning.topic);

/** A refusal that the "columns" option settles. */
export const unclearColumns = (problem: string, remedy: string): InputError =>
  InputError.at('columns', `${problem} Use the "columns" option to say ${remedy}.`);
