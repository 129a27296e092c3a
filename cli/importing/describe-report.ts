import type { ColumnUse, ImportReport } from '../../src/formats/import/import-report';
import { listInWords, printable, quote } from '../../src/model/names';
import { inFlagTerms } from './read-import-options';

const MOST_COLUMNS = 30;

const describeColumn = ({ letter, heading }: ColumnUse): string =>
  heading === '' ? letter : `${letter} ${quote(heading)}`;

/** How a file was read, in lines for a terminal. */
export function describeReport(label: string, report: ImportReport): string {
  const { summary, sheet, encoding, separator, columns, warnings } = report;
  const source = [sheet && `sheet ${quote(sheet)}`, encoding, separator && `separator ${quote(separator)}`];
  const used = columns
    .filter(({ role }) => role !== 'IGNORED')
    .map((column) => `${describeColumn(column)} as ${column.role.toLowerCase().replace('_', '-')}`);
  const ignored = columns.filter(({ role }) => role === 'IGNORED').map(describeColumn);
  const details = [
    `Format:  ${source.filter(Boolean).join(', ')}`,
    ...(used.length > 0 ? [`Used:    ${listInWords(used, MOST_COLUMNS)}`] : []),
    ...(ignored.length > 0 ? [`Ignored: ${listInWords(ignored, MOST_COLUMNS)}`] : []),
    ...warnings.map((warning) => `Warning: ${inFlagTerms(warning)}`),
  ];
  return [`${label}: ${summary}`, ...details.map((line) => `  ${printable(line)}`)].join('\n');
}
