import { playerOf, type LiveDraw } from './live-draw';
import { hasResult, loserOf, type Seat } from './match';

export interface Standing {
  readonly rank: number;
  /**
   * 1, 2, 3, 5, 9, …, shared by those who went out in one round. Undefined while the player has a match to come, and
   * if they are disqualified.
   */
  readonly place: number | undefined;
  /** The furthest round that the player has reached. */
  readonly round: number;
  /** Matches won, by forfeit too. Byes and walkovers are not counted. */
  readonly wins: number;
}

/**
 * Every player who has a line, the furthest first, equals by rank, and the disqualified last. A lucky loser stands
 * where their latest line puts them, with the wins of all their lines.
 */
export function standings(draw: LiveDraw): Standing[] {
  const { problem, matches, thirdPlace, withdrawals, standIns } = draw;
  const { players, rounds } = problem;
  const table = players.map((_, rank) => ({
    rank,
    place: undefined as number | undefined,
    round: 1,
    wins: 0,
  }));

  for (const match of matches) {
    const { round, winner, isThirdPlace } = match;
    for (const rank of match.entrants) {
      if (typeof rank !== 'number') continue;
      const standing = table[rank];
      if (!isThirdPlace) standing.round = round;
      if (winner === undefined && !withdrawals.has(rank)) continue;
      if (rank === winner) {
        if (hasResult(match)) table[playerOf(draw, rank)].wins++;
        if (round === rounds) standing.place = isThirdPlace ? 3 : 1;
      } else if (isThirdPlace) standing.place = 4;
      else if (!thirdPlace || round !== rounds - 1) standing.place = 2 ** (rounds - round) + 1;
      // Of those who go out in a semi-final, only one who lost to a winner goes on to play for third place.
      else if (rank !== loserOf(match)) standing.place = 4;
    }
  }

  const isDisqualified = (rank: number): boolean => withdrawals.get(rank)?.isDisqualified === true;
  const entered = draw.slots
    .filter((rank): rank is number => rank !== null && !standIns.has(rank))
    .map((rank) => (isDisqualified(rank) ? { ...table[rank], place: undefined } : table[rank]));

  // Whoever can still win the title stands above all who cannot.
  const forThird: readonly Seat[] = thirdPlace ? matches.at(-1)!.entrants : [];
  const bestPlace = ({ place, rank }: Standing): number =>
    isDisqualified(rank) ? problem.size + 1 : (place ?? (forThird.includes(rank) ? 3 : 1));
  return entered.sort((a, b) => bestPlace(a) - bestPlace(b) || b.round - a.round || a.rank - b.rank);
}
