/** A saved draw, and what the screens work out from it. An entrant is known by their line, which counts from 1. */
import type {
  BracketOrigin,
  DrawEntrantFragment,
  DrawMatchFragment,
  DrawOutlineFragment,
  DrawRivalryFragment,
  WholeDrawFragment,
} from '../api/generated';
import { roundName } from '../lib/rounds';
import { dayAndTime } from '../lib/words';

export type Entrant = DrawEntrantFragment;
export type Match = DrawMatchFragment;
export type Rivalry = DrawRivalryFragment;

export interface Draw extends WholeDrawFragment {
  readonly rounds: number;
  readonly matchById: ReadonlyMap<string, Match>;
  /** The match for third place is at position 1 of the last round. */
  readonly matchAt: (round: number, position: number) => Match;
  readonly entrantOn: (place: { line: number | null } | null) => Entrant | undefined;
  /** The round in which each line's entrant went out, if they have. */
  readonly exits: ReadonlyMap<number, number>;
}

export function drawOf(saved: WholeDrawFragment): Draw {
  const { slots, matches } = saved;
  const exits = new Map<number, number>();
  for (const match of matches.filter((each) => isDecided(each) && !each.isThirdPlace)) {
    for (const entrant of match.entrants) {
      if (entrant && entrant.line !== match.winner?.line) exits.set(entrant.line!, match.round);
    }
  }
  return {
    ...saved,
    rounds: Math.log2(slots.length),
    matchById: new Map(matches.map((match) => [match.id, match])),
    matchAt: (round, position) => matches[slots.length - (slots.length >> (round - 1)) + position],
    entrantOn: (place) => (place?.line && slots[place.line - 1]) || undefined,
    exits,
  };
}

export const isDecided = ({ state }: Match): boolean => state !== 'READY' && state !== 'WAITING';

/** Whether somebody has entered its result, which a bye or a walkover does not need. */
export const hasResult = ({ state }: Match): boolean =>
  state === 'PLAYED' || state === 'FORFEIT' || state === 'DOUBLE_FORFEIT';

export const hasPlayed = ({ matches }: Draw, line: number): boolean =>
  matches.some((match) => hasResult(match) && match.entrants.some((entrant) => entrant?.line === line));

export const stageOf = ({ round, isThirdPlace }: Match, { rounds }: Draw): string =>
  isThirdPlace ? 'Third place' : roundName(round, rounds);

/** Whether it has been played, or will be if the favourites win from here. */
export function isDrawn({ state, isLeftOut, match }: Rivalry, draw: Draw): boolean {
  if (state !== 'POSSIBLE') return state === 'PLAYED';
  return !isLeftOut || Boolean(match && draw.matchById.get(match.id)?.entrantsAreRivals);
}

/** Where those who should be kept apart can meet too early, the earliest first. */
export const earlyMeetings = ({ missedPreferences }: Draw): Draw['missedPreferences'] =>
  missedPreferences.filter(({ round }) => round !== null);

const FIRST_VERSION = 1;

const ORIGINS: Record<BracketOrigin, string> = {
  ARRANGED: 'Arranged',
  BY_HAND: 'Entered by hand',
  LOT: 'Drawn by lot',
  LOT_ELSEWHERE: 'Drawn by lot elsewhere',
};

export function originOf({ origin, solveJob, version }: DrawOutlineFragment): string {
  const made = solveJob?.nearId ? (solveJob.redraw ? 'Redrawn' : 'Mended') : ORIGINS[origin];
  return version > FIRST_VERSION ? `${made}, then changed` : made;
}

/** With the seconds, since several draws are often made in one minute. */
export const titleOf = (draw: DrawOutlineFragment): string =>
  draw.name ?? `Draw of ${dayAndTime(draw.createdAt)}:${draw.createdAt.slice(17, 19)}`;
