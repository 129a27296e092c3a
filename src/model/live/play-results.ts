import type { Slots } from '../bracket';
import { loserOf, type MatchPlace, type Pair, type RealMatch, type Result, type Seat } from './match';

/** The result of a match between these two players, if it has one. */
export type ResultSource = (place: MatchPlace, entrants: Pair<number>) => Result | undefined;

/** Where a match stands in a draw's list: by round, then from top to bottom, and so third place last. */
export const matchIndex = (size: number, { round, position }: MatchPlace): number =>
  size - (size >> (round - 1)) + position;

/** Every match of a draw as the results leave it, in the order of `matchIndex`. */
export function playResults(slots: Slots, thirdPlace: boolean, resultOf: ResultSource): RealMatch[] {
  const matches: RealMatch[] = [];
  let seats: readonly Seat[] = slots;
  let round = 0;
  while (seats.length > 1) {
    round++;
    const through: Seat[] = [];
    for (let position = 0; 2 * position < seats.length; position++) {
      const match = settle({ round, position }, [seats[2 * position], seats[2 * position + 1]], resultOf);
      matches.push(match);
      through.push(match.winner);
    }
    seats = through;
  }
  if (thirdPlace) {
    const [top, bottom] = matches.slice(-3, -1).map(loserOf);
    matches.push(settle({ round, position: 1 }, [top, bottom], resultOf));
  }
  return matches;
}

function settle(place: MatchPlace, entrants: Pair<Seat>, resultOf: ResultSource): RealMatch {
  const [top, bottom] = entrants;
  const open = { ...place, entrants, winner: undefined, score: undefined };
  if (top === undefined || bottom === undefined) return { ...open, state: 'WAITING' };
  if (top === null || bottom === null) {
    const winner = top ?? bottom;
    return { ...open, winner, state: winner === null ? 'VOID' : place.round === 1 ? 'BYE' : 'WALKOVER' };
  }

  const result = resultOf(place, [top, bottom]);
  if (!result) return { ...open, state: 'READY' };
  const { winner, forfeit, score } = result;
  const state = winner === null ? 'DOUBLE_FORFEIT' : forfeit ? 'FORFEIT' : 'PLAYED';
  return { ...open, state, winner, score: score ?? undefined };
}
