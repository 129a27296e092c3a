import { quote } from '../../../model/names';
import { decimalMarkOf, readNumber, readsEitherWay, type DecimalMark } from '../cells/numbers';
import { describeColumn } from './layout';
import type { Column } from './table';
import type { Notes } from '../notes';

/**
 * Reads the numbers of one column in one way. Where no cell shows whether 1.250 is a thousand and more or little over
 * one, `likely` decides, and the report says so.
 */
export function numberReader(
  column: Column | undefined,
  likely: 'thousands' | 'decimals',
  notes: Notes,
): (cell: string) => number | undefined {
  const shown = decimalMarkOf(column?.values ?? []);
  const example = column?.values.find(readsEitherWay);
  if (!column || shown || example === undefined) return (cell) => readNumber(cell, shown);

  const mark: DecimalMark = example.includes('.') === (likely === 'decimals') ? '.' : ',';
  notes.warn(
    `In column ${describeColumn(column)}, ${quote(example)} was read as ${readNumber(example, mark)}, and the others likewise.`,
  );
  return (cell) => readNumber(cell, mark);
}
