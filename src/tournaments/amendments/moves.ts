import { ruledSlots } from '../../model/live/worth';
import { nameKey } from '../../model/names';
import { entriesByPlayer, isOnLine, type EntrantRow } from '../brackets/entrants';
import type { SavedDraw } from '../brackets/saved-draw';

export interface Move {
  readonly name: string;
  readonly playerId: string | null;
  /** Null for one who enters the draw. */
  readonly fromLine: number | null;
  /** Null for one who leaves it. */
  readonly toLine: number | null;
}

/**
 * Who stands elsewhere in the second draw, from its top; and then who has left. Those whom a redraw only carries along
 * with their conquerors do not count.
 */
export function movesBetween(before: SavedDraw, after: SavedDraw): Move[] {
  const unmatched = entriesByPlayer(before.row.entrants.filter(isOnLine));
  const staying = new Set(after.row.entrants.map(({ playerId }) => playerId));
  // One of the two may have been cut off from its players.
  const namesakes = new Map(
    [...unmatched].flatMap(([id, [first]]) => (staying.has(id) ? [] : [[nameKey(first.name), first]])),
  );
  const counted = ruledSlots(after.draw);

  const moves = after.row.entrants.filter(isOnLine).flatMap((entrant) => {
    const playerId = unmatched.has(entrant.playerId)
      ? entrant.playerId
      : namesakes.get(nameKey(entrant.name))?.playerId;
    const from = unmatched.get(playerId ?? '')?.shift()?.slot;
    const hasMoved = from !== entrant.slot && counted[entrant.slot] !== null;
    return hasMoved ? [moveOf(entrant, from, entrant.slot)] : [];
  });
  const left = [...unmatched.values()].flat().map((entrant) => moveOf(entrant, entrant.slot, undefined));
  return [...moves.sort((a, b) => a.toLine! - b.toLine!), ...left];
}

const moveOf = (
  { name, playerId, isCutOff }: EntrantRow,
  from: number | undefined,
  to: number | undefined,
): Move => ({
  name,
  playerId: isCutOff ? null : playerId,
  fromLine: from === undefined ? null : from + 1,
  toLine: to === undefined ? null : to + 1,
});

export function describeMove({ name, fromLine, toLine }: Move): string {
  if (fromLine === null) return `${name} entered on line ${toLine}`;
  return toLine === null
    ? `${name} left line ${fromLine}`
    : `${name} moved from line ${fromLine} to line ${toLine}`;
}
