import { InputError } from '../../../model/input-error';
import { quote } from '../../../model/names';
import { looksLikeDate } from '../cells/dates';
import { isBlank } from '../cells/placeholders';
import { isUnplayedStatus, readPoints, saysNotPlayed } from '../cells/scores';
import { sidesOf } from '../layout/find-sides';
import type { Layout } from '../layout/layout';
import { cellAt, type Column } from '../layout/table';
import { remember } from '../remember';
import { place, type Row } from '../sheet';
import type { Pairing } from './read-pairings';
import { compare, verdictReader, type Verdict } from './verdict-reader';

type Source = (pairing: Pairing) => Verdict;

/** Reads how each match ended from the first column that says: the winner, the two scores, or the result. */
export function outcomeReader(layout: Layout): Source {
  const sides = sidesOf(layout);
  const [winner, status] = [layout.get('WINNER'), layout.get('STATUS')];
  const results = layout.all('RESULT');
  const scores = [...layout.all('SCORE_1'), ...layout.all('SCORE_2')];
  const sources =
    winner && sides.includes(winner)
      ? [namedWinner(winner, scores, results)]
      : [
          winner && columnSource([winner], sides, true),
          scores.length === 2 && scoresSource(scores),
          results.length > 0 && columnSource(results, sides, false),
          sides.length === 1 && writtenResult(sides),
        ].filter((source) => typeof source === 'function');

  return (pairing) => {
    if (status && isUnplayedStatus(cellAt(pairing.row, status))) return 'not played';
    let outcome: Verdict = 'blank';
    for (const source of sources) {
      const verdict = source(pairing);
      if (typeof verdict === 'number' || verdict === 'not played') return verdict;
      if (verdict === 'unreadable') outcome = verdict;
    }
    if (outcome === 'unreadable') for (const column of results) refuseDate(pairing.row, column);
    return outcome;
  };
}

function columnSource(columns: readonly Column[], sides: readonly Column[], holdsWinners: boolean): Source {
  const read = verdictReader(columns[0], sides, holdsWinners);
  return ({ row, players }) =>
    read(
      columns
        .map((column) => cellAt(row, column))
        .filter((cell) => columns.length === 1 || !isBlank(cell))
        .join(' '),
      players.map(({ name }) => name),
    );
}

function writtenResult(sides: readonly Column[]): Source {
  const read = verdictReader({ ...sides[0], content: 'score', values: [] }, sides, false);
  return ({ result }) => read(result, []);
}

function scoresSource(columns: readonly Column[]): Source {
  const pointsOf = remember(readPoints);
  return ({ row }) => {
    const cells = columns.map((column) => cellAt(row, column));
    const [first, second] = cells.map(pointsOf);
    if (first !== undefined && second !== undefined) return compare([first, second]);
    if (cells.every(isBlank)) return 'blank';
    if (cells.some(saysNotPlayed)) return 'not played';
    const letters = cells.join('').toUpperCase();
    return letters === 'WL' ? 1 : letters === 'LW' ? 0 : 'unreadable';
  };
}

/** The winner has won, unless a score shows that it was a draw, a walkover, or a game that is still to come. */
function namedWinner(winner: Column, scores: readonly Column[], results: readonly Column[]): Source {
  const listsFixtures = /tie/i.test(winner.heading);
  const fromScores = scores.length === 2 ? scoresSource(scores) : undefined;
  return (pairing) => {
    const result = cellAt(pairing.row, results[0]);
    if (saysNotPlayed(result)) return 'not played';
    if (/^(?:draw|tie|(\d+|½|1\/2) ?[-–:] ?\1)$/i.test(result)) return 0.5;
    const verdict = fromScores?.(pairing) ?? 1;
    if (verdict === 'blank') return listsFixtures ? 'not played' : 1;
    return verdict === 0.5 || verdict === 'not played' ? verdict : 1;
  };
}

/** Skipping these would lose just the close games, and the date cannot be turned back: 2-1 and 1-2 both give one. */
export function refuseDate(row: Row, { index }: { index: number }): void {
  const cell = row.cells[index] ?? '';
  if (!looksLikeDate(cell)) return;
  throw InputError.at(
    place(row.number, index),
    `${quote(cell)} is a date where a score belongs: spreadsheets turn 2-1 into one. ` +
      'Format the column as text and enter the scores again, or name another with the "columns" option.',
  );
}
