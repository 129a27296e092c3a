import { slotsByRank } from '../../model/bracket';
import type { LiveDraw } from '../../model/live/live-draw';
import { ownLines, type RealMatch } from '../../model/live/match';

/** Finds the lines on which a match's real entrants started. A bye has one too; whoever is not known has null. */
export function entrantLines({ problem, slots }: LiveDraw): (match: RealMatch) => readonly (number | null)[] {
  const slotOf = slotsByRank(slots, problem.players.length);
  return (match) =>
    ownLines(match) ?? match.entrants.map((seat) => (typeof seat === 'number' ? slotOf[seat] + 1 : null));
}
