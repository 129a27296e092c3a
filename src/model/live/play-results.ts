import type { Slots } from '../bracket';
import { loserOf, type MatchPlace, type Pair, type RealMatch, type Result, type Seat } from './match';

export interface Withdrawal {
  /** The first round that the entrant does not play. */
  readonly fromRound: number;
  readonly isDisqualified: boolean;
}

/** All that decides who meets whom, besides the results. */
export interface LineUp {
  readonly slots: Slots;
  readonly thirdPlace: boolean;
  /** By rank. */
  readonly withdrawals: ReadonlyMap<number, Withdrawal>;
  /**
   * A lucky loser takes their rank, and so their rivalries, to their new line. The line on which they lost has a
   * stand-in, who is ranked after every player. This leads from each stand-in to their player.
   */
  readonly standIns: ReadonlyMap<number, number>;
}

/** The result of a match between these two players, if it has one. */
export type ResultSource = (place: MatchPlace, entrants: Pair<number>) => Result | undefined;

/** Where a match stands in a draw's list: by round, then from top to bottom, and so third place last. */
export const matchIndex = (size: number, { round, position }: MatchPlace): number =>
  size - (size >> (round - 1)) + position;

/**
 * Every match of a draw as the results leave it, in the order of `matchIndex`. `predict` may decide the matches that
 * would be ready to play.
 */
export function playResults(lineUp: LineUp, resultOf: ResultSource, predict?: ResultSource): RealMatch[] {
  const matches: RealMatch[] = [];
  const play = (place: MatchPlace, top: Seat, bottom: Seat): Seat => {
    matches.push(settle(lineUp, place, [top, bottom], resultOf, predict));
    return matches.at(-1)!.winner;
  };
  let seats: readonly Seat[] = lineUp.slots;
  let round = 0;
  while (seats.length > 1) {
    round++;
    const through: Seat[] = [];
    for (let position = 0; 2 * position < seats.length; position++) {
      through.push(play({ round, position }, seats[2 * position], seats[2 * position + 1]));
    }
    seats = through;
  }
  if (lineUp.thirdPlace) {
    const [top, bottom] = matches.slice(-3, -1).map((semiFinal) => seatForThird(lineUp, semiFinal));
    play({ round, position: 1 }, top, bottom);
  }
  return matches;
}

/** Whoever is disqualified has no match for third place, unless it came first. Nor has a stand-in. */
function seatForThird({ withdrawals, standIns }: LineUp, semiFinal: RealMatch): Seat {
  const loser = loserOf(semiFinal);
  if (typeof loser !== 'number') return loser;
  const withdrawal = withdrawals.get(loser);
  const isBarred = withdrawal?.isDisqualified && withdrawal.fromRound <= semiFinal.round + 1;
  return isBarred || standIns.has(loser) ? null : loser;
}

function settle(
  lineUp: LineUp,
  place: MatchPlace,
  entrants: Pair<Seat>,
  resultOf: ResultSource,
  predict: ResultSource | undefined,
): RealMatch {
  const [top, bottom] = entrants;
  const open = { ...place, entrants, winner: undefined, score: undefined };
  if (top === undefined || bottom === undefined) return { ...open, state: 'WAITING' };

  if (top !== null && bottom !== null) {
    const canBePlayed = !lineUp.withdrawals.has(top) && !lineUp.withdrawals.has(bottom);
    const result =
      resultOf(place, [top, bottom]) ?? (canBePlayed ? predict?.(place, [top, bottom]) : undefined);
    if (result) {
      const { winner, forfeit, score } = result;
      const state = winner === null ? 'DOUBLE_FORFEIT' : forfeit ? 'FORFEIT' : 'PLAYED';
      return { ...open, state, winner, score: score ?? undefined };
    }
    if (canBePlayed) return { ...open, state: 'READY' };
  }

  const winner = unopposed(lineUp, place.round, [top, bottom]);
  const isBye = place.round === 1 && entrants.includes(null);
  return { ...open, winner, state: winner === null ? 'VOID' : isBye ? 'BYE' : 'WALKOVER' };
}

/**
 * Who goes through a match that cannot be played: whoever stays in the event longer, if they stay for this round.
 * So an entrant who withdraws keeps the byes and walkovers that they had.
 */
function unopposed({ withdrawals }: LineUp, round: number, seats: Pair<number | null>): number | null {
  const [top, bottom] = seats.map((seat) =>
    seat === null ? 0 : (withdrawals.get(seat)?.fromRound ?? Infinity),
  );
  if (top === bottom || Math.max(top, bottom) <= round) return null;
  return top > bottom ? seats[0] : seats[1];
}
