import { stageName, type LiveMatch, type RealMatch } from '../../model/live/match';
import { enteredTwice } from '../../model/live/still-in';
import { listInWords, quote } from '../../model/names';
import { Refusal } from '../../platform/refusal';
import type { SavedDraw } from '../brackets/saved-draw';

const MOST_NAMED = 16;

/** Refuses a change because of these matches' results, and gives their ids. */
export function resultsConflict(
  saved: SavedDraw,
  matches: readonly LiveMatch[],
  opening: string,
  remedy: string,
): Refusal {
  const described = matches.map((match) => {
    const pair = match.entrants.map((seat) => quote(saved.entrant(seat)!.name)).join(' v ');
    return `${pair} (${stageName(match, saved.draw.problem.rounds)})`;
  });
  return new Refusal('CONFLICT', `${opening} ${listInWords(described, MOST_NAMED)}. ${remedy}`, {
    matchIds: matches.map((match) => saved.matchRow(match).id),
  });
}

/** Refuses matches under which a lucky loser would still be in on an earlier line too. */
export function assertEnteredOnce(saved: SavedDraw, matches: readonly RealMatch[]): void {
  const entrant = saved.entrant(enteredTwice(saved.draw, matches));
  if (!entrant) return;
  throw new Refusal(
    'CONFLICT',
    `${quote(entrant.name)} is a lucky loser on line ${entrant.line}, and would then be in the draw twice. Put someone else on that line first, with placeEntrant.`,
    { matchIds: [] },
  );
}
