import { stringify } from 'csv-stringify/sync';
import { stageName, type Seat } from '../../model/live/match';
import { printable } from '../../model/names';
import { entrantLines } from './entrant-lines';
import type { TitledDraw } from './export-format';

const COLUMNS = [
  'round',
  'stage',
  'match',
  'player_1',
  'player_2',
  'state',
  'winner',
  'score',
  'predicted_1',
  'predicted_2',
  'predicted_winner',
  'rivalry',
  'line_1',
  'line_2',
  'starts_at',
  'venue',
  'note',
  'status_1',
  'status_2',
];

/** Many spreadsheets split a line at semicolons instead, and then take no notice of the quotes around a cell. */
const SEMICOLON_BEFORE_FORMULA = /;(?=[\s"]*[=+\-@＝＋－＠])/g;

/** One row a match. A cell that a spreadsheet would run as a formula starts with an apostrophe. */
export function toCsv({ draw, schedules = [] }: TitledDraw): string {
  const { problem, matches } = draw;
  const linesOf = entrantLines(draw);
  // Trimmed, since a space would hide a formula from the check but not from every spreadsheet.
  const nameOf = (seat: Seat): string => (typeof seat === 'number' ? problem.players[seat].name.trim() : '');
  const luckyLosers = new Set<Seat>(draw.standIns.values());
  const statusOf = (seat: Seat): string => {
    const withdrawal = draw.withdrawals.get(seat ?? -1);
    if (withdrawal) return withdrawal.isDisqualified ? 'DISQUALIFIED' : 'WITHDRAWN';
    return luckyLosers.has(seat) ? 'LUCKY_LOSER' : '';
  };
  const rows = matches.map((match, index) => [
    match.round,
    stageName(match, problem.rounds),
    match.position + 1,
    ...match.entrants.map(nameOf),
    match.state,
    nameOf(match.winner),
    printable(match.score?.trim() ?? ''),
    ...match.predicted.map(nameOf),
    nameOf(match.predictedWinner),
    match.rivalry !== undefined ? 'yes' : match.predictedRivalry !== undefined ? 'predicted' : '',
    ...linesOf(match),
    schedules.at(index)?.startsAt,
    schedules.at(index)?.venue,
    schedules.at(index)?.note,
    ...match.entrants.map(statusOf),
  ]);
  return stringify([COLUMNS, ...rows], {
    cast: { string: (text) => text.replace(SEMICOLON_BEFORE_FORMULA, ";'") },
    escape_formulas: true,
    quoted_match: /;/,
    record_delimiter: 'windows',
  });
}
