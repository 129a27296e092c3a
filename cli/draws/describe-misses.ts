import { roundInWords } from '../../src/model/bracket';
import { listInWords } from '../../src/model/names';
import type { Problem } from '../../src/model/problem';
import type { PreferenceReport } from '../../src/model/score';

/** The earliest matter most, and a large field has thousands of late ones. `--json` has them all. */
const MOST_LISTED = 40;

export const missesAny = ({ missedPreferences = [] }: PreferenceReport): boolean =>
  missedPreferences.length > 0;

/** A paragraph on the preferences that a bracket misses, if it misses any. */
export function describeMisses({ rounds }: Problem, report: PreferenceReport): string[] {
  if (!missesAny(report)) return [];
  const { misplaced = 0, clashes = [], missedPreferences = [] } = report;
  const counts = clashes.flatMap((count, index) =>
    count > 0 ? [`${count} ${count === 1 ? 'clash' : 'clashes'} in ${roundInWords(index + 1, rounds)}`] : [],
  );
  if (misplaced > 0) counts.unshift(`${misplaced} misplaced`);
  const rows = missedPreferences.slice(0, MOST_LISTED).map(({ message }) => message);
  const unlisted = missedPreferences.length - rows.length;
  if (unlisted > 0) rows.push(`… and ${unlisted} more, which --json lists.`);
  return [[`Missed preferences: ${listInWords(counts, Infinity)}`, ...rows].join('\n  ')];
}
