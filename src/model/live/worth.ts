/** An amended draw, held against its goal and its rules. For one that is not amended, these agree with `replay`. */
import { brokenRules, type BrokenRule } from '../broken-rules';
import { chanceOfAll } from '../chances';
import type { Slots } from '../bracket';
import { LIMITS } from '../limits';
import type { PlayOut } from '../play-out';
import { totalWeight, withRules, type Problem } from '../problem';
import type { Goal } from '../problem-file';
import { finalOf, startOf, type LiveDraw } from './live-draw';
import { rivalryFates, settledIn } from './rivalry-fates';
import { beatenIn, stillIn } from './still-in';

/** The indexes of the rivalries that are played under the predictions. */
export const predictedRivalries = ({ matches }: LiveDraw): Set<number> =>
  new Set(matches.flatMap(({ predictedRivalry }) => predictedRivalry ?? []));

function weightPlayed(draw: LiveDraw): number {
  const played = predictedRivalries(draw);
  return totalWeight(draw.problem.rivalries.filter((_, index) => played.has(index)));
}

function expectedWeight(draw: LiveDraw): number {
  const { rivalries } = draw.problem;
  return rivalryFates(startOf(draw)).reduce(
    (total, { chance }, index) => total + chance! * rivalries[index].weight,
    0,
  );
}

/** A rivalry that has lost a player no longer counts, or no draw would be worth anything. */
function chanceOfTheRest(draw: LiveDraw): number {
  const start = startOf(draw);
  const isIn = stillIn(start);
  const rivalries = draw.problem.rivalries.filter(({ winner, loser }) => isIn.has(winner) && isIn.has(loser));
  return chanceOfAll({ ...draw.problem, rivalries }, draw.slots, settledIn(start));
}

const WORTH: Record<Goal, (draw: LiveDraw) => number> = {
  ALL: weightPlayed,
  MAX_WEIGHT: weightPlayed,
  MAX_EXPECTED_WEIGHT: expectedWeight,
  MAX_CHANCE_OF_ALL: chanceOfTheRest,
};

/** What the draw is worth under its goal, from the point at which its predictions start. */
export const worthOf = (draw: LiveDraw): number => WORTH[draw.problem.goal](draw);

/** The slots by which rules are judged. A redraw carries the beaten along with their conquerors, so they are left out. */
export function ruledSlots({ slots, matches, redrawnAfter }: LiveDraw): Slots {
  const beaten = beatenIn(matches.filter(({ round }) => round <= redrawnAfter));
  return slots.map((rank) => (rank !== null && beaten.has(rank) ? null : rank));
}

/** The hard rules that the draw breaks. `problem` is the draw's own, but may call the players by other names. */
export function rulesBrokenIn(draw: LiveDraw, problem: Problem): BrokenRule[] {
  const champion = finalOf(draw).predictedWinner;
  const rules = problem.rules.filter(({ constraints }) => {
    if (constraints.champion !== undefined) return champion !== null;
    // Lines and byes belong to the first draw.
    return draw.redrawnAfter === 0 || !(constraints.places || constraints.rankedByes);
  });
  const played = predictedRivalries(draw);
  const rivalries = problem.rivalries.filter((_, index) => !played.has(index));
  // Only the champion is read from this, and that none of the remaining rivalries is played.
  const outcome: PlayOut = {
    winners: Array.from({ length: problem.rounds + 1 }, () => [champion]),
    conqueror: new Int32Array(problem.players.length).fill(-1),
    exitRound: new Uint8Array(problem.players.length),
  };
  return brokenRules(
    withRules({ ...problem, rivalries }, rules),
    ruledSlots(draw),
    outcome,
    LIMITS.listedBreaches,
  );
}
