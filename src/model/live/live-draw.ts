import type { Slots } from '../bracket';
import { countsIn } from '../play-out';
import type { Problem } from '../problem';
import type { LiveMatch, MatchPlace, Pair, Result, Seat } from './match';
import { matchIndex, playResults } from './play-results';

/** A bracket under the results so far, beside what was predicted. Only results are stored: all else follows. */
export interface LiveDraw {
  readonly problem: Problem;
  readonly slots: Slots;
  /** By round, then from top to bottom; the match for third place, if there is one, is last. */
  readonly matches: readonly LiveMatch[];
  readonly thirdPlace: boolean;
}

/** With fewer than four players there are not two beaten semi-finalists. */
export const allowsThirdPlace = ({ players }: Problem): boolean => players.length >= 4;

/** A result counts once both entrants of its match are known, and if its winner is one of them. */
export function liveDraw(
  problem: Problem,
  slots: Slots,
  results: Iterable<Result> = [],
  options: { readonly thirdPlace?: boolean } = {},
): LiveDraw {
  const { size, rounds, predictions } = problem;
  const thirdPlace = options.thirdPlace === true && allowsThirdPlace(problem);
  const resultAt = new Map<number, Result>();
  for (const result of results) resultAt.set(matchIndex(size, result), result);

  const real = playResults(slots, thirdPlace, (place, entrants) => {
    const result = resultAt.get(matchIndex(size, place));
    return result && (result.winner === null || entrants.includes(result.winner)) ? result : undefined;
  });
  const predicted = playResults(slots, thirdPlace, (place, [top, bottom]) => ({
    ...place,
    winner: predictions.beats(top, bottom) ? top : bottom,
  }));

  const rivalryOf = rivalryFinder(problem);
  const matches = real.map((match, index): LiveMatch => {
    const { entrants, winner } = predicted[index];
    const isThirdPlace = match.round === rounds && match.position === 1;
    return {
      ...match,
      isThirdPlace,
      predicted: [entrants[0] ?? null, entrants[1] ?? null],
      predictedWinner: winner!,
      predictedRivalry: isThirdPlace ? undefined : rivalryOf(entrants, match.round),
      rivalry: isThirdPlace ? undefined : rivalryOf(match.entrants, match.round),
    };
  });
  return { problem, slots, matches, thirdPlace };
}

export const matchAt = ({ problem, matches }: LiveDraw, place: MatchPlace): LiveMatch =>
  matches[matchIndex(problem.size, place)];

export const finalOf = ({ problem, matches }: LiveDraw): LiveMatch => matches[problem.size - 2];

function rivalryFinder({
  rivalries,
  size,
}: Problem): (pair: Pair<Seat>, round: number) => number | undefined {
  const key = (a: number, b: number): number => Math.min(a, b) * size + Math.max(a, b);
  const byPair = new Map(rivalries.map(({ winner, loser }, index) => [key(winner, loser), index]));
  return ([top, bottom], round) => {
    if (typeof top !== 'number' || typeof bottom !== 'number') return undefined;
    const index = byPair.get(key(top, bottom));
    return index !== undefined && countsIn(rivalries[index], round) ? index : undefined;
  };
}
