import type { ExportFormat, TitledDraw } from './export-format';
import { toSvg } from './svg/to-svg';
import { toBracketsManager } from './to-brackets-manager';
import { toCsv } from './to-csv';
import { toJson } from './to-json';
import { toSeedList } from './to-seed-list';
import { toText } from './to-text';

const WRITERS: Record<ExportFormat, (titled: TitledDraw) => string> = {
  SVG: toSvg,
  CSV: toCsv,
  TEXT: toText,
  JSON: toJson,
  SEED_LIST: toSeedList,
  BRACKETS_MANAGER: toBracketsManager,
};

/**
 * The draw in one of the formats of docs/exports.md. None holds a weight, a rating or a label, so any may be made
 * public. Throws an InputError for a seed list that the byes make impossible.
 */
export const exportDraw = (format: ExportFormat, titled: TitledDraw): string => WRITERS[format](titled);

/** The same, to be saved. Excel reads a CSV file as UTF-8 only if it starts with a byte-order mark. */
export const exportFile = (format: ExportFormat, titled: TitledDraw): string =>
  (format === 'CSV' ? '\uFEFF' : '') + exportDraw(format, titled);
