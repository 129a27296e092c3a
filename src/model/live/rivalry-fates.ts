import { meetingRound, slotsByRank } from '../bracket';
import { reachChances, type Reach } from '../chances';
import { countsIn } from '../play-out';
import { isRated } from '../problem';
import { matchAt, type LiveDraw } from './live-draw';
import { hasResult, type LiveMatch } from './match';

export const RIVALRY_STATES = ['PLAYED', 'POSSIBLE', 'LOST'] as const;
export type RivalryState = (typeof RIVALRY_STATES)[number];

export interface RivalryFate {
  readonly state: RivalryState;
  /** The one match in which the two can meet; undefined if that is outside the rivalry's rounds. */
  readonly match: LiveMatch | undefined;
  /** The chance, given the results so far, that it is played. Without ratings, one that is `POSSIBLE` has none. */
  readonly chance: number | undefined;
}

/** Each player's chance of getting through each round, given the results so far. It needs ratings. */
export const reachNow = (draw: LiveDraw): Reach | undefined =>
  isRated(draw.problem)
    ? reachChances(draw.problem, draw.slots, (round, position) => matchAt(draw, { round, position }).winner)
    : undefined;

/**
 * What has become of each rivalry, in the problem's order. A forfeited match was not played. The match for third
 * place is no round of the bracket, so it counts here no more than in a bracket's value.
 */
export function rivalryFates(draw: LiveDraw): RivalryFate[] {
  const { rivalries, players } = draw.problem;
  if (rivalries.length === 0) return [];
  const slotOf = slotsByRank(draw.slots, players.length);
  const reach = reachNow(draw);
  const isOut = new Set(
    draw.matches
      .filter(hasResult)
      .flatMap(({ entrants, winner }) => entrants.filter((rank) => rank !== winner)),
  );

  return rivalries.map((rivalry, index) => {
    const { winner: a, loser: b } = rivalry;
    const round = meetingRound(slotOf[a], slotOf[b]);
    if (!countsIn(rivalry, round)) return { state: 'LOST', match: undefined, chance: 0 };
    const match = matchAt(draw, { round, position: slotOf[a] >> round });
    if (match.rivalry === index && match.state === 'PLAYED') return { state: 'PLAYED', match, chance: 1 };
    if (isOut.has(a) || isOut.has(b)) return { state: 'LOST', match, chance: 0 };
    return { state: 'POSSIBLE', match, chance: reach && reach[round - 1][a] * reach[round - 1][b] };
  });
}
