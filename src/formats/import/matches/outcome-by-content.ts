import { nameKey } from '../../../model/names';
import { membersOf } from '../cells/names';
import { readNumber } from '../cells/numbers';
import { saysNotPlayed } from '../cells/status';
import type { Notes } from '../notes';
import { shareOf } from '../sheet';
import { spread } from '../table/content';
import { describeColumn, describeColumns, unclearColumns, type Layout } from '../table/layout';
import { cellAt, isNumeric, isText, type Column } from '../table/table';

const SAMPLED_ROWS = 200;
const GREATEST_SCORE = 1000;

/** Where no heading helps, a column of scores or of winners still shows what it is. */
export function outcomeByContent(layout: Layout, sides: readonly Column[], notes: Notes): boolean {
  const rows = spread(layout.table.rows, SAMPLED_ROWS);
  const namesASide = (column: Column): boolean =>
    shareOf(rows, (row) =>
      sides.some((side) =>
        [cellAt(row, column), ...membersOf(cellAt(row, column))]
          .map(nameKey)
          .includes(nameKey(cellAt(row, side))),
      ),
    ) > 0.5;
  const isTime = ({ values }: Column): boolean =>
    values.every((cell) => /^\d\d?:[0-5][05](?::00)?$/.test(cell) || saysNotPlayed(cell));
  const unknown = layout.free(({ meaning }) => meaning === undefined);
  const scores = unknown.filter((column) => column.content === 'score' && !isTime(column));
  const winners = unknown.filter(
    (column) =>
      isText(column) && (namesASide(column) || column.values.every((cell) => /^[HDAWL]$/.test(cell))),
  );
  const [found, ...more] = scores.length > 0 ? scores : winners;
  if (found && (more.length === 0 || found.heading === '')) {
    // The names could as well be those of the losers, or of the side that won the toss.
    if (scores.length === 0 && found.heading !== '') {
      throw unclearColumns(
        `Column ${describeColumn(found)} may say who won.`,
        'whether it is the WINNER or is IGNORED',
      );
    }
    layout.set(found, 'RESULT');
    notes.warn(
      `No heading says where the results are. They were taken from column ${describeColumn(found)}.`,
    );
    return true;
  }
  if (found) {
    throw unclearColumns(
      `The results could be in ${describeColumns([found, ...more])}.`,
      'which is the RESULT',
    );
  }
  return findUnheadedScores(layout, sides, unknown.filter(mayBeScores), notes);
}

export const mayBeScores = (column: Column): boolean =>
  isNumeric(column) &&
  shareOf(
    column.values,
    (cell) => Number.isInteger((readNumber(cell) ?? NaN) * 2) && readNumber(cell)! < GREATEST_SCORE,
  ) > 0.9;

function findUnheadedScores(
  layout: Layout,
  sides: readonly Column[],
  numbers: readonly Column[],
  notes: Notes,
): boolean {
  const [left, right] = [
    Math.min(sides[0].index, sides.at(-1)!.index),
    Math.max(sides[0].index, sides.at(-1)!.index),
  ];
  const between = numbers.filter(({ index }) => left < index && index < right);
  const after = numbers.filter(({ index }) => index > right);
  if (between.length + after.length < 2) return false;
  const scores = [...between, ...after].slice(0, 2);
  if (between.length > 2 || scores.some(({ heading }) => heading !== '')) {
    throw unclearColumns(
      `The numbers in ${describeColumns([...between, ...after])} may be scores.`,
      'which are SCORE_1 and SCORE_2, or that they are IGNORED',
    );
  }
  setScores(layout, sides, scores);
  notes.warn(`No heading says where the scores are. They were taken from ${describeColumns(scores)}.`);
  return true;
}

/** The score on the left is that of the side on the left. */
export function setScores(layout: Layout, sides: readonly Column[], scores: readonly Column[]): void {
  const [first, second] = sides[0].index > sides.at(-1)!.index ? scores.toReversed() : scores;
  layout.set(first, 'SCORE_1');
  layout.set(second, 'SCORE_2');
}
