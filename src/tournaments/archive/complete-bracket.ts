import { allowsThirdPlace } from '../../model/live/live-draw';
import { hasResult } from '../../model/live/match';
import { InputReader } from '../../model/reading/input-reader';
import { readDraw } from '../../model/reading/read-draw';
import type { Problem } from '../../model/problem';
import { plainBound, valueOf } from '../../model/goals';
import type { ResultChange } from '../../platform/database';
import type { EntrantView } from '../brackets/entrants';
import { matchPlaces } from '../brackets/match-places';
import { readDrawnFor, SavedDraw, type DrawRow, type MatchRow } from '../brackets/saved-draw';
import type { Snapshot } from '../snapshot';
import type { Row } from './columns';

type Result = Pick<MatchRow, 'result' | 'winnerRank' | 'score'>;

/** Replays a bracket whose values each have the right type, and refuses one that the service could not have stored. */
export function completeBracket(row: Row, lists: Readonly<Record<string, Row[]>>): Row {
  const bracket = { ...row, ...lists } as unknown as DrawRow & {
    snapshot: Snapshot;
    resultChanges: ResultChange[];
  };
  const { snapshot, entrants, matches, resultChanges } = bracket;
  const drawnFor = readDrawnFor(snapshot);
  const { problem } = drawnFor;
  checkEntrants(problem, snapshot, entrants);
  checkPlaces(problem, matches);

  const { draw } = new SavedDraw(bracket, drawnFor);
  const reader = new InputReader();
  if (bracket.hasThirdPlaceMatch && !allowsThirdPlace(problem)) {
    reader.fault('hasThirdPlaceMatch', 'A match for third place needs four players or more. Leave it out.');
  }
  matches.forEach((match, index) => {
    checkResult(reader, `matches[${index}]`, match, entrants.length);
    const played = draw.matches.at(index);
    if (match.result === null || (played && hasResult(played))) return;
    reader.fault(
      `matches[${index}]`,
      'This result does not stand: the match lacks an entrant, or its winner is not in it. Remove the result.',
    );
  });
  resultChanges.forEach((change, index) => {
    checkResult(reader, `resultChanges[${index}]`, change, entrants.length);
    if ((change.action === 'CLEARED') === (change.result === null)) return;
    reader.fault(`resultChanges[${index}]`, 'A change has a result unless it is CLEARED. Mend or remove it.');
  });
  reader.finish();
  return {
    version: lists.amendments.length + 1,
    fingerprint: snapshot.fingerprint,
    value: valueOf(problem, draw.slots),
    bound: plainBound(problem),
  };
}

function checkEntrants(problem: Problem, { playerIds }: Snapshot, entrants: readonly EntrantView[]): void {
  const reader = new InputReader();
  if (entrants.length !== playerIds.length) {
    reader.expected('entrants', `one for each of the snapshot's ${playerIds.length} players`, entrants);
    reader.finish();
  }
  const names = new Array<string | null>(problem.size).fill(null);
  entrants.forEach(({ rank, playerId, slot }, index) => {
    const path = `entrants[${index}]`;
    if (rank !== index + 1 || playerId !== playerIds[index]) {
      reader.fault(
        path,
        `Entrants follow the snapshot's players. Give this one rank ${index + 1} and that player's id.`,
      );
    }
    if (names[slot] === null) names[slot] = problem.players[index].name;
    else reader.expected(`${path}.slot`, `a free slot below ${problem.size}`, slot);
  });
  reader.finish();
  readDraw(problem, names);
}

function checkPlaces({ size }: Problem, matches: readonly MatchRow[]): void {
  const reader = new InputReader();
  const places = matchPlaces(size);
  const isInPlace = ({ round, position }: MatchRow, index: number): boolean =>
    round === places[index].round && position === places[index].position;
  if (matches.length !== places.length || !matches.every(isInPlace)) {
    reader.expected(
      'matches',
      `all ${places.length} by round and position, the one for third place last`,
      matches,
    );
  }
  reader.finish();
}

function checkResult(
  reader: InputReader,
  path: string,
  { result, winnerRank, score }: Result,
  ranks: number,
): void {
  const hasWinner = result === 'PLAYED' || result === 'FORFEIT';
  if (hasWinner ? winnerRank === null || winnerRank > ranks : winnerRank !== null) {
    reader.expected(`${path}.winnerRank`, hasWinner ? `a rank up to ${ranks}` : 'no winner', winnerRank);
  }
  if (result === null && score !== null) reader.expected(`${path}.score`, 'no score without a result', score);
}
