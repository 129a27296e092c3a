import type { Slots } from '../bracket';
import { countsIn } from '../play-out';
import type { Problem } from '../problem';
import { hasResult, type LiveMatch, type MatchPlace, type RealMatch, type Result, type Seat } from './match';
import { matchIndex, playResults, type LineUp, type ResultSource } from './play-results';

/** What amendments leave behind in a draw, besides its slots. */
export interface DrawOptions extends Omit<LineUp, 'slots'> {
  /** The round after which the survivors were last paired afresh, or 0. */
  readonly redrawnAfter: number;
  /** The indexes of the matches that had a result when the draw was last mended or redrawn. */
  readonly givenMatches: ReadonlySet<number>;
}

/** A bracket under the results so far, beside what was predicted. Only results are stored: all else follows. */
export interface LiveDraw extends LineUp, DrawOptions {
  /** Once the draw has been amended, its players include the stand-ins, and any who are on no line. */
  readonly problem: Problem;
  /** By round, then from top to bottom; the match for third place, if there is one, is last. */
  readonly matches: readonly LiveMatch[];
}

const takenLines = (slots: Slots): number => slots.filter((rank) => rank !== null).length;

/** With fewer than four players there are not two beaten semi-finalists. */
export const allowsThirdPlace = (slots: Slots): boolean => takenLines(slots) >= 4;

/** A result counts once both entrants of its match are known, and if its winner is one of them. */
export function liveDraw(
  problem: Problem,
  slots: Slots,
  results: Iterable<Result> = [],
  options: Partial<DrawOptions> = {},
): LiveDraw {
  const { size, rounds } = problem;
  const terms = {
    problem,
    slots,
    thirdPlace: options.thirdPlace === true && allowsThirdPlace(slots),
    withdrawals: options.withdrawals ?? new Map<number, never>(),
    standIns: options.standIns ?? new Map<number, never>(),
    redrawnAfter: options.redrawnAfter ?? 0,
    givenMatches: options.givenMatches ?? new Set<number>(),
  };
  const real = playResults(terms, sourceOf(size, results));
  const predicted = playResults(terms, sourceOf(size, givenResults(terms, real)), favouriteIn(problem));

  const rivalryOf = rivalryFinder(terms);
  const matches = real.map((match, index): LiveMatch => {
    const { entrants, winner, state } = predicted[index];
    const isThirdPlace = match.round === rounds && match.position === 1;
    const isCalledOff = !hasResult(match) && match.winner !== undefined;
    return {
      ...match,
      isThirdPlace,
      predicted: [entrants[0] ?? null, entrants[1] ?? null],
      predictedWinner: winner ?? null,
      predictedRivalry: isThirdPlace || state !== 'PLAYED' ? undefined : rivalryOf(predicted[index]),
      rivalry: isThirdPlace || isCalledOff ? undefined : rivalryOf(match),
    };
  });
  return { ...terms, matches };
}

export const matchAt = ({ problem, matches }: LiveDraw, place: MatchPlace): LiveMatch =>
  matches[matchIndex(problem.size, place)];

export const finalOf = ({ problem, matches }: LiveDraw): LiveMatch => matches[problem.size - 2];

/** The people in the draw. A lucky loser is one, on however many lines. */
export const playerCountOf = ({ slots, standIns }: LiveDraw): number => takenLines(slots) - standIns.size;

/** The player that an entrant is: themselves, unless they are a stand-in. */
export const playerOf = ({ standIns }: Pick<LineUp, 'standIns'>, rank: number): number =>
  standIns.get(rank) ?? rank;

export const resultsIn = (matches: readonly RealMatch[]): Result[] =>
  matches.filter(hasResult).map(({ round, position, winner, state, score }) => ({
    round,
    position,
    winner: winner ?? null,
    forfeit: state === 'FORFEIT',
    score,
  }));

/** The draw from which its predictions start: with no results, or with those that its amendments rest on. */
export const startOf = (draw: LiveDraw): LiveDraw =>
  liveDraw(draw.problem, draw.slots, givenResults(draw, draw.matches), draw);

export const favouriteIn =
  ({ predictions }: Problem): ResultSource =>
  (place, [top, bottom]) => ({ ...place, winner: predictions.beats(top, bottom) ? top : bottom });

export function sourceOf(size: number, results: Iterable<Result>): ResultSource {
  const resultAt = new Map<number, Result>();
  for (const result of results) resultAt.set(matchIndex(size, result), result);
  return (place, entrants) => {
    const result = resultAt.get(matchIndex(size, place));
    return result && (result.winner === null || entrants.includes(result.winner)) ? result : undefined;
  };
}

/**
 * The results that predictions take as given: those that a mend or a redraw knew, those of entrants who have withdrawn
 * or have come back as lucky losers, and all that led to any of these.
 */
function givenResults(draw: Omit<LiveDraw, 'matches'>, real: readonly RealMatch[]): Result[] {
  const { size, rounds } = draw.problem;
  const hasLeft = (seat: Seat): boolean =>
    typeof seat === 'number' && (draw.withdrawals.has(seat) || draw.standIns.has(seat));
  const isGiven = new Uint8Array(size);
  for (let index = size - 2; index >= 0; index--) {
    const { round, position, entrants, winner } = real[index];
    const leadsToGiven =
      round < rounds && isGiven[matchIndex(size, { round: round + 1, position: position >> 1 })] === 1;
    if (winner === undefined) continue;
    if (leadsToGiven || draw.givenMatches.has(index) || entrants.some(hasLeft)) isGiven[index] = 1;
  }
  return resultsIn(real.filter((_, index) => isGiven[index]));
}

function rivalryFinder(draw: Omit<LiveDraw, 'matches'>): (match: RealMatch) => number | undefined {
  const { rivalries, players } = draw.problem;
  const key = (a: number, b: number): number => Math.min(a, b) * players.length + Math.max(a, b);
  const byPair = new Map(rivalries.map(({ winner, loser }, index) => [key(winner, loser), index]));
  return ({ entrants: [top, bottom], round }) => {
    if (typeof top !== 'number' || typeof bottom !== 'number') return undefined;
    const index = byPair.get(key(playerOf(draw, top), playerOf(draw, bottom)));
    return index !== undefined && countsIn(rivalries[index], round) ? index : undefined;
  };
}
