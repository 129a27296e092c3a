/** What a saved draw is expected to bring, beside what has come of it so far. Each is worked out once. */
import { brokenRules } from '../../model/broken-rules';
import { reachChances, rivalryChances, type Reach } from '../../model/chances';
import { hasPreferences } from '../../model/constraints';
import { reachNow, rivalryFates, type RivalryState } from '../../model/live/rivalry-fates';
import { standings, type Standing } from '../../model/live/standings';
import { missesOf } from '../../model/misses';
import { isPlayed, playOut } from '../../model/play-out';
import { isRated } from '../../model/problem';
import { renamed } from '../../model/reading/read-problem';
import type { Miss } from '../../model/rules/rule';
import { listMisses } from '../../model/score';
import { memoize } from '../../platform/memoize';
import type { RivalryRow } from '../setup/setup';
import type { EntrantView } from './entrants';
import type { MatchView, SavedDraw } from './saved-draw';

export interface DrawnRivalry extends Omit<RivalryRow, 'id' | 'firstId' | 'secondId'> {
  readonly rivalryId: string;
  readonly entrants: readonly EntrantView[];
  readonly isLeftOut: boolean;
  readonly match: MatchView | undefined;
  readonly state: RivalryState;
  readonly chance: number | undefined;
  readonly chanceNow: number | undefined;
}

export interface EntrantChances {
  readonly entrant: EntrantView;
  readonly ofReaching: readonly number[];
  readonly ofWinning: number;
  readonly ofReachingNow: readonly number[];
  readonly ofWinningNow: number;
}

export type StandingView = Omit<Standing, 'rank'> & { readonly entrant: EntrantView };

export type MissView = Omit<Miss, 'ranks'> & { readonly entrants: readonly EntrantView[] };

const reachAtStart = memoize(({ draw: { problem, slots } }: SavedDraw): Reach | undefined =>
  isRated(problem) ? reachChances(problem, slots) : undefined,
);

export const drawnRivalries = memoize((saved: SavedDraw): readonly DrawnRivalry[] => {
  const { problem, slots } = saved.draw;
  if (problem.rivalries.length === 0) return [];
  const played = playOut(problem, slots);
  const reach = reachAtStart(saved);
  const chances = reach && rivalryChances(problem, slots, reach);
  return rivalryFates(saved.draw).map(({ state, match, chance }, index) => {
    const rivalry = problem.rivalries[index];
    const asked = saved.drawnFor.rivalries[index];
    return {
      rivalryId: asked.id,
      entrants: [saved.entrants[rivalry.winner], saved.entrants[rivalry.loser]],
      earliestRound: asked.round ?? asked.earliestRound ?? null,
      latestRound: asked.round ?? asked.latestRound ?? null,
      weight: rivalry.weight,
      required: asked.required ?? false,
      isLeftOut: !isPlayed(rivalry, played),
      match: match && saved.view(match),
      state,
      chance: chances?.[index],
      chanceNow: chance,
    };
  });
});

/** Strongest first; undefined unless every player had a rating. */
export const entrantChances = memoize((saved: SavedDraw): EntrantChances[] | undefined => {
  const [atStart, now] = [reachAtStart(saved), reachNow(saved.draw)];
  if (!atStart || !now) return undefined;
  const { rounds } = saved.draw.problem;
  return saved.entrants.map((entrant, rank) => ({
    entrant,
    ofReaching: atStart.slice(0, rounds).map((row) => row[rank]),
    ofWinning: atStart[rounds][rank],
    ofReachingNow: now.slice(0, rounds).map((row) => row[rank]),
    ofWinningNow: now[rounds][rank],
  }));
});

export const standingsOf = memoize(({ draw, entrants }: SavedDraw): StandingView[] =>
  standings(draw).map(({ rank, ...standing }) => ({ ...standing, entrant: entrants[rank] })),
);

const inTodaysNames = memoize(({ drawnFor, entrants }: SavedDraw) =>
  renamed(
    drawnFor.problem,
    drawnFor.rules,
    entrants.map(({ name }) => name),
  ),
);

export const rulesBrokenBy = memoize((saved: SavedDraw) =>
  brokenRules(inTodaysNames(saved), saved.draw.slots),
);

/** Undefined unless it was drawn with a preference. */
export const missCounts = memoize(({ draw: { problem, slots } }: SavedDraw) => {
  if (!hasPreferences(problem)) return undefined;
  const [misplaced, ...clashes] = missesOf(problem, slots);
  return { misplaced, clashes };
});

export const preferencesMissedBy = memoize((saved: SavedDraw): MissView[] =>
  listMisses(inTodaysNames(saved), saved.draw.slots).map(({ ranks, ...miss }) => ({
    ...miss,
    entrants: ranks.map((rank) => saved.entrants[rank]),
  })),
);
