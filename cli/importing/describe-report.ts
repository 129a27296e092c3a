import type { ColumnUse, ImportReport, Seen } from '../../src/formats/import/import-report';
import { describeChanges } from '../../src/formats/import/merge/list-changes';
import { listInWords, printable, quote } from '../../src/model/names';
import { inFlagTerms } from './read-import-options';

const MOST_COLUMNS = 30;

const describeColumn = ({ letter, heading }: ColumnUse): string =>
  heading === '' ? letter : `${letter} ${quote(heading)}`;

/** How a file was read, in lines for a terminal. */
export function describeReport(label: string, report: ImportReport): string {
  const { summary, sheet, encoding, separator, columns, changes, changedPlayerCount, warnings } = report;
  const source = [sheet && `sheet ${quote(sheet)}`, encoding, separator && `separator ${quote(separator)}`];
  const used = columns
    .filter(({ role }) => role !== 'IGNORED')
    .map((column) => `${describeColumn(column)} as ${column.role.toLowerCase().replace('_', '-')}`);
  const ignored = columns.filter(({ role }) => role === 'IGNORED').map(describeColumn);
  const details = [
    `Format:  ${source.filter(Boolean).join(', ')}`,
    ...(used.length > 0 ? [`Used:    ${listInWords(used, MOST_COLUMNS)}`] : []),
    ...(ignored.length > 0 ? [`Ignored: ${listInWords(ignored, MOST_COLUMNS)}`] : []),
    ...(changes.length > 0 ? [`Changed: ${describeChanges(changes, changedPlayerCount)}`] : []),
    ...warnings.map((warning) => `Warning: ${inFlagTerms(warning)}`),
  ];
  return [`${label}: ${summary}`, ...details.map((line) => `  ${printable(line)}`)].join('\n');
}

/** The columns of a file that was refused, each with its first cells, to help in choosing their roles. */
export function describeSeen(label: string, { columns }: Seen): string {
  const lines = columns
    .slice(0, MOST_COLUMNS)
    .map((column) => `  ${describeColumn(column)}: ${column.samples.map(quote).join(', ') || 'empty'}`);
  const more = columns.length > lines.length ? [`  and ${columns.length - lines.length} more`] : [];
  return [`${label} has these columns:`, ...lines, ...more].join('\n');
}
