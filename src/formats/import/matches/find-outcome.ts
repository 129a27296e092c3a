import { readMatchLine } from '../cells/match-line';
import { readNumber } from '../cells/numbers';
import type { Notes } from '../notes';
import { shareOf, type Row } from '../sheet';
import { spread } from '../table/content';
import { sidesOf } from './find-sides';
import { describeColumns, isAbout, unclearColumns, type Layout } from '../table/layout';
import { mayBeScores, outcomeByContent, setScores } from './outcome-by-content';
import { hintsAt, namesPlayers, readHeading, type Side } from '../table/read-heading';
import { cellAt, isNumeric, isText, type Column } from '../table/table';
import { idsNamedBy, reversed, scoreReader, verdictReader, type Verdict } from './verdict-reader';

const SAMPLED_ROWS = 200;

const mayHoldPoints = ({ content }: Column): boolean => content !== 'score';

const isVerdict = ({ meaning }: Column): boolean =>
  meaning?.topic === 'result' && (meaning.side ?? 'first') === 'first';

/** Finds the columns that say how each match ended. False if there are none. */
export function findOutcome(layout: Layout, notes: Notes): boolean {
  const sides = sidesOf(layout);
  if (sides.length === 1 && sides[0].values.some((cell) => readMatchLine(cell)?.result)) return true;
  const hasLosers = sides.includes(layout.get('LOSER')!);
  const isChosen =
    layout.hasAny('RESULT', 'SCORE_1', 'SCORE_2') || (!hasLosers && layout.hasAny('WINNER', 'LOSER'));
  if (layout.all('SCORE_1').length !== layout.all('SCORE_2').length) {
    throw unclearColumns(
      'One side has more columns of scores than the other.',
      'which are SCORE_1 and SCORE_2',
    );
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
      !/entry/i.test(column.heading) &&
      (column.content !== 'number' ||
        column.meaning.doubt < 2 ||
        isNumeric(sides[0]) ||
        !!idsNamedBy(layout, column)),
  );
  if (
    findScores(layout, ['first'], ['second', 'opponent']) ||
    (!layout.hasAny('WINNER') && findSets(layout))
  ) {
    findWinnerBesideScores(layout, sides);
    return true;
  }
  const isResult = (column: Column): boolean =>
    isVerdict(column) || (isAbout('score')(column) && !isNumeric(column));
  const results = layout.free(isResult);
  const filled = results.filter(({ content }) => content !== 'empty');

  if (layout.fill('RESULT', (column) => isVerdict(column) && filled.includes(column) && !isNumeric(column))) {
    return true;
  }
  if (findScoresInOrder(layout, sides)) {
    findWinnerBesideScores(layout, sides);
    return true;
  }
  if (layout.fill('RESULT', (column) => filled.includes(column))) return true;
  // Beside "Player" and "Opponent", one column of 1, ½ and 0 is the player's points.
  const isPoints = (column: Column): boolean =>
    isAbout('score')(column) &&
    isNumeric(column) &&
    column.values.every((cell) => [0, 0.5, 1].includes(readNumber(cell)!));
  if (sides[1]?.meaning?.side === 'opponent' && layout.fill('RESULT', isPoints)) return true;
  layout.setAll(layout.free(isAbout('set')), 'RESULT');
  if (layout.hasAny('WINNER', 'RESULT') || outcomeByContent(layout, sides, notes)) return true;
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

/**
 * A column that agrees with the scores wherever they give a winner says who won, whatever its heading and its codes. It is used if it
 * also settles a match that they leave open.
 */
function findWinnerBesideScores(layout: Layout, sides: readonly Column[]): void {
  const scoreOf = scoreReader(layout);
  const rows = layout.table.rows.map((row) => ({ row, score: scoreOf(row) }));
  const decided = spread(
    rows.filter(({ score }) => score === 0 || score === 1),
    SAMPLED_ROWS,
  );
  const level = rows.filter(({ score }) => score === 0.5);
  const open = [...level, ...rows.filter(({ score }) => score === 'blank')];
  const winnersOf = (some: Readonly<typeof rows>): number => new Set(some.map(({ score }) => score)).size;
  const settles = (column: Column, role: 'WINNER' | 'LOSER'): boolean => {
    if (hintsAt('partOfMatch', column.heading)) return false;
    // Under a heading that says nothing, it takes names, and wins for both sides, to rule out chance.
    const isHeaded = role === 'LOSER' ? column.meaning?.side === 'loser' : hintsAt('winner', column.heading);
    const namesASide = ({ row }: (typeof rows)[number]): boolean =>
      sides.some((side) => cellAt(row, side) === cellAt(row, column));
    if (
      !isHeaded &&
      (role === 'LOSER' || column.meaning || winnersOf(decided) < 2 || !decided.every(namesASide))
    ) {
      return false;
    }
    const codes = (some: typeof rows): number => new Set(some.map(({ row }) => cellAt(row, column))).size;
    // "Home win" is 0 after a draw too.
    const isOfOneSide = /home|away|[12]/i.test(column.heading);
    if (isOfOneSide && codes(level) === 1 && codes(rows) === 2) return false;
    const read = verdictReader(layout, column, true);
    const says = (row: Row): Verdict => {
      const verdict = read(
        cellAt(row, column),
        sides.map((side) => cellAt(row, side)),
      );
      return role === 'LOSER' ? reversed(verdict) : verdict;
    };
    const agreement =
      decided.length === 0
        ? Number(isVerdict(column) || role === 'LOSER')
        : shareOf(decided, ({ row, score }) => says(row) === score);
    return agreement > 0.9 && open.some(({ row }) => says(row) === 0 || says(row) === 1);
  };
  if (!layout.fill('WINNER', (column) => settles(column, 'WINNER'))) {
    layout.fill('LOSER', (column) => settles(column, 'LOSER'));
  }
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
    layout.setAll(scores, 'IGNORED');
  }
}

/** "Home goals" and "Away goals"; also "Home" and "Away" over numbers, and "Score" beside "Opponent's score". */
function findScores(layout: Layout, own: readonly Side[], other: readonly Side[]): boolean {
  // In Australian football goals are only a part of the score, and the side with fewer may win.
  const hasBehinds = layout.table.columns.some(({ heading }) => /behinds/i.test(heading));
  const isOwnAccount = layout.get('PLAYER_2')?.meaning?.side === 'opponent';
  const isScoreOf = (sides: readonly (Side | undefined)[]) => (column: Column) => {
    const { meaning } = column;
    if (!meaning || !sides.includes(meaning.side) || !mayHoldPoints(column)) return false;
    if (hasBehinds && /goals/i.test(column.heading)) return false;
    // Beside "Team" and "Opponent", a 1 under "Home" says where the match was played.
    if (meaning.topic === undefined && meaning.side === 'first' && isOwnAccount) return false;
    const isBare = meaning.topic === undefined || /^tm$/i.test(column.heading);
    return (
      meaning.topic === 'score' ||
      (meaning.topic === 'result' && !!meaning.side && !isText(column)) ||
      (isBare && mayBeScores(column) && meaning.doubt === 0)
    );
  };
  const firstSides = layout.free(isScoreOf(own)).length > 0 ? own : [undefined];
  if (layout.free(isScoreOf(firstSides)).length === 0 || layout.free(isScoreOf(other)).length === 0) {
    return false;
  }
  layout.fill('SCORE_1', isScoreOf(firstSides));
  layout.fill('SCORE_2', isScoreOf(other));
  return true;
}

/** "Home set 1", "Away set 1", "Home set 2" and so on, where no other column gives the result. */
function findSets(layout: Layout): boolean {
  const setsOf = (side: Side): Column[] =>
    layout.free(({ heading, content }) => {
      const rest = heading.replace(/(?:set|game|satz)[ _]?\d/i, ' ');
      return (
        rest !== heading &&
        ['number', 'empty'].includes(content) &&
        readHeading(`${rest} score`)?.side === side
      );
    });
  const [firsts, seconds] = [setsOf('first'), setsOf('second')];
  const hasResults =
    layout.free((column) => isAbout('score', 'result')(column) && column.content !== 'empty').length > 0;
  if (firsts.length === 0 || firsts.length !== seconds.length || hasResults) return false;
  layout.setAll(firsts, 'SCORE_1');
  layout.setAll(seconds, 'SCORE_2');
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
