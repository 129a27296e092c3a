/** What a bracket shows, whether of a saved draw or of names on lines. */
import { positionOf } from '../../lib/rounds';
import { dayAndTime } from '../../lib/words';
import type { Tournament } from '../../tournament/use-tournament';
import { isDecided, type Draw, type Match } from '../draw';

export interface Seat {
  readonly name: string;
  readonly kind: 'known' | 'won' | 'lost' | 'expected' | 'empty';
  /** The line from which its player comes, or of a bye. */
  readonly line?: number;
  readonly rank?: number;
  readonly tag?: string;
}

export interface Box {
  readonly seats: readonly Seat[];
  readonly isRivalry: boolean;
  readonly remark?: string;
}

export interface Boxes {
  readonly rounds: number;
  readonly at: (round: number, position: number) => Box;
  readonly hasThirdPlace?: boolean;
}

const UNDECIDED: Seat = { name: 'To be decided', kind: 'empty' };

export function boxesOf(draw: Draw): Boxes {
  return {
    rounds: draw.rounds,
    hasThirdPlace: draw.hasThirdPlaceMatch,
    at: (round, position) => boxOf(draw.matchAt(round, position), draw),
  };
}

export function boxOf(match: Match, draw: Draw): Box {
  const seats = [0, 1].map((side) => seatOf(match, side, draw));
  const isAsPredicted = seats.every(({ line }, side) => line === match.predicted[side]?.line);
  return {
    seats,
    isRivalry: match.entrantsAreRivals || (match.isRivalry && isAsPredicted),
    remark: isDecided(match) ? outcomeOf(match) : scheduleOf(match),
  };
}

export const STATUS_TAGS = {
  ENTERED: undefined,
  REPLACED: undefined,
  WITHDRAWN: 'Withdrawn',
  DISQUALIFIED: 'Disqualified',
};

function seatOf(match: Match, side: number, draw: Draw): Seat {
  const real = draw.entrantOn(match.entrants[side]);
  const entrant = real ?? expectedIn(match, side, draw);
  if (!entrant) {
    if (match.round === 1) return { name: 'Bye', kind: 'empty', line: 2 * match.position + side + 1 };
    return isDecided(match) ? { name: 'Nobody', kind: 'empty' } : UNDECIDED;
  }
  const { name, line, rank, status, isLuckyLoser } = entrant;
  const isOver = isDecided(match) && match.state !== 'BYE';
  const fate = line === match.winner?.line ? 'won' : 'lost';
  const kind = real ? (isOver ? fate : 'known') : 'expected';
  const tag = (kind !== 'won' && STATUS_TAGS[status]) || (isLuckyLoser ? 'Lucky loser' : undefined);
  return { name, kind, line: line!, rank, tag };
}

/** Predictions are from before the results, so one that has failed is not shown. */
function expectedIn(match: Match, side: number, draw: Draw): ReturnType<Draw['entrantOn']> {
  const entrant = draw.entrantOn(match.predicted[side]);
  if (!entrant || isDecided(match) || match.isThirdPlace) return undefined;
  return draw.exits.has(entrant.line!) || entrant.status !== 'ENTERED' ? undefined : entrant;
}

const OUTCOMES: Partial<Record<Match['state'], string>> = {
  FORFEIT: 'Forfeit',
  DOUBLE_FORFEIT: 'Neither played',
  WALKOVER: 'Walkover',
};

export const outcomeOf = ({ score, state }: Match): string =>
  [OUTCOMES[state], score].filter(Boolean).join(' · ');

export const scheduleOf = ({ startsAt, venue }: Match): string =>
  [startsAt && dayAndTime(startsAt), venue].filter(Boolean).join(' · ');

/**
 * For a draw that is not saved yet: null is a bye, and undefined a line that is still open. Later rounds are filled in
 * where `predicts`, by the order of the players.
 */
export function boxesOfNames(
  names: readonly (string | null | undefined)[],
  { players, rivalries, namesOf }: Tournament,
  predicts: boolean,
): Boxes {
  const rankOf = new Map(players.map(({ name, rank }) => [name, rank]));
  const first = names.map((name, slot): Seat => {
    if (typeof name === 'string') return { name, kind: 'known', line: slot + 1, rank: rankOf.get(name) };
    return { name: name === null ? 'Bye' : 'Open', kind: 'empty', line: slot + 1 };
  });
  const columns = [first];
  while (columns.at(-1)!.length > 2) {
    const before = columns.at(-1)!;
    const next = Array.from({ length: before.length / 2 }, (_, position): Seat => {
      const [a, b] = before.slice(2 * position, 2 * position + 2);
      const stronger = (a.rank ?? Infinity) < (b.rank ?? Infinity) ? a : b;
      return predicts && stronger.rank ? { ...stronger, kind: 'expected' } : UNDECIDED;
    });
    columns.push(next);
  }

  const lineOf = new Map(first.map(({ name, line }) => [name, line!]));
  const played = new Set<string>();
  for (const { players: pair, earliestRound, latestRound } of rivalries) {
    const [a, b] = namesOf(pair).map((name) => lineOf.get(name));
    if (!a || !b) continue;
    const round = 32 - Math.clz32((a - 1) ^ (b - 1));
    const bothArrive = [a, b].every((line) => columns[round - 1][positionOf(line, round - 1)].line === line);
    const isInTime = round >= (earliestRound ?? 1) && round <= (latestRound ?? round);
    if (bothArrive && isInTime) played.add(`${round} ${positionOf(a, round)}`);
  }
  return {
    rounds: columns.length,
    at: (round, position) => ({
      seats: columns[round - 1].slice(2 * position, 2 * position + 2),
      isRivalry: played.has(`${round} ${position}`),
    }),
  };
}
