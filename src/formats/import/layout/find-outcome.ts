import { nameKey } from '../../../model/names';
import { readNumber } from '../cells/numbers';
import { saysNotPlayed } from '../cells/scores';
import type { Notes } from '../notes';
import { shareOf } from '../sheet';
import { spread } from './content';
import { describeColumn, describeColumns, isAbout, unclearColumns, type Layout } from './layout';
import { namesPlayers, type Side } from './read-heading';
import { cellAt, isNumeric, isText, type Column } from './table';

const SAMPLED_ROWS = 200;
const GREATEST_SCORE = 1000;

const mayHoldPoints = ({ content }: Column): boolean => content !== 'score';

const isVerdict = ({ meaning }: Column): boolean =>
  meaning?.topic === 'result' && (meaning.side ?? 'first') === 'first';

/** Finds the columns that say how each match between `sides` ended. False if there are none. */
export function findOutcome(layout: Layout, sides: readonly Column[], notes: Notes): boolean {
  const hasLosers = sides.includes(layout.get('LOSER')!);
  const isChosen = layout.hasAny('RESULT', 'SCORE_1', 'SCORE_2') || (!hasLosers && layout.hasAny('WINNER'));
  if (layout.hasAny('SCORE_1') !== layout.hasAny('SCORE_2')) {
    throw unclearColumns('Only one side has a column of scores.', 'which are SCORE_1 and SCORE_2');
  }
  if (isChosen) return true;
  if (hasLosers) {
    findMargins(layout, sides);
    return true;
  }

  layout.fill(
    'WINNER',
    (column) =>
      column.meaning?.side === 'winner' &&
      namesPlayers(column.meaning) &&
      (column.content !== 'number' || column.meaning.doubt < 2 || isNumeric(sides[0])),
  );
  if (findScores(layout, ['first'], ['second', 'opponent'])) return true;
  const isResult = (column: Column): boolean =>
    isVerdict(column) || (isAbout('score')(column) && !isNumeric(column));
  const results = layout.free(isResult);
  const filled = results.filter(({ content }) => content !== 'empty');

  if (layout.fill('RESULT', (column) => isVerdict(column) && filled.includes(column) && !isNumeric(column)))
    return true;
  if (findScoresInOrder(layout, sides)) return true;
  if (layout.fill('RESULT', (column) => filled.includes(column))) return true;
  for (const column of layout.free(isAbout('set'))) layout.set(column, 'RESULT');
  if (layout.hasAny('WINNER', 'RESULT') || findByContent(layout, sides, notes)) return true;
  const hints = layout.free(
    ({ meaning, values }) =>
      values.length > 0 &&
      (meaning?.topic === 'score' || meaning?.topic === 'result' || meaning?.side === 'loser'),
  );
  if (hints.length > 0) {
    throw unclearColumns(
      `It is not clear from ${describeColumns(hints)} who won.`,
      'which is the RESULT or the WINNER, or which are SCORE_1 and SCORE_2',
    );
  }
  return layout.fill('RESULT', isResult) !== undefined;
}

/** Beside a winner and a loser, scores only serve to show draws and games that were not played. */
function findMargins(layout: Layout, sides: readonly Column[]): void {
  if (!findScores(layout, ['winner'], ['loser', 'opponent']) && !findScoresInOrder(layout, sides)) {
    layout.fill('RESULT', isAbout('score', 'result'));
    return;
  }
  const scores = [layout.get('SCORE_1')!, layout.get('SCORE_2')!];
  const margins = spread(layout.table.rows, SAMPLED_ROWS).map((row) => {
    const [won, lost] = scores.map((column) => readNumber(cellAt(row, column)) ?? NaN);
    return won - lost;
  });
  // Level sets mean that somebody retired, and points that the winner often lacks are those of a ranking.
  if (/sets|s[aä]tze/i.test(scores[0].heading) || shareOf(margins, (margin) => margin < 0) > 0.1) {
    for (const column of scores) layout.set(column, 'IGNORED');
  }
}

/** "Home goals" and "Away goals"; also "Home" and "Away" over numbers, and "Score" beside "Opponent's score". */
function findScores(layout: Layout, own: readonly Side[], other: readonly Side[]): boolean {
  const isScoreOf = (sides: readonly (Side | undefined)[]) => (column: Column) => {
    const { meaning } = column;
    if (!meaning || !sides.includes(meaning.side) || !mayHoldPoints(column)) return false;
    const isBare = meaning.topic === undefined || /^tm$/i.test(column.heading);
    return (
      meaning.topic === 'score' ||
      (meaning.topic === 'result' && !!meaning.side) ||
      (isBare && isNumeric(column) && meaning.doubt === 0)
    );
  };
  const firstSides = layout.free(isScoreOf(own)).length > 0 ? own : [undefined];
  if (layout.free(isScoreOf(firstSides)).length === 0 || layout.free(isScoreOf(other)).length === 0)
    return false;
  layout.fill('SCORE_1', isScoreOf(firstSides));
  layout.fill('SCORE_2', isScoreOf(other));
  return true;
}

/** Two columns that are both headed "Score" belong to the sides in the same order. */
function findScoresInOrder(layout: Layout, sides: readonly Column[]): boolean {
  const [first, ...others] = layout.free(
    (column) => isAbout('score', 'result')(column) && ['number', 'empty'].includes(column.content),
  );
  if (!first) return false;
  // One heading may be merged across both columns, and the colon between them.
  const isUnderIt = (column: Column): boolean =>
    column.heading === '' && isNumeric(column) && [1, 2].includes(column.index - first.index);
  const second =
    others.find(
      ({ meaning }) => meaning!.topic === first.meaning!.topic && meaning!.doubt === first.meaning!.doubt,
    ) ?? layout.free(isUnderIt)[0];
  if (second) setScores(layout, sides, [first, second]);
  return second !== undefined;
}

function setScores(layout: Layout, sides: readonly Column[], scores: readonly Column[]): void {
  const [first, second] = sides[0].index > sides.at(-1)!.index ? scores.toReversed() : scores;
  layout.set(first, 'SCORE_1');
  layout.set(second, 'SCORE_2');
}

/** Where no heading helps, a column of scores or of winners still shows what it is. */
function findByContent(layout: Layout, sides: readonly Column[], notes: Notes): boolean {
  const rows = spread(layout.table.rows, SAMPLED_ROWS);
  const namesASide = (column: Column): boolean =>
    shareOf(rows, (row) =>
      sides.some((side) => nameKey(cellAt(row, side)) === nameKey(cellAt(row, column))),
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
  if (found)
    throw unclearColumns(
      `The results could be in ${describeColumns([found, ...more])}.`,
      'which is the RESULT',
    );
  return findUnheadedScores(layout, sides, unknown.filter(mayBeScores), notes);
}

const mayBeScores = (column: Column): boolean =>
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
