import { InputError } from '../../../model/input-error';
import { quote } from '../../../model/names';
import { looksLikeDate } from '../cells/dates';
import { NOT_PLAYED } from '../cells/match-line';
import { isBlank } from '../cells/placeholders';
import { saysNoGame, saysNotPlayed } from '../cells/status';
import { sidesOf } from './find-sides';
import { MATCH_NOT_PLAYED, MATCH_POSTPONED, statusReader } from '../table/find-status';
import { describeColumn, isAbout, type Layout } from '../table/layout';
import { cellAt, type Column } from '../table/table';
import { idsNamedBy, reversed, saysDraw, scoreReader, verdictReader, type Verdict } from './verdict-reader';
import type { Notes } from '../notes';
import { remember } from '../remember';
import { place, type Row } from '../sheet';
import type { Pairing } from './read-pairings';

type Source = (pairing: Pairing) => Verdict;

/**
 * Reads how each match ended. If any column says that there was no game, there was none. Otherwise the first that says
 * who won decides: the winner, the loser, the two scores, the result, or a status that says "draw".
 */
export function outcomeReader(layout: Layout, notes: Notes): Source {
  const sides = sidesOf(layout);
  const winner = layout.get('WINNER');
  const losers = layout.hasAny('LOSER') && columnSource(layout, layout.all('LOSER'), true);
  const results = layout.all('RESULT');
  const statuses = layout.table.columns.filter(isAbout('status'));
  const scoreOf = scoreReader(layout);
  const sources: Source[] =
    winner && sides.includes(winner)
      ? [namedWinner(layout, winner, notes)]
      : [
          ...(winner ? [columnSource(layout, [winner], true)] : []),
          ...(losers ? [(pairing: Pairing) => reversed(losers(pairing))] : []),
          ({ row }) => scoreOf(row),
          ...(results.length > 0 ? [columnSource(layout, results, false)] : []),
          ...(sides.length === 1 ? [writtenResult(layout, sides[0])] : []),
          ({ row }) => (statuses.some((column) => saysDraw(cellAt(row, column))) ? 0.5 : 'blank'),
        ];
  const hasNoGame = statusReader(layout, MATCH_NOT_PLAYED);
  const wasPostponed = statusReader(layout, MATCH_POSTPONED);
  const isWalkover = remember((cell) => saysNoGame(cell) || (/[+\d]/.test(cell) && saysNotPlayed(cell)));

  return (pairing) => {
    const { row } = pairing;
    if (pairing.result === NOT_PLAYED || hasNoGame(row) || scoreOf(row) === 'not played') return 'not played';
    if (results.some((column) => isWalkover(cellAt(row, column)))) return 'not played';
    let outcome: Verdict = 'blank';
    for (const source of sources) {
      const verdict = source(pairing);
      if (verdict === 0.5 && wasPostponed(row)) return 'not played';
      if (typeof verdict === 'number' || verdict === 'not played') return verdict;
      if (verdict === 'unreadable') outcome = verdict;
    }
    if (outcome === 'unreadable') for (const column of results) refuseDate(row, column);
    return outcome;
  };
}

function columnSource(layout: Layout, columns: readonly Column[], holdsWinners: boolean): Source {
  const read = verdictReader(layout, columns[0], holdsWinners);
  const ids = holdsWinners ? idsNamedBy(layout, columns[0]) : undefined;
  return ({ row, players }) =>
    read(
      columns
        .map((column) => cellAt(row, column))
        .filter((cell) => columns.length === 1 || !isBlank(cell))
        .join(' '),
      ids?.map((id) => cellAt(row, id)) ?? players.map(({ name }) => name),
    );
}

function writtenResult(layout: Layout, matches: Column): Source {
  const read = verdictReader(layout, { ...matches, content: 'score', values: [] }, false);
  return ({ result }) => read(result, []);
}

/** The winner has won, unless a score shows that it was a draw, or a game that is still to come. */
function namedWinner(layout: Layout, winner: Column, notes: Notes): Source {
  const allowsTies = /tie/i.test(winner.heading);
  const scoreOf = scoreReader(layout);
  const [result, points] = [layout.get('RESULT'), layout.get('SCORE_1')];
  const isLevel = (row: Row): boolean =>
    scoreOf(row) === 0.5 || /^(?:draw|tie|(\d+|½|1\/2) ?[-–:] ?\1)$/i.test(cellAt(row, result));
  const isNil = (row: Row): boolean => /^0(?: ?[-–:] ?0)?$/.test(cellAt(row, points ?? result));
  // In a file with no other draw, 0-0 stands for a score that nobody entered.
  const hasDraws = allowsTies || layout.table.rows.some((row) => isLevel(row) && !isNil(row));
  return ({ row }) => {
    if (saysNotPlayed(cellAt(row, result))) return 'not played';
    if (!isLevel(row)) return allowsTies && points && scoreOf(row) === 'blank' ? 'not played' : 1;
    if (!allowsTies) {
      const reading = hasDraws ? 'a level score was read as a draw' : '0-0 was read as a win with no score';
      notes.warn(`Beside the winners in column ${describeColumn(winner)}, ${reading}.`);
    }
    return hasDraws ? 0.5 : 1;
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
