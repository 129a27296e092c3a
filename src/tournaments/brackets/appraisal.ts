/** What a saved draw is expected to bring, beside what has come of it so far. Each is worked out once. */
import { hasPreferences } from '../../model/constraints';
import { startOf } from '../../model/live/live-draw';
import { reachNow, rivalryFates, type RivalryState } from '../../model/live/rivalry-fates';
import { standings, type Standing } from '../../model/live/standings';
import { predictedRivalries, ruledSlots, rulesBrokenIn } from '../../model/live/worth';
import { missesOf } from '../../model/misses';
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

const atStart = memoize(({ draw }: SavedDraw) => startOf(draw));

export const drawnRivalries = memoize((saved: SavedDraw): readonly DrawnRivalry[] => {
  const { problem } = saved.draw;
  if (problem.rivalries.length === 0) return [];
  const played = predictedRivalries(saved.draw);
  const fatesAtStart = isRated(problem) ? rivalryFates(atStart(saved)) : undefined;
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
      isLeftOut: !played.has(index),
      match: match && saved.view(match),
      state,
      chance: fatesAtStart?.[index].chance,
      chanceNow: chance,
    };
  });
});

/** For each player who has a line, strongest first; undefined unless every player had a rating. */
export const entrantChances = memoize((saved: SavedDraw): EntrantChances[] | undefined => {
  const [first, now] = [reachNow(atStart(saved)), reachNow(saved.draw)];
  if (!first || !now) return undefined;
  const { problem, standIns } = saved.draw;
  const { rounds } = problem;
  return saved.entrants
    .map((entrant, rank) => ({
      entrant,
      ofReaching: first.slice(0, rounds).map((row) => row[rank]),
      ofWinning: first[rounds][rank],
      ofReachingNow: now.slice(0, rounds).map((row) => row[rank]),
      ofWinningNow: now[rounds][rank],
    }))
    .filter(({ entrant }, rank) => entrant.line !== null && !standIns.has(rank));
});

export const standingsOf = memoize(({ draw, entrants }: SavedDraw): StandingView[] =>
  standings(draw).map(({ rank, ...standing }) => ({ ...standing, entrant: entrants[rank] })),
);

const inTodaysNames = memoize(({ drawnFor, entrants }: SavedDraw) =>
  renamed(
    drawnFor.problem,
    drawnFor.rules,
    entrants.map(({ name }) => name),
    drawnFor.frame ?? undefined,
  ),
);

export const rulesBrokenBy = memoize((saved: SavedDraw) => rulesBrokenIn(saved.draw, inTodaysNames(saved)));

/** Undefined unless it was drawn with a preference. */
export const missCounts = memoize(({ draw }: SavedDraw) => {
  const { problem } = draw;
  if (!hasPreferences(problem)) return undefined;
  const [misplaced, ...clashes] = missesOf(problem, ruledSlots(draw));
  return { misplaced, clashes };
});

export const preferencesMissedBy = memoize((saved: SavedDraw): MissView[] =>
  listMisses(inTodaysNames(saved), ruledSlots(saved.draw)).map(({ ranks, ...miss }) => ({
    ...miss,
    entrants: ranks.map((rank) => saved.entrants[rank]),
  })),
);
