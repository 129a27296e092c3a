import type { MatchPlace } from '../../model/live/match';
import { roundsFor } from '../../model/problem';

/**
 * The matches that are stored for a bracket of so many slots, in order. The match for third place always has its row,
 * so that it keeps its id and history when it is turned off and on.
 */
export function matchPlaces(size: number): MatchPlace[] {
  const rounds = roundsFor(size);
  const places = [];
  for (let round = 1; round <= rounds; round++) {
    const count = round === rounds ? 2 : size >> round;
    for (let position = 0; position < count; position++) places.push({ round, position });
  }
  return places;
}
