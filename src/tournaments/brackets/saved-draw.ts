import type { ListedAmendment, Origin, Schedule } from '../../formats/export/export-format';
import { liveDraw, playerOf, type LiveDraw } from '../../model/live/live-draw';
import {
  stageName,
  type LiveMatch,
  type MatchPlace,
  type Pair,
  type Result,
  type Seat,
} from '../../model/live/match';
import { matchIndex, type Withdrawal } from '../../model/live/play-results';
import type { Problem } from '../../model/problem';
import type { RivalryEntry } from '../../model/problem-file';
import { readProblem } from '../../model/reading/read-problem';
import { RULE_KEYS, type RuleValues } from '../../model/rules/rules';
import type { Match } from '../../platform/database';
import type { DrawSnapshot } from '../snapshot';
import { entriesByPlayer, isOnLine, viewEntrant, type EntrantRow, type EntrantView } from './entrants';

export type MatchRow = Omit<Match, 'bracketId' | keyof Schedule> & Schedule;

export interface DrawRow {
  readonly bracketId: string;
  readonly tournamentId: string;
  /** The tournament's name. */
  readonly title: string;
  readonly origin: Origin;
  readonly hasThirdPlaceMatch: boolean;
  readonly fingerprint: string;
  /** By their stored ranks, which have no gaps. */
  readonly entrants: readonly EntrantRow[];
  /** By round, then by position, which is the order of a live draw's matches. */
  readonly matches: readonly MatchRow[];
  /** Oldest first. */
  readonly amendments: readonly ListedAmendment[];
}

/** A bracket's snapshot, once it has been read. */
export interface DrawnFor extends Pick<DrawSnapshot, 'playerIds' | 'frame'> {
  readonly problem: Problem;
  /** As they were asked for, in the problem's order. */
  readonly rivalries: readonly (RivalryEntry & { readonly id: string })[];
  readonly rules: RuleValues;
}

export const readDrawnFor = ({ problem, playerIds, rivalryIds, frame }: DrawSnapshot): DrawnFor => ({
  problem: readProblem(problem, frame ?? undefined),
  playerIds,
  frame,
  rivalries: (problem.rivalries ?? []).map((entry, index) => ({ ...entry, id: rivalryIds[index] })),
  rules: Object.fromEntries(RULE_KEYS.map((key) => [key, problem[key]])),
});

export interface MatchView extends Pick<
  LiveMatch,
  'round' | 'position' | 'state' | 'score' | 'isThirdPlace'
> {
  readonly id: string;
  readonly version: number;
  readonly roundName: string;
  readonly predicted: readonly (EntrantView | null)[];
  readonly predictedWinner: EntrantView | null;
  readonly isRivalry: boolean;
  readonly entrants: readonly (EntrantView | null)[];
  readonly entrantsAreRivals: boolean;
  readonly winner: EntrantView | null;
  readonly startsAt: Date | null;
  readonly venue: string | null;
  readonly note: string | null;
}

/**
 * A stored bracket, played out under its results, with the way back from ranks and places to rows. Requests share it,
 * so it never changes.
 */
export class SavedDraw {
  readonly draw: LiveDraw;
  /** By rank in the live draw: the latest entry of each of the snapshot's players, and then the stand-ins. */
  readonly entrantRows: readonly EntrantRow[];
  readonly entrants: readonly EntrantView[];
  /** By the rank that is stored, which results name their winner by. */
  private readonly rankOfStored: ReadonlyMap<number, number>;

  constructor(
    readonly row: DrawRow,
    readonly drawnFor: DrawnFor,
  ) {
    const { problem, playerIds, frame } = drawnFor;
    const entries = entriesByPlayer(row.entrants);
    const rows = playerIds.map((id) => entries.get(id)!.findLast(isOnLine) ?? entries.get(id)![0]);
    const standIns = new Map<number, number>();
    playerIds.forEach((id, rank) => {
      for (const earlier of entries.get(id)!.filter(isOnLine).slice(0, -1)) {
        standIns.set(rows.push(earlier) - 1, rank);
      }
    });
    this.entrantRows = rows;
    this.rankOfStored = new Map(rows.map((entrant, rank) => [entrant.rank, rank]));
    this.entrants = rows.map((entrant, rank) =>
      viewEntrant(entrant, playerOf({ standIns }, rank) + 1, entrant !== entries.get(entrant.playerId)![0]),
    );

    // Names change only after the reading: a player may by now bear the name of a removed one.
    const players = rows.map(({ name }, rank) => ({
      ...problem.players[playerOf({ standIns }, rank)],
      name,
    }));
    const slots = new Array<number | null>(problem.size).fill(null);
    const withdrawals = new Map<number, Withdrawal>();
    rows.forEach(({ slot, withdrawnFrom, isDisqualified }, rank) => {
      if (slot !== null) slots[slot] = rank;
      if (withdrawnFrom !== null) withdrawals.set(rank, { fromRound: withdrawnFrom, isDisqualified });
    });
    const results = row.matches.filter(({ result }) => result !== null).map((match) => this.asResult(match));
    this.draw = liveDraw({ ...problem, players }, slots, results, {
      thirdPlace: row.hasThirdPlaceMatch,
      withdrawals,
      standIns,
      redrawnAfter: frame?.redrawnAfter,
      givenMatches: new Set(frame?.givenMatches),
    });
  }

  /** The winner that a stored result names, as the live draw knows them: -1 if it does not. */
  seatOf(winnerRank: number | null): number | null {
    return winnerRank === null ? null : (this.rankOfStored.get(winnerRank) ?? -1);
  }

  /** The same, as an entrant. The history may name one who has since left the draw and its rules. */
  winner(winnerRank: number | null): EntrantView | null {
    if (winnerRank === null) return null;
    const rank = this.rankOfStored.get(winnerRank);
    return rank === undefined
      ? viewEntrant(this.row.entrants[winnerRank - 1], winnerRank, false)
      : this.entrants[rank];
  }

  entrant(seat: Seat): EntrantView | null {
    return typeof seat === 'number' ? this.entrants[seat] : null;
  }

  matchRow(place: MatchPlace): MatchRow {
    return this.row.matches[matchIndex(this.draw.problem.size, place)];
  }

  /** The match for third place is found only while the bracket has one. */
  findMatch(matchId: string): LiveMatch | undefined {
    return this.draw.matches[this.row.matches.findIndex(({ id }) => id === matchId)];
  }

  view(match: LiveMatch): MatchView {
    const { round, position, state, score, isThirdPlace } = match;
    const { id, version, startsAt, venue, note } = this.matchRow(match);
    const pair = (seats: Pair<Seat>): (EntrantView | null)[] => seats.map((seat) => this.entrant(seat));
    return {
      id,
      version,
      round,
      position,
      state,
      score,
      isThirdPlace,
      roundName: stageName(match, this.draw.problem.rounds),
      predicted: pair(match.predicted),
      predictedWinner: this.entrant(match.predictedWinner),
      isRivalry: match.predictedRivalry !== undefined,
      entrants: pair(match.entrants),
      entrantsAreRivals: match.rivalry !== undefined,
      winner: this.entrant(match.winner),
      startsAt: startsAt === null ? null : new Date(startsAt),
      venue,
      note,
    };
  }

  private asResult({ round, position, result, winnerRank, score }: MatchRow): Result {
    return { round, position, winner: this.seatOf(winnerRank), forfeit: result === 'FORFEIT', score };
  }
}
