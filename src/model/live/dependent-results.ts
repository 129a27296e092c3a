import { matchAt, type LiveDraw } from './live-draw';
import { hasResult, type LiveMatch, type MatchPlace, type RealMatch, type Seat } from './match';
import { matchIndex, playResults } from './play-results';

/**
 * The matches if this one had this winner instead (null for a double forfeit, undefined for no result). Any other
 * result stands while the same two players contest its match.
 */
export function withWinner(draw: LiveDraw, changed: MatchPlace, winner: Seat): RealMatch[] {
  return playResults(draw, (place, [top, bottom]) => {
    const before = matchAt(draw, place);
    if (before === matchAt(draw, changed)) return winner === undefined ? undefined : { ...place, winner };
    const stands = hasResult(before) && before.entrants[0] === top && before.entrants[1] === bottom;
    return stands ? { ...place, winner: before.winner ?? null } : undefined;
  });
}

/** The later matches whose results could not stand if this match had this winner instead. */
export function dependentResults(draw: LiveDraw, changed: MatchPlace, winner: Seat): LiveMatch[] {
  const changedIndex = matchIndex(draw.slots.length, changed);
  const after = withWinner(draw, changed, winner);
  return draw.matches.filter(
    (match, index) => index !== changedIndex && hasResult(match) && !hasResult(after[index]),
  );
}
