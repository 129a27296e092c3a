import type { Random } from '../random';
import type { PlayersByHeight } from './players-by-height';
import type { Matchings } from './matchings';

const DRAWS = 8;

/** Hands a loser who has no parent to some other winner, if a few draws find one. The matchings then need repair. */
export function rematch(
  matchings: Matchings,
  byHeight: PlayersByHeight,
  loser: number,
  random: Random,
): boolean {
  const { field, height, parent } = matchings;
  for (let draw = 0; draw < DRAWS; draw++) {
    const winner = byHeight.draw(random, height[loser] + 1, field.rounds);
    const displaced = matchings.victimOf(winner, height[loser]);
    if (displaced === loser || (displaced >= 0 && parent[displaced] >= 0)) continue;
    if (!field.mayBeat(winner, loser, height[loser])) continue;
    matchings.assign(winner, loser);
    return true;
  }
  return false;
}
