import { slotsByRank, type Slots } from './bracket';
import { brokenRules, type BrokenRule } from './broken-rules';
import { reachChances, rivalryChances } from './chances';
import { hasPreferences } from './constraints';
import { LIMITS } from './limits';
import { missesOf } from './misses';
import { isPlayed, playOut } from './play-out';
import { isRated, type Problem } from './problem';
import { valueOf } from './goals';
import type { Miss, MissedPreference } from './rules/rule';

export interface Chances {
  /** Each rivalry's chance of being played, in the order of the problem's rivalries. */
  readonly rivalries: readonly number[];
  /** For each player, strongest first: the chance of reaching round 1, round 2, …, the final, and of winning it. */
  readonly players: readonly (readonly number[])[];
}

/** Present when the problem has a preference. */
export interface PreferenceReport {
  /** How many players are off the lines of a preferred place. */
  readonly misplaced?: number;
  /** For each round, how many pairs of a preferred group can meet in it, earlier than they should. */
  readonly clashes?: readonly number[];
  readonly missedPreferences?: readonly MissedPreference[];
}

export interface Replay extends PreferenceReport {
  readonly value: number;
  /** Indexes of the rivalries that are not played under the predictions. */
  readonly leftOut: readonly number[];
  readonly brokenRules: readonly BrokenRule[];
}

export interface Score extends Replay {
  /** Present when every player has a rating. */
  readonly chances?: Chances;
}

/** Plays a bracket out under the predictions, whoever made it. */
export function replay(problem: Problem, slots: Slots): Replay {
  const played = playOut(problem, slots);
  return {
    value: valueOf(problem, slots, played),
    leftOut: [...problem.rivalries.keys()].filter((index) => !isPlayed(problem.rivalries[index], played)),
    brokenRules: brokenRules(problem, slots, played),
    ...reportPreferences(problem, slots),
  };
}

export function reportPreferences(problem: Problem, slots: Slots): PreferenceReport {
  if (!hasPreferences(problem)) return {};
  const [misplaced, ...clashes] = missesOf(problem, slots);
  const missedPreferences = listMisses(problem, slots).map(({ rule, ranks, ...rest }) => ({
    rule,
    players: ranks.map((rank) => problem.players[rank].name),
    ...rest,
  }));
  return { misplaced, clashes, missedPreferences };
}

/** The misplaced first, and then the clashes by round. Past the limit, later preferences are not looked at. */
export function listMisses({ players, preferences }: Problem, slots: Slots): Miss[] {
  const draw = { slots, slotOf: slotsByRank(slots, players.length) };
  const misses: Miss[] = [];
  for (const preference of preferences) {
    if (misses.push(...preference.missed(draw)) >= LIMITS.listedBreaches) break;
  }
  return misses.sort((a, b) => (a.round ?? 0) - (b.round ?? 0)).slice(0, LIMITS.listedBreaches);
}

/** A bracket's chances, if every player has a rating. They take a look at every pair of players. */
export function chancesOf(problem: Problem, slots: Slots): Pick<Score, 'chances'> {
  if (!isRated(problem)) return {};
  const reach = reachChances(problem, slots);
  const players = problem.players.map((_, rank) => reach.map((row) => row[rank]));
  return { chances: { rivalries: rivalryChances(problem, slots, reach), players } };
}

export const score = (problem: Problem, slots: Slots): Score => ({
  ...replay(problem, slots),
  ...chancesOf(problem, slots),
});
