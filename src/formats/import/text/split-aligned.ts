import { shareOf } from '../sheet';

/** Columns that are lined up with spaces stay within a screen; a longer line is something else. */
const WIDEST_LINE = 400;

export const hasGaps = (line: string): boolean => line.length <= WIDEST_LINE && /\S {2,}\S/.test(line);

/**
 * Splits columns that are lined up with spaces, at the gutters that run through every line, so that an empty cell
 * moves nothing. Text that is spaced out but not lined up is split at each gap.
 */
export function splitAligned(lines: readonly string[]): string[][] {
  const aligned = lines.filter(hasGaps);
  const isUsed = new Uint8Array(WIDEST_LINE);
  for (const line of aligned) {
    for (let at = 0; at < line.length; at++) if (line[at] !== ' ') isUsed[at] = 1;
  }
  const filledAt = (at: number): number => aligned.filter((line) => /\S/.test(line[at] ?? '')).length;
  // One long heading or name may narrow a gutter to a single space.
  const isNarrowed = (at: number): boolean =>
    aligned.length > 3 && filledAt(at - 2) === 1 && filledAt(at) > aligned.length * 0.8;
  // A crosstable's columns are one character wide, with one space between them.
  const areMarks = (at: number): boolean =>
    !isUsed[at - 3] && !isUsed[at + 1] && (!!isUsed[at - 4] || !!isUsed[at + 2]);
  const starts = [...isUsed.join('').matchAll(/(?<=^|0)1/g)]
    .map(({ index }) => index)
    .filter((at) => !isUsed[at - 2] || isNarrowed(at) || areMarks(at));
  const atGutters = (line: string): string[] => starts.map((start, at) => line.slice(start, starts[at + 1]));
  const isLinedUp = shareOf(aligned, (line) => atGutters(line).some(hasGaps)) < 0.5;
  if (!isLinedUp) return lines.map((line) => line.trim().split(/ {2,}/));

  const crossesGutter = (line: string): boolean =>
    starts.slice(1).some((start) => /\S/.test(line[start - 1] ?? ''));
  return lines.map((line) => (crossesGutter(line) ? [line] : atGutters(line)));
}
