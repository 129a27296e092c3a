/**
 * A draw's rules, written out for those who can still move. What the results have already made impossible is not asked
 * for, or one seed who stands wrongly and has played would rule out every mend.
 */
import { standardSlots } from '../bracket';
import type { Group, Place } from '../constraints';
import type { ApartEntry, PlaceEntry } from '../problem-file';
import type { LiveDraw } from './live-draw';

/** One player of the remaining problem. */
export interface Seating {
  readonly name: string;
  /** Null for a bye that must stay, or a section out of which nobody came. */
  readonly rank: number | null;
  /** Their slot in the remaining problem before it is solved; null for a newcomer. */
  readonly slot: number | null;
  readonly isFixed: boolean;
}

export function apartEntries(
  { problem, redrawnAfter }: LiveDraw,
  afterRound: number,
  seatings: readonly Seating[],
  isIn: ReadonlySet<number>,
): ApartEntry[] {
  const isRedrawn = afterRound + redrawnAfter > 0;
  const bound = seatings.filter(({ rank }) => !isRedrawn || isIn.has(rank ?? -1));
  const seatingOf = new Map(bound.map((seating) => [seating.rank, seating]));

  const size = problem.size >> afterRound;
  const fixed = fixedSlotsOf(seatings);
  const freeSlots = Array.from({ length: size }, (_, slot) => slot).filter((slot) => !fixed.has(slot));
  const openSections = Array.from(
    { length: problem.rounds },
    (_, level) => new Set(freeSlots.map((slot) => slot >> level)),
  );

  /** Of two who cannot move and already stand too close, only one counts. */
  const stillBound = (members: readonly Seating[], level: number): Seating[] => {
    const taken = new Set<number>();
    const takes = (slot: number): boolean => !taken.has(slot >> level) && Boolean(taken.add(slot >> level));
    const immovable = members.filter(({ slot, isFixed }) => isFixed && takes(slot!));
    const open =
      openSections[level].size - [...taken].filter((section) => openSections[level].has(section)).length;
    const room = size >> level;
    const movable = members.filter(({ isFixed }) => !isFixed);
    return [...immovable, ...thoseWhoFit(movable, { room, closed: room - open }, takes)];
  };
  const entryOf = (group: Group, required: boolean): ApartEntry[] => {
    const untilRound = group.untilRound - afterRound;
    if (untilRound <= 1) return [];
    const seated = group.members.flatMap((rank) => seatingOf.get(rank) ?? []);
    const members = required ? stillBound(seated, untilRound - 1) : seated;
    const binds = members.length > 1 && members.some(({ isFixed }) => !isFixed);
    return binds ? [{ players: members.map(({ name }) => name), untilRound, required }] : [];
  };
  return [
    ...problem.groups.flatMap((group) => entryOf(group, true)),
    ...problem.preferredGroups.flatMap((group) => entryOf(group, false)),
  ];
}

export function placeEntries(draw: LiveDraw, afterRound: number, seatings: readonly Seating[]): PlaceEntry[] {
  const { problem, standIns } = draw;
  const pins = seatings.flatMap(({ name, slot, isFixed }): PlaceEntry[] =>
    slot === null || (afterRound > 0 && !isFixed)
      ? []
      : [{ players: [name], lines: [slot + 1], required: isFixed }],
  );

  const luckyLosers = new Set(standIns.values());
  const movableOf = new Map(
    seatings.filter(({ isFixed }) => !isFixed).map((seating) => [seating.rank, seating]),
  );
  const fixed = fixedSlotsOf(seatings);
  // Once sections have been moved whole, a rule on lines can only say in which section a player stands.
  const height = Math.max(afterRound, draw.redrawnAfter);
  const everySlot = Array.from({ length: problem.size >> afterRound }, (_, slot) => slot);
  const entryOf = ({ members, slots }: Place, required: boolean): PlaceEntry[] => {
    const movable = members.flatMap((rank) => (luckyLosers.has(rank) ? [] : (movableOf.get(rank) ?? [])));
    if (movable.length === 0) return [];
    const sections = new Set(slots.map((slot) => slot >> height));
    const allowed = everySlot.filter((slot) => sections.has(slot >> (height - afterRound)));
    const closed = allowed.filter((slot) => fixed.has(slot)).length;
    const bound = required
      ? thoseWhoFit(movable, { room: allowed.length, closed }, (slot) => allowed.includes(slot))
      : movable;
    const players = bound.map(({ name }) => name);
    return players.length > 0 ? [{ players, lines: allowed.map((slot) => slot + 1), required }] : [];
  };
  const required = problem.places.flatMap((place) => entryOf(place, true));
  // In a mend, a preferred place would be traded against a move.
  const preferred = afterRound > 0 ? problem.preferredPlaces.flatMap((place) => entryOf(place, false)) : [];
  const hasStandardByes = problem.byes === 'STANDARD_LINES' && height === 0;
  return [...pins, ...required, ...preferred, ...(hasStandardByes ? offStandardByes(draw, seatings) : [])];
}

/** Leaves the lines of the last ranks to the byes. Where a result has closed such a line, a bye stays where it is. */
function offStandardByes({ slots }: LiveDraw, seatings: readonly Seating[]): PlaceEntry[] {
  const freeByes = slots.length - seatings.length;
  if (freeByes === 0) return [];
  const fixed = fixedSlotsOf(seatings);
  const lastFirst = standardSlots(slots.length).reverse();
  const byeCount = slots.length - seatings.filter(({ rank }) => rank !== null).length;
  const wanted = [
    ...lastFirst.slice(0, byeCount),
    ...lastFirst.filter((slot) => slots[slot] === null),
    ...lastFirst,
  ];
  const byeSlots = new Set<number>();
  for (const slot of wanted) {
    if (byeSlots.size < freeByes && !fixed.has(slot) && !byeSlots.has(slot ^ 1)) byeSlots.add(slot);
  }
  const players = seatings.filter(({ isFixed }) => !isFixed).map(({ name }) => name);
  const lines = [...slots.keys()].filter((slot) => !byeSlots.has(slot)).map((slot) => slot + 1);
  return players.length > 0 ? [{ players, lines }] : [];
}

const fixedSlotsOf = (seatings: readonly Seating[]): Set<number> =>
  new Set(seatings.flatMap(({ slot, isFixed }) => (isFixed ? [slot!] : [])));

/**
 * Those of a rule's movable members for whom there is still room: first whoever stands rightly, and then by the rule's
 * order. `room` counts its lines or sections, and `closed` those that the immovable have used up. A rule that never had
 * room for all its members stays impossible.
 */
function thoseWhoFit(
  movable: readonly Seating[],
  { room, closed }: { readonly room: number; readonly closed: number },
  standsRightly: (slot: number) => boolean,
): readonly Seating[] {
  const count = Math.max(room, movable.length) - closed;
  if (count >= movable.length) return movable;
  const staying = movable.filter(({ slot }) => slot !== null && standsRightly(slot));
  return [...new Set([...staying, ...movable])].slice(0, count);
}
