import { nameKey } from '../../../model/names';
import { shareOf } from '../sheet';
import { spread } from '../table/content';
import { isAbout, type Layout } from '../table/layout';
import { cellAt, holdsNames, isNumeric, shareNames, variety, type Column } from '../table/table';

const SAMPLED_CELLS = 200;
const COMPARED_COLUMNS = 12;

/** The two columns that hold the sides of matches, where no heading says "home" or "winner"; or none. */
export function pairByContent(
  layout: Layout,
  isPlayer: (name: string) => boolean,
  isExpected: boolean,
): Column[] {
  const candidates = layout
    .free(
      (column) =>
        holdsNames(column) &&
        !holdsJoiners(column) &&
        (!column.meaning || isAbout('player', 'team', 'label')(column)),
    )
    .slice(0, COMPARED_COLUMNS);
  const rows = spread(layout.table.rows, SAMPLED_CELLS);
  const pairs = candidates
    .flatMap((a, at) => candidates.slice(at + 1).map((b) => [a, b]))
    .filter(
      ([a, b]) => shareOf(rows, (row) => cellAt(row, a) !== '' && cellAt(row, a) === cellAt(row, b)) <= 0.1,
    );
  const holdsPlayers = ({ values }: Column): boolean =>
    shareOf(spread(values, SAMPLED_CELLS), isPlayer) > 0.6;
  // An entry list may name doubles partners, so a column headed "Name" is not taken for a side lightly.
  const hasList = candidates.some((column) => isAbout('player', 'team')(column) && variety(column) > 0.9);
  const unheaded = hasList ? [] : pairs.filter(([a, b]) => !a.meaning && !b.meaning);
  const joiners = layout.free(holdsJoiners);
  const only = candidates.length === 2 ? pairs[0] : undefined;

  return (
    pairs.find(([a, b]) => areTwins(a, b) && (isExpected || hasScores(layout) || shareNames(a, b))) ??
    pairs.find(([a, b]) => b.index === a.index + 2 && joiners.some(({ index }) => index === a.index + 1)) ??
    unheaded.find(([a, b]) => shareNames(a, b) || (holdsPlayers(a) && holdsPlayers(b))) ??
    (only && (isExpected || isOneRound(layout, only)) ? only : [])
  );
}

/** A column that only stands between two sides. */
export const holdsJoiners = ({ values }: Column): boolean =>
  values.length > 0 && values.every((cell) => /^(?:@|at|vs?\.?)$/i.test(cell));

/** "Team, Score, Team, Score". */
const areTwins = (a: Column, b: Column): boolean =>
  a.meaning !== undefined && nameKey(a.heading) === nameKey(b.heading.replace(/\.\d$/, ''));

const hasScores = (layout: Layout): boolean =>
  layout.hasAny('RESULT', 'SCORE_1') || layout.free(isAbout('score', 'result')).length > 0;

/** Nobody plays twice in one round, but scores give it away: "Ada, Bo, 2-1" or "Ada, 2, Bo, 1". */
function isOneRound(layout: Layout, [a, b]: readonly Column[]): boolean {
  if (layout.table.hasHeader || variety(a) < 1 || variety(b) < 1) return false;
  const numbers = layout.free(isNumeric);
  const isBetween = ({ index }: Column): boolean => a.index < index && index < b.index;
  return (
    layout.free(({ content }) => content === 'score').length > 0 ||
    (numbers.length === 2 && numbers.some(isBetween))
  );
}
