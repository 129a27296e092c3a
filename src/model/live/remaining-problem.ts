/**
 * What is left to decide in a draw that is under way, as an ordinary problem file.
 *
 * Whoever is out, by a result or a withdrawal, is listed last and rated far below the rest. Each played section then
 * has its real winner, under the predictions and in the chances alike, and the solver needs to know of no result.
 * Since the list is no longer the ranking, the rules are written out from the constraints that they are lowered to.
 *
 * A mend keeps every line that a result rests on, and prefers each other player to stay. A redraw is a smaller
 * bracket, with a line for each section that a finished round has settled.
 */
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { uniqueNamer } from '../names';
import { orderByRating, Predictions } from '../predictions';
import { isRated } from '../problem';
import type { ProblemFile } from '../problem-file';
import { matchAt, type LiveDraw } from './live-draw';
import { apartEntries, placeEntries, type Seating } from './remaining-rules';
import { finishedRounds, playedSlots, stillIn } from './still-in';

/** A player so far below another wins once in 10^15 matches. */
const OUT_OF_REACH = 6000;

export interface RemainingProblem {
  readonly file: ProblemFile;
  /** In a redraw, the rounds that the file leaves out. In a mend, 0. */
  readonly afterRound: number;
  readonly seatings: readonly Seating[];
  /** For each of the file's rivalries, its index in the draw's problem. */
  readonly rivalries: readonly number[];
}

type Unnamed = Omit<Seating, 'name'>;

/** The round after which the survivors can be paired afresh, if there is one. */
export function redrawableAfter(draw: LiveDraw): number | undefined {
  const round = finishedRounds(draw);
  return round >= 1 && round <= draw.problem.rounds - 2 ? round : undefined;
}

/** The draw with as few moves as possible. `newcomers` are players of its problem who are to get a line. */
export function problemToMend(draw: LiveDraw, newcomers: readonly number[] = []): RemainingProblem {
  const { slots, withdrawals } = draw;
  const isFixed = playedSlots(draw);
  let freeByes = slots.filter((rank, slot) => rank === null && !isFixed[slot]).length - newcomers.length;
  if (freeByes < 0) throw new Error('There are more newcomers than free lines.');
  // Whoever has withdrawn keeps their line, and their bye too unless a newcomer needs it.
  slots.forEach((rank, slot) => {
    if (rank === null || !withdrawals.has(rank) || isFixed[slot]) return;
    isFixed[slot] = 1;
    if (slots[slot ^ 1] !== null || freeByes === 0) return;
    isFixed[slot ^ 1] = 1;
    freeByes--;
  });
  const seated = slots
    .map((rank, slot) => ({ rank, slot, isFixed: isFixed[slot] === 1 }))
    .filter(({ rank, isFixed }) => rank !== null || isFixed);
  const entering = newcomers.map((rank) => ({ rank, slot: null, isFixed: false }));
  return lower(draw, 0, [...seated, ...entering]);
}

/** The survivors of the last finished round, to be paired afresh. Throws an InputError if there is no such round. */
export function problemToRedraw(draw: LiveDraw): RemainingProblem {
  const round = redrawableAfter(draw);
  if (round === undefined) {
    throw InputError.at(
      'redraw',
      finishedRounds(draw) === 0
        ? 'A redraw follows a finished round, and round 1 still has open matches. Report them first, or mend the draw.'
        : 'No more than the final is left, so there is nothing to pair afresh. Play on.',
    );
  }
  const isPlayed = playedSlots({ ...draw, matches: draw.matches.filter((match) => match.round > round) });
  const survivors = Array.from({ length: draw.problem.size >> round }, (_, position) => ({
    rank: matchAt(draw, { round, position }).winner ?? null,
    slot: position,
    isFixed: isPlayed[position << round] === 1,
  }));
  return lower(draw, round, survivors);
}

function lower(draw: LiveDraw, afterRound: number, unordered: readonly Unnamed[]): RemainingProblem {
  const { problem } = draw;
  const isIn = stillIn(draw);
  for (const { rank, slot } of unordered) if (slot === null) isIn.add(rank!);
  const seatings = inOrder(draw, afterRound, unordered, isIn);
  const nameOf = new Map(seatings.map(({ rank, name }) => [rank, name]));
  const contenders = seatings.flatMap(({ rank }) => (rank !== null && isIn.has(rank) ? [rank] : []));

  const hasRatings = isRated(problem);
  const lowest = Math.min(0, ...contenders.map((rank) => problem.players[rank].rating ?? 0));
  const players = seatings.map(({ name, rank }, index) => {
    if (!hasRatings) return { name };
    const own = index < contenders.length ? problem.players[rank!].rating : undefined;
    return { name, rating: own ?? Math.max(-LIMITS.rating, lowest - OUT_OF_REACH) };
  });
  const roundsOver = finishedRounds(draw);
  const rivalries = [...problem.rivalries.keys()].filter((index) => {
    const { winner, loser, latestRound } = problem.rivalries[index];
    return isIn.has(winner) && isIn.has(loser) && latestRound > roundsOver;
  });

  const file: ProblemFile = {
    players,
    predictions: problem.predictionBasis,
    upsets: upsetsAmong(draw, contenders).map(([winner, loser]) => [nameOf.get(winner)!, nameOf.get(loser)!]),
    rivalries: rivalries.map((index) => {
      const { winner, loser, earliestRound, latestRound, weight, required } = problem.rivalries[index];
      return {
        players: [nameOf.get(winner)!, nameOf.get(loser)!],
        earliestRound: Math.max(1, earliestRound - afterRound),
        latestRound: latestRound - afterRound,
        weight,
        required,
      };
    }),
    goal: problem.goal,
    ...(isIn.has(problem.champion ?? -1) && { champion: nameOf.get(problem.champion!) }),
    byes: problem.byes === 'TOP_RANKED' ? 'TOP_RANKED' : 'ANY',
    apart: apartEntries(draw, afterRound, seatings, isIn),
    places: placeEntries(draw, afterRound, seatings),
  };
  return { file, afterRound, seatings, rivalries };
}

/** Those who are to have the byes, the rest who are still in, and then those who are out; each by rank. */
function inOrder(
  draw: LiveDraw,
  afterRound: number,
  seatings: readonly Unnamed[],
  isIn: ReadonlySet<number>,
): Seating[] {
  const { players, size, byes } = draw.problem;
  const byRank = seatings.toSorted((a, b) => (a.rank ?? players.length) - (b.rank ?? players.length));
  const freeByes = (size >> afterRound) - seatings.length;
  const resting = new Set(byes === 'TOP_RANKED' ? owedByes(draw, byRank).slice(0, freeByes) : []);
  const stageOf = (seating: Unnamed): number =>
    resting.has(seating) ? 0 : isIn.has(seating.rank ?? -1) ? 1 : 2;
  const unique = uniqueNamer();
  return byRank
    .sort((a, b) => stageOf(a) - stageOf(b))
    .map((seating) => ({
      ...seating,
      name: unique(seating.rank === null ? 'bye' : players[seating.rank].name),
    }));
}

/** Those who can move, by their claim to a bye: whoever the rule gives one, then whoever has one, then the rest. */
function owedByes({ slots, standIns }: LiveDraw, byRank: readonly Unnamed[]): Unnamed[] {
  const entrants = byRank.filter(({ rank }) => rank !== null);
  const luckyLosers = new Set(standIns.values());
  const owed = entrants
    .slice(0, slots.length - entrants.length)
    .filter(({ rank }) => !luckyLosers.has(rank!));
  const holders = entrants.filter(({ slot }) => slot !== null && slots[slot ^ 1] === null);
  const rest = entrants.toSorted(
    (a, b) => Number(luckyLosers.has(a.rank!)) - Number(luckyLosers.has(b.rank!)),
  );
  return [...new Set([...owed, ...holders, ...rest])].filter(({ isFixed }) => !isFixed);
}

/** The predictions that would not follow from listing these players in this order. */
function upsetsAmong({ problem }: LiveDraw, ranks: readonly number[]): [number, number][] {
  const order =
    problem.predictionBasis === 'RATINGS'
      ? orderByRating(ranks.map((rank) => problem.players[rank]))
      : undefined;
  const implied = new Predictions(ranks.length, [], order);
  const upsets: [number, number][] = [];
  for (let first = 0; first < ranks.length; first++) {
    for (let second = first + 1; second < ranks.length; second++) {
      const firstWins = problem.predictions.beats(ranks[first], ranks[second]);
      if (firstWins === implied.beats(first, second)) continue;
      upsets.push(firstWins ? [ranks[first], ranks[second]] : [ranks[second], ranks[first]]);
    }
  }
  return upsets;
}

/** Who stands in each slot of the remaining problem's solution. */
export function seatingsIn(
  { seatings }: RemainingProblem,
  names: readonly (string | null)[],
): (Seating | undefined)[] {
  const byName = new Map<string | null, Seating>(seatings.map((seating) => [seating.name, seating]));
  return names.map((name) => byName.get(name));
}
