/**
 * A redraw pairs the survivors afresh by moving each with the whole section that they came through. The bracket stays
 * a plain tree, and every match that was played keeps its row, its entrants and its result.
 */
import type { DrawRow } from '../brackets/saved-draw';

/** `order`: for each section that `round` settles, from the top, the position that it had before. */
export function moveSections(row: DrawRow, round: number, order: readonly number[]): DrawRow {
  const newPosition = new Map(order.map((old, position) => [old, position]));
  const moved = (position: number, depth: number): number =>
    (newPosition.get(position >> depth)! << depth) + (position % 2 ** depth);
  return {
    ...row,
    entrants: row.entrants.map((entrant) =>
      entrant.slot === null ? entrant : { ...entrant, slot: moved(entrant.slot, round) },
    ),
    matches: row.matches
      .map((match) =>
        match.round > round ? match : { ...match, position: moved(match.position, round - match.round) },
      )
      .sort((a, b) => a.round - b.round || a.position - b.position),
  };
}
