import { InputError } from '../../../model/input-error';
import { quote } from '../../../model/names';
import { isDrawCode } from '../cells/placeholders';
import { SCORE_ROLES } from '../import-options';
import { sidesOf } from './find-sides';
import type { Layout } from '../table/layout';
import { cellAt } from '../table/table';
import { quoteSome, type ReadContext } from '../notes';
import { place, shareOf, type Row } from '../sheet';
import type { Results } from '../contents';
import { countOnce, findOccasions, type Game } from './count-once';
import { dateFilter } from './date-filter';
import { NameIndex } from '../table/name-index';
import { outcomeReader } from './outcome-reader';
import { readPairings, type Pairing } from './read-pairings';
import { findSecondSpellings } from './second-spellings';

/** Past this share, it is not the odd row that is wrong but the reading of the column. */
const MOST_UNREADABLE = 0.25;

export function readResults(layout: Layout, context: ReadContext): Results {
  const { options, notes } = context;
  const { played, unplayed } = readGames(layout, context);
  const occasions = findOccasions(layout);
  const spellings = findSecondSpellings(played, occasions, context);
  for (const [written, kept] of spellings) notes.respell(written, kept);
  const respelled = <Match extends Pairing>(match: Match): Match => ({
    ...match,
    players: match.players.map(({ name, path }) => ({ name: spellings.get(name) ?? name, path })),
  });

  const index = new NameIndex(notes);
  const games = countOnce(played.map(respelled), layout, occasions, context).map(({ players, points }) => {
    const [first, second] = players.map(({ name, path }) => index.add(name, path));
    return { first, second, firstPoints: points, secondPoints: 1 - points };
  });
  const waiting = unplayed.map(respelled).flatMap(({ players }) => players);
  const areMostlyCodes = shareOf([...index.names, ...waiting.map(({ name }) => name)], isDrawCode) > 0.8;
  const places = new Set<string>();
  for (const { name, path } of waiting) {
    if (areMostlyCodes || !isDrawCode(name)) index.add(name, path);
    else places.add(name);
  }
  for (const name of index.names) places.delete(name);
  if (places.size > 0) {
    notes.warn(`Taken for places in the draw, and not for players: ${quoteSome([...places])}.`);
  }

  if (index.names.length === 0 && options.since) {
    throw InputError.at(
      'since',
      `No match in the file is from ${options.since} or later. Give an earlier date as the "since" option.`,
    );
  }
  return { names: index.names, games };
}

function readGames(layout: Layout, context: ReadContext): { played: Game[]; unplayed: Pairing[] } {
  const { options, notes } = context;
  const whyTooOld = dateFilter(layout, options);
  const outcomeOf = outcomeReader(layout, notes);
  const played: Game[] = [];
  const unplayed: Pairing[] = [];
  const unreadable: Row[] = [];

  for (const pairing of readPairings(layout, context)) {
    const { row, players } = pairing;
    const tooOld = whyTooOld(row);
    if (tooOld) {
      notes.skip(row.number, tooOld);
      continue;
    }
    const outcome = players.length === 2 ? outcomeOf(pairing) : 'not played';
    if (typeof outcome === 'number') {
      played.push({ ...pairing, points: outcome });
      continue;
    }
    unplayed.push(pairing);
    if (outcome === 'unreadable') unreadable.push(row);
    else notes.skip(row.number, 'not played, so the names count but there is no game');
  }

  if (unreadable.length > Math.max(played.length * MOST_UNREADABLE, played.length > 0 ? 1 : 0)) {
    throw unreadableResults(layout, unreadable[0]);
  }
  for (const { number } of unreadable) {
    notes.skip(number, 'the result cannot be read, so the names count but there is no game');
  }
  return { played, unplayed };
}

function unreadableResults(layout: Layout, row: Row): InputError {
  const columns = [
    ...[...SCORE_ROLES, 'WINNER' as const].flatMap((role) => layout.all(role)),
    ...sidesOf(layout),
  ];
  const column = columns.find((candidate) => cellAt(row, candidate) !== '')!;
  return InputError.at(
    place(row.number, column.index),
    `${quote(cellAt(row, column))} does not say who won. Write a score such as 2-1 or the winner's name, ` +
      'or use the "columns" option to say which is the RESULT or the WINNER, or which are SCORE_1 and SCORE_2.',
  );
}
