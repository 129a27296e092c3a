import type { Slots } from './bracket';
import { brokenRules, type BrokenRule } from './broken-rules';
import { reachChances, rivalryChances } from './chances';
import { isPlayed, playOut } from './play-out';
import { isRated, type Problem } from './problem';
import { valueOf } from './value';

export interface Chances {
  /** Each rivalry's chance of being played, in the order of the problem's rivalries. */
  readonly rivalries: readonly number[];
  /** For each player, strongest first: the chance of reaching round 1, round 2, …, the final, and of winning it. */
  readonly players: readonly (readonly number[])[];
}

export interface Score {
  readonly value: number;
  /** Indexes of the rivalries that are not played under the predictions. */
  readonly leftOut: readonly number[];
  readonly brokenRules: readonly BrokenRule[];
  /** Present when every player has a rating. */
  readonly chances?: Chances;
}

/** Replays a bracket, whoever made it, and says all there is to say about it. */
export function score(problem: Problem, slots: Slots): Score {
  const played = playOut(problem, slots);
  return {
    value: valueOf(problem, slots),
    leftOut: problem.rivalries.flatMap((rivalry, index) => (isPlayed(rivalry, played) ? [] : [index])),
    brokenRules: brokenRules(problem, slots, played),
    ...(isRated(problem) && { chances: chancesOf(problem, slots) }),
  };
}

function chancesOf(problem: Problem, slots: Slots): Chances {
  const reach = reachChances(problem, slots);
  return {
    rivalries: rivalryChances(problem, slots, reach),
    players: problem.players.map((_, rank) => reach.map((row) => row[rank])),
  };
}
