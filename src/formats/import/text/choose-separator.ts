import { isNumber } from '../cells/numbers';
import { readHeading } from '../table/read-heading';
import { cleanCell, shareOf } from '../sheet';
import { hasGaps } from './split-aligned';

/** A name seldom holds the earlier ones, so they win a tie. */
const CANDIDATES = ['\t', ';', '|', ','];
const HEADER_LINES = 30;
const QUOTED = /"[^"]*"/g;

interface Trial {
  readonly separator: string;
  readonly lines: readonly (readonly string[])[];
  /** The most headings that one line is split into. */
  readonly headings: number;
  /** The share of the lines that are split at all. */
  readonly coverage: number;
}

/** One character, "spaces" for aligned columns, or "none". `sample` is the start of the file. */
export function chooseSeparator(sample: string, isPlayer: (name: string) => boolean): string {
  const lines = sample
    .replace(QUOTED, (cell) => cell.replace(/[\t;|,\n]/g, ' '))
    .split('\n')
    .filter((line) => line.trim() !== '');
  const trials = CANDIDATES.map((separator) => attempt(separator, lines)).filter(
    ({ headings, coverage }) => headings >= 2 || coverage >= (headings === 1 ? 0.3 : 0.5),
  );
  // Commas also come as decimal marks and inside names, so they need a clear lead.
  const merit = ({ separator, headings, coverage }: Trial): number =>
    headings + coverage * (separator === ',' ? 0.5 : 0.9);
  const [best] = trials.sort((a, b) => merit(b) - merit(a));
  if (best && !(best.separator === ',' && commasBelongToNames(best, isPlayer))) return best.separator;
  // Headings show that it is a table, however many titles and notes there are.
  const isHeaded = attempt('  ', lines.slice(0, HEADER_LINES)).headings > 2;
  return lines.length > 1 && shareOf(lines, hasGaps) >= (isHeaded ? 0.4 : 0.7) ? 'spaces' : 'none';
}

/** Whether one cell holds a whole row of headings. */
export const holdsHeadings = (cell: string): boolean =>
  CANDIDATES.some((separator) => attempt(separator, [cell]).headings >= 2);

function attempt(separator: string, text: readonly string[]): Trial {
  const lines = text.map((line) => line.split(separator));
  const headings = lines
    .slice(0, HEADER_LINES)
    .map((cells) => (cells.length > 1 ? cells.filter((cell) => readHeading(cleanCell(cell))).length : 0));
  return {
    separator,
    lines,
    headings: Math.max(0, ...headings),
    coverage: shareOf(lines, (cells) => cells.length > 1),
  };
}

/** Tells a pasted list of "Surname, Forename" from two columns. */
function commasBelongToNames({ lines, headings }: Trial, isPlayer: (name: string) => boolean): boolean {
  const split = lines.filter((cells) => cells.length > 1);
  const isProse = split.every((cells) =>
    cells.slice(1).every((cell) => /^\s\S/.test(cell) && !isNumber(cell.trim())),
  );
  // White, Day and Guest are surnames as well as headings.
  const isHeaded = headings > 1 || split[0].some((cell) => readHeading(cleanCell(cell))?.topic === 'player');
  if (isHeaded || !isProse || shareOf(split, (cells) => cells.length === 2) < 0.8) return false;
  if (shareOf(split, ([first]) => isPlayer(cleanCell(first))) >= 0.5) return false;
  const afterFullNames = shareOf(split, ([first]) => /\p{L}\s+\p{L}/u.test(first)) > 0.8;
  const repeats = new Set(split.map(([, second]) => second.trim())).size < split.length * 0.8;
  return !(afterFullNames && repeats);
}
