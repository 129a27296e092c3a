import { allowsThirdPlace } from '../../model/live/live-draw';
import { hasResult } from '../../model/live/match';
import { InputReader } from '../../model/reading/input-reader';
import { enteredTwice } from '../../model/live/still-in';
import { worthOf } from '../../model/live/worth';
import type { Problem } from '../../model/problem';
import { plainBound } from '../../model/goals';
import type { ResultChange } from '../../platform/database';
import { entriesByPlayer, type EntrantRow } from '../brackets/entrants';
import { matchPlaces } from '../brackets/match-places';
import { readDrawnFor, SavedDraw, type DrawnFor, type DrawRow, type MatchRow } from '../brackets/saved-draw';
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
  checkEntrants(drawnFor, entrants);
  checkPlaces(problem, matches);

  const { draw } = new SavedDraw(bracket, drawnFor);
  const reader = new InputReader();
  if (bracket.hasThirdPlaceMatch && !allowsThirdPlace(draw.slots)) {
    reader.fault('hasThirdPlaceMatch', 'A match for third place needs four players or more. Leave it out.');
  }
  if (enteredTwice(draw, draw.matches) !== undefined) {
    reader.fault('entrants', 'A player has a second line, and has not lost on their first. Remove one.');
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
    value: worthOf(draw),
    bound: plainBound(problem),
  };
}

function checkEntrants({ problem, playerIds, frame }: DrawnFor, entrants: readonly EntrantRow[]): void {
  const reader = new InputReader();
  const entries = entriesByPlayer(entrants);
  if (frame ? playerIds.some((id) => !entries.has(id)) : entrants.length !== playerIds.length) {
    reader.expected('entrants', `one for each of the snapshot's ${playerIds.length} players`, entrants);
    reader.finish();
  }
  const known = new Set(playerIds);
  const isTaken = new Array<boolean>(problem.size).fill(false);
  entrants.forEach(({ rank, playerId, slot, withdrawnFrom, isDisqualified }, index) => {
    const path = `entrants[${index}]`;
    const fitsSnapshot = frame ? slot === null || known.has(playerId) : playerId === playerIds[index];
    if (rank !== index + 1 || !fitsSnapshot) {
      reader.fault(
        path,
        `Entrants follow the snapshot's players. Give this one rank ${index + 1} and that player's id.`,
      );
    }
    if (withdrawnFrom === null ? isDisqualified : slot === null || withdrawnFrom > problem.rounds + 1) {
      reader.expected(
        `${path}.withdrawnFrom`,
        `a round up to ${problem.rounds + 1}, for one who has a slot`,
        withdrawnFrom,
      );
    }
    if (slot === null && frame) return;
    if (slot !== null && isTaken[slot] === false) isTaken[slot] = true;
    else reader.expected(`${path}.slot`, `a free slot below ${problem.size}`, slot);
  });
  reader.finish();

  const byeSlots = [...isTaken.keys()].filter((slot) => !isTaken[slot]);
  for (const slot of byeSlots.filter((slot) => slot % 2 === 1 && !isTaken[slot - 1])) {
    reader.fault(`slots[${slot}]`, 'A bye meets a bye. Move one of them.');
  }
  if (frame && frame.byeCount !== byeSlots.length) {
    reader.expected('snapshot.frame.byeCount', `the number of byes, ${byeSlots.length}`, frame.byeCount);
  }
  reader.finish();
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
