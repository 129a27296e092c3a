import type { PlayerEntry } from '../../src/model/problem-file';
import type { Random } from '../../src/solver/random';

export interface RatedField {
  players: PlayerEntry[];
  upsets: [string, string][];
}

const TOP_RATING = 2300;
const RATING_SPAN = 900;
/** Upsets happen between players at most this many places apart, and the more often the closer they are. */
const UPSET_REACH = 24;
const CLOSEST_UPSET_CHANCE = 0.35;

export const nameOf = (rank: number): string => `P${rank + 1}`;

/** Rated players, with about four upsets each, as head-to-head records give. */
export function fieldOf(playerCount: number, random: Random): RatedField {
  const players = Array.from({ length: playerCount }, (_, rank) => ({
    name: nameOf(rank),
    // Ratings thin out towards the top, as in real fields.
    rating: Math.round(TOP_RATING - RATING_SPAN * Math.sqrt(rank / playerCount)),
  }));
  const reach = Math.min(UPSET_REACH, playerCount / 2);
  const upsets: [string, string][] = [];
  for (let weaker = 1; weaker < playerCount; weaker++) {
    for (let gap = 1; gap <= Math.min(reach, weaker); gap++) {
      const chance = CLOSEST_UPSET_CHANCE * (1 - (gap - 1) / reach);
      if (random.next() < chance) upsets.push([nameOf(weaker), nameOf(weaker - gap)]);
    }
  }
  return { players, upsets };
}
