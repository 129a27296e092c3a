import { InputError } from '../../../model/input-error';
import { nameKey } from '../../../model/names';
import { readMatchLine } from '../cells/match-line';
import { isDrawCode, isVacancy } from '../cells/placeholders';
import { TERM_ROLES } from '../import-options';
import type { Notes } from '../notes';
import { shareOf } from '../sheet';
import { findOutcome } from './find-outcome';
import { sidesOf } from './find-sides';
import { holdsJoiners } from './pair-by-content';
import { describeColumns, isAbout, unclearColumns, type Layout } from '../table/layout';
import { cellAt, isNumeric, type Column } from '../table/table';

/** Pairs with an outcome are results. Those with none are either fixtures, which only name players, or matches that are wanted. */
export function kindOfMatches(
  layout: Layout,
  isPlayer: (name: string) => boolean,
  notes: Notes,
): 'RESULTS' | 'RIVALRIES' {
  const { columns, hasHeader } = layout.table;
  const sides = sidesOf(layout);
  const isWish = ({ meaning, heading }: Column): boolean =>
    ['earliestRound', 'latestRound', 'weight', 'required', 'rivalry'].includes(meaning?.topic ?? '') ||
    /^rival/i.test(heading);
  if (layout.hasAny(...TERM_ROLES)) return 'RIVALRIES';
  const hasScores = columns.some(
    ({ meaning }) => meaning?.side === 'winner' || ['score', 'result'].includes(meaning?.topic ?? ''),
  );
  if (!hasScores && columns.some(isWish)) return 'RIVALRIES';
  if (
    findOutcome(layout, notes) ||
    columns.some((column) => column.content === 'date' || isAbout('date')(column))
  ) {
    return 'RESULTS';
  }

  const pairs = layout.table.rows
    .map((row) => {
      const line = sides.length === 1 ? readMatchLine(cellAt(row, sides[0])) : undefined;
      return line ? [line.first, line.second] : sides.map((side) => cellAt(row, side));
    })
    .filter(([a, b]) => a && b);
  const names = new Set(pairs.flat().map(nameKey));
  const strangers = [...new Set(pairs.flat())].filter((name) => !isPlayer(name));
  // A knockout has fewer matches than players, and its pairs do not meet twice. Nobody wants to see "Winner SF1".
  const isSchedule =
    strangers.some(isVacancy) ||
    (strangers.some(isDrawCode) && shareOf(pairs.flat(), isDrawCode) <= 0.8) ||
    pairs.length > names.size ||
    new Set(pairs.map((pair) => pair.map(nameKey).sort().join('\n'))).size < pairs.length * 0.6;
  const areKnown = [...names].some(isPlayer);
  if (!hasHeader && !columns.some(holdsJoiners) && sides.length === 2 && (isSchedule || !areKnown)) {
    throw InputError.at(
      'kind',
      `The pairs of names in ${describeColumns(sides)} have no headings and no scores. ` +
        'Give the "kind" option: RIVALRIES if they are matches that you want, or RESULTS if the first name is the winner.',
    );
  }
  const numbers = hasHeader
    ? []
    : layout.free((column) => isNumeric(column) && column.index > sides[0].index);
  if (numbers.length > 0) {
    throw unclearColumns(
      `The numbers in ${describeColumns(numbers)} have no heading.`,
      'whether they are the ROUND, the WEIGHT or the RESULT',
    );
  }

  notes.warn(
    isSchedule
      ? 'The pairs have no results, and were read as fixtures. If they are matches that you want, give the "kind" option RIVALRIES.'
      : 'The pairs have no results, and were read as rivalries. If they are only fixtures, give the "kind" option RESULTS; if they are partners, ENTRIES.',
  );
  return isSchedule ? 'RESULTS' : 'RIVALRIES';
}
