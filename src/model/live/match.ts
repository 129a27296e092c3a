import { roundName } from '../bracket';

/** A rank; null where nobody will come (a bye, or after a double forfeit); undefined while it is not known. */
export type Seat = number | null | undefined;
export type Pair<Side> = readonly [top: Side, bottom: Side];

/** Rounds count from 1 and positions from 0 at the top. The match for third place is position 1 of the last round. */
export interface MatchPlace {
  readonly round: number;
  readonly position: number;
}

export interface Result extends MatchPlace {
  /** Null if both forfeit. */
  readonly winner: number | null;
  /** The loser did not play. */
  readonly forfeit?: boolean;
  readonly score?: string | null;
}

/**
 * `WAITING` lacks an entrant and `READY` a result. `PLAYED`, `FORFEIT` and `DOUBLE_FORFEIT` have a result. The rest
 * settle themselves: `BYE` and `WALKOVER` have one entrant who can play, and `VOID` has none.
 */
export const MATCH_STATES = [
  'WAITING',
  'READY',
  'PLAYED',
  'FORFEIT',
  'DOUBLE_FORFEIT',
  'BYE',
  'WALKOVER',
  'VOID',
] as const;
export type MatchState = (typeof MATCH_STATES)[number];

/** A match as it really stands. */
export interface RealMatch extends MatchPlace {
  readonly entrants: Pair<Seat>;
  readonly state: MatchState;
  readonly winner: Seat;
  readonly score: string | undefined;
}

export interface LiveMatch extends RealMatch {
  readonly isThirdPlace: boolean;
  /** Who meets here under the predictions, whatever the results since the last amendment; null is a bye. */
  readonly predicted: Pair<number | null>;
  readonly predictedWinner: number | null;
  /** The index of the rivalry that the predicted pair would play here. */
  readonly predictedRivalry: number | undefined;
  /** The index of the rivalry that the real entrants make here. */
  readonly rivalry: number | undefined;
}

export const hasResult = ({ state }: RealMatch): boolean =>
  state === 'PLAYED' || state === 'FORFEIT' || state === 'DOUBLE_FORFEIT';

/** Who lost to the winner. A bye, a double forfeit and the walkover after it have no such player. */
export function loserOf({ entrants: [top, bottom], winner, state }: RealMatch): Seat {
  if (state === 'WAITING') return top === null || bottom === null ? null : undefined;
  if (state === 'READY') return undefined;
  if (winner === null) return null;
  return winner === top ? bottom : top;
}

/** Why a match takes no result, if it takes none. */
export function whyNoResult({ state }: RealMatch): string | undefined {
  switch (state) {
    case 'BYE':
      return 'This match is a bye, so it takes no result. Its one entrant is already through.';
    case 'WAITING':
      return 'The entrants of this match are not known yet. Report the matches that lead to it first.';
    case 'WALKOVER':
      return 'This match is a walkover, so it takes no result. To change that, reinstate whoever withdrew, or correct the double forfeit before it.';
    case 'VOID':
      return 'Nobody is left to play this match, so it takes no result. To change that, reinstate whoever withdrew, or correct the double forfeits before it.';
    default:
      return undefined;
  }
}

/** The lines of a match of round 1, which count from 1 at the top. A later match has none of its own. */
export const ownLines = ({ round, position }: MatchPlace): Pair<number> | undefined =>
  round === 1 ? [2 * position + 1, 2 * position + 2] : undefined;

/** "Semi-finals", "Final" or "Third place". */
export const stageName = ({ round, position }: MatchPlace, rounds: number): string =>
  round === rounds && position === 1 ? 'Third place' : roundName(round, rounds);
