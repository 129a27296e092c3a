import { liveDraw, type LiveDraw } from '../../model/live/live-draw';
import {
  stageName,
  type LiveMatch,
  type MatchPlace,
  type Pair,
  type Result,
  type Seat,
} from '../../model/live/match';
import { matchIndex } from '../../model/live/play-results';
import type { Problem } from '../../model/problem';
import type { RivalryEntry } from '../../model/problem-file';
import { readProblem } from '../../model/reading/read-problem';
import { RULE_KEYS, type RuleValues } from '../../model/rules/rules';
import type { Match } from '../../platform/database';
import type { Snapshot } from '../snapshot';
import { inSlots, type EntrantView } from './entrants';

export type MatchRow = Omit<Match, 'bracketId'>;

export interface DrawRow {
  readonly bracketId: string;
  readonly tournamentId: string;
  /** The tournament's name. */
  readonly title: string;
  readonly hasThirdPlaceMatch: boolean;
  /** By rank. */
  readonly entrants: readonly EntrantView[];
  /** By round, then by position, which is the order of a live draw's matches. */
  readonly matches: readonly MatchRow[];
}

/** A bracket's snapshot, once it has been read. */
export interface DrawnFor {
  readonly problem: Problem;
  /** As they were asked for, in the problem's order. */
  readonly rivalries: readonly (RivalryEntry & { readonly id: string })[];
  readonly rules: RuleValues;
}

export const readDrawnFor = ({
  problem,
  rivalryIds,
}: Pick<Snapshot, 'problem' | 'rivalryIds'>): DrawnFor => ({
  problem: readProblem(problem),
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
}

/**
 * A stored bracket, played out under its results, with the way back from ranks and places to rows. Requests share it,
 * so it never changes.
 */
export class SavedDraw {
  readonly draw: LiveDraw;
  readonly entrants: readonly EntrantView[];

  constructor(
    readonly row: DrawRow,
    readonly drawnFor: DrawnFor,
  ) {
    const { problem } = drawnFor;
    const { entrants } = row;
    this.entrants = entrants;
    // Names change only after the reading: a player may by now bear the name of a removed one.
    const players = problem.players.map((player, rank) => ({ ...player, name: entrants[rank].name }));
    const slots = inSlots(entrants).map((entrant) => entrant && entrant.rank - 1);
    const results = row.matches.filter(({ result }) => result !== null).map(asResult);
    this.draw = liveDraw({ ...problem, players }, slots, results, { thirdPlace: row.hasThirdPlaceMatch });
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
    const { id, version } = this.matchRow(match);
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
    };
  }
}

function asResult({ round, position, result, winnerRank, score }: MatchRow): Result {
  return {
    round,
    position,
    winner: winnerRank === null ? null : winnerRank - 1,
    forfeit: result === 'FORFEIT',
    score,
  };
}
