import { matchAt, type LiveDraw } from './live-draw';
import { hasResult, type LiveMatch, type MatchPlace, type Seat } from './match';
import { matchIndex, playResults } from './play-results';

/**
 * The later matches whose results could not stand if this match had this winner instead (null for a double forfeit,
 * undefined for no result): those that the same two players would no longer contest.
 */
export function dependentResults(draw: LiveDraw, changed: MatchPlace, winner: Seat): LiveMatch[] {
  const changedIndex = matchIndex(draw.slots.length, changed);
  const after = playResults(draw.slots, draw.thirdPlace, (place, [top, bottom]) => {
    const before = matchAt(draw, place);
    if (before === draw.matches[changedIndex]) return winner === undefined ? undefined : { ...place, winner };
    const stands = hasResult(before) && before.entrants[0] === top && before.entrants[1] === bottom;
    return stands ? { ...place, winner: before.winner ?? null } : undefined;
  });
  return draw.matches.filter(
    (match, index) => index !== changedIndex && hasResult(match) && !hasResult(after[index]),
  );
}
