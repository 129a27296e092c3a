import { InputError } from '../../../model/input-error';
import { quote } from '../../../model/names';
import { dateOrderOf, readDays } from '../cells/dates';
import { isBlank } from '../cells/placeholders';
import type { ImportOptions } from '../import-options';
import { unclearColumns, type Layout } from '../table/layout';
import { cellAt } from '../table/table';
import { place, type Row } from '../sheet';

/** Says why a row falls outside `since`, if it does. Dates are only read, and only refused, where they matter. */
export function dateFilter(
  layout: Layout,
  { since, dateOrder }: ImportOptions,
): (row: Row) => string | undefined {
  if (since === undefined) return () => undefined;
  const column = layout.get('DATE');
  if (!column) {
    throw unclearColumns(
      'Leaving out old results needs dates, and no column seems to hold any.',
      'which is the DATE',
    );
  }
  const order = dateOrder ?? dateOrderOf([...new Set(layout.table.rows.map((row) => cellAt(row, column)))]);

  return (row) => {
    const cell = cellAt(row, column);
    if (isBlank(cell) || /^tb[acd]$/i.test(cell)) return 'no date';
    const days = readDays(cell, order);
    const recent = days.filter((day) => day >= since).length;
    if (days.length > 0 && recent === days.length) return undefined;
    if (days.length > 0 && recent === 0) return `before ${since}`;
    throw InputError.at(place(row.number, column.index), `${quote(cell)} ${doubtAbout(cell, days)}`);
  };
}

function doubtAbout(cell: string, days: readonly string[]): string {
  if (days.length === 0) {
    return 'is not a date with a year. Write it as 2024-08-31, or say which is the DATE in the "columns" option.';
  }
  if (/^\d{4}\b/.test(cell)) return 'is a whole year. Give the 1st of January in the "since" option.';
  return `could be ${days.join(' or ')}. Give the "dateOrder" option: DAY_FIRST or MONTH_FIRST.`;
}
