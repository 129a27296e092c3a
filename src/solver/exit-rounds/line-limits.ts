/** What the lines mean for a search that knows only heights and conquerors. Each of these holds in every bracket. */
import type { Group } from '../../model/constraints';
import type { Problem } from '../../model/problem';
import type { Lines, Room } from '../lines/lines';
import { fewestPairs } from '../lines/seating';

/** Whether every entrant can have a line of their own, and each group as many sections as it has members. */
export function haveRoom({ groups }: Problem, lines: Lines): boolean {
  const canSpread = ({ members, untilRound }: Group): boolean =>
    fewestPairs(members.map((member) => lines.rooms[member].sections(untilRound - 1))) === 0;
  return lines.hasLineForEach() && groups.every(canSpread);
}

/** For each level, the players whose lines lie in different sections, from the strongest on: the seeds of tiers. */
export function impliedGroups({ players, rounds }: Problem, { rooms }: Lines): Group[] {
  const groups: Group[] = [];
  for (let level = 2; level < rounds; level++) {
    const lineIn = new Map<number, number>();
    const isSpread = new Map<Room, boolean>();
    for (const room of new Set(rooms.slice(0, players.length))) {
      const fits = room.positions.every(
        (position, index, all) =>
          (lineIn.get(position >> level) ?? position) === position &&
          (index === 0 || all[index - 1] >> level !== position >> level),
      );
      isSpread.set(room, fits);
      if (fits) for (const position of room.positions) lineIn.set(position >> level, position);
    }
    const members = [...players.keys()].filter((rank) => isSpread.get(rooms[rank]));
    if (members.length > 1) groups.push({ members, untilRound: level + 1 });
  }
  return groups;
}
