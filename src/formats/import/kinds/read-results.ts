import { InputError } from '../../../model/input-error';
import { quote } from '../../../model/names';
import type { PairRecord } from '../../../model/ratings/head-to-head';
import { isDrawCode } from '../cells/placeholders';
import type { ColumnRole, ImportOptions } from '../import-options';
import { sidesOf } from '../layout/find-sides';
import type { Layout } from '../layout/layout';
import { cellAt } from '../layout/table';
import type { Notes } from '../notes';
import { place, shareOf, type Row } from '../sheet';
import type { Results } from './contents';
import { dateFilter } from './date-filter';
import { NameIndex } from './name-index';
import { outcomeReader } from './outcome-reader';
import { readPairings, type Pairing } from './read-pairings';

const OUTCOME_ROLES: readonly ColumnRole[] = ['RESULT', 'SCORE_1', 'SCORE_2', 'WINNER'];
export const RESULT_ROLES: readonly ColumnRole[] = [
  ...OUTCOME_ROLES,
  'PLAYER_1',
  'PLAYER_2',
  'MATCH',
  'LOSER',
  'STATUS',
  'DATE',
];

/** Past this share, it is not the odd row that is wrong but the reading of the column. */
const MOST_UNREADABLE = 0.25;

export function readResults(layout: Layout, options: ImportOptions, notes: Notes): Results {
  const whyTooOld = dateFilter(layout, options);
  const outcomeOf = outcomeReader(layout);
  const index = new NameIndex();
  const games: PairRecord[] = [];
  const unreadable: Row[] = [];
  const withoutGames: Pairing['players'][] = [];

  for (const pairing of readPairings(layout, notes)) {
    const { row, players } = pairing;
    const tooOld = whyTooOld(row);
    if (tooOld) {
      notes.skip(row.number, tooOld);
      continue;
    }
    const outcome = players.length === 2 ? outcomeOf(pairing) : 'not played';
    if (typeof outcome === 'number') {
      const [first, second] = players.map(({ name, path }) => index.add(name, path));
      games.push({ first, second, firstPoints: outcome, secondPoints: 1 - outcome });
      continue;
    }
    withoutGames.push(players);
    if (outcome === 'unreadable') unreadable.push(row);
    else notes.skip(row.number, 'not played, so the names count but there is no game');
  }
  const waiting = withoutGames.flat();
  const areMostlyCodes = shareOf([...index.names, ...waiting.map(({ name }) => name)], isDrawCode) > 0.8;
  for (const { name, path } of waiting) if (areMostlyCodes || !isDrawCode(name)) index.add(name, path);

  if (unreadable.length > Math.max(games.length * MOST_UNREADABLE, games.length > 0 ? 1 : 0)) {
    throw unreadableResults(layout, unreadable[0]);
  }
  for (const { number } of unreadable) {
    notes.skip(number, 'the result cannot be read, so the names count but there is no game');
  }
  if (index.names.length === 0 && options.since) {
    throw InputError.at(
      'since',
      `No match in the file is from ${options.since} or later. Give an earlier date.`,
    );
  }
  return { names: index.names, games };
}

function unreadableResults(layout: Layout, row: Row): InputError {
  const columns = [...OUTCOME_ROLES.flatMap((role) => layout.all(role)), ...sidesOf(layout)];
  const column = columns.find((candidate) => cellAt(row, candidate) !== '')!;
  return InputError.at(
    place(row.number, column.index),
    `${quote(cellAt(row, column))} does not say who won. Write a score such as 2-1 or the winner's name, ` +
      'or use the "columns" option to say which is the RESULT or the WINNER, or which are SCORE_1 and SCORE_2.',
  );
}
