import type { LiveDraw } from './live-draw';
import { hasResult, loserOf, type Seat } from './match';

export interface Standing {
  readonly rank: number;
  /** 1, 2, 3, 5, 9, …, shared by those who went out in one round; undefined while the player has a match to come. */
  readonly place: number | undefined;
  /** The furthest round that the player has reached. */
  readonly round: number;
  /** Matches won, by forfeit too. Byes and walkovers are not counted. */
  readonly wins: number;
}

/** Every player, the furthest first, and equals by rank. */
export function standings({ problem, matches, thirdPlace }: LiveDraw): Standing[] {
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
      if (winner === undefined) continue;
      if (rank === winner) {
        if (hasResult(match)) standing.wins++;
        if (round === rounds) standing.place = isThirdPlace ? 3 : 1;
      } else if (isThirdPlace) standing.place = 4;
      else if (!thirdPlace || round !== rounds - 1) standing.place = 2 ** (rounds - round) + 1;
      // Of those who go out in a semi-final, only one who lost to a winner goes on to play for third place.
      else if (rank !== loserOf(match)) standing.place = 4;
    }
  }

  // Whoever can still win the title stands above all who cannot.
  const forThird: readonly Seat[] = thirdPlace ? matches.at(-1)!.entrants : [];
  const bestPlace = ({ place, rank }: Standing): number => place ?? (forThird.includes(rank) ? 3 : 1);
  return table.sort((a, b) => bestPlace(a) - bestPlace(b) || b.round - a.round || a.rank - b.rank);
}
