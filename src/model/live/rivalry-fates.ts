import { meetingRound, slotsByRank } from '../bracket';
import { reachChances, type Reach, type Settled } from '../chances';
import { countsIn } from '../play-out';
import { isRated } from '../problem';
import { matchAt, type LiveDraw } from './live-draw';
import type { LiveMatch } from './match';
import { stillIn } from './still-in';

export const RIVALRY_STATES = ['PLAYED', 'POSSIBLE', 'LOST'] as const;
export type RivalryState = (typeof RIVALRY_STATES)[number];

export interface RivalryFate {
  readonly state: RivalryState;
  /** The one match in which the two can meet; undefined if that is outside the rivalry's rounds. */
  readonly match: LiveMatch | undefined;
  /** The chance, given the results so far, that it is played. Without ratings, one that is `POSSIBLE` has none. */
  readonly chance: number | undefined;
}

/** Who came out of each match. One who has withdrawn while they wait for an opponent counts as nobody. */
export const settledIn =
  (draw: LiveDraw): Settled =>
  (round, position) => {
    const { winner } = matchAt(draw, { round, position });
    if (typeof winner !== 'number' || !draw.withdrawals.has(winner) || round === draw.problem.rounds) {
      return winner;
    }
    return matchAt(draw, { round: round + 1, position: position >> 1 }).state === 'WAITING' ? null : winner;
  };

/** Each player's chance of getting through each round, given the results so far. It needs ratings. */
export const reachNow = (draw: LiveDraw): Reach | undefined =>
  isRated(draw.problem) ? reachChances(draw.problem, draw.slots, settledIn(draw)) : undefined;

/**
 * What has become of each rivalry, in the problem's order. A forfeited match was not played. The match for third
 * place is no round of the bracket, so it counts here no more than in a bracket's value.
 */
export function rivalryFates(draw: LiveDraw): RivalryFate[] {
  const { rivalries, players } = draw.problem;
  if (rivalries.length === 0) return [];
  const slotOf = slotsByRank(draw.slots, players.length);
  const reach = reachNow(draw);
  const isIn = stillIn(draw);
  const playedIn = new Map(
    draw.matches.filter(({ state }) => state === 'PLAYED').map((match) => [match.rivalry, match]),
  );

  return rivalries.map((rivalry, index) => {
    const { winner: a, loser: b } = rivalry;
    if (playedIn.has(index)) return { state: 'PLAYED', match: playedIn.get(index), chance: 1 };
    const round = meetingRound(slotOf[a], slotOf[b]);
    const canMeet = slotOf[a] >= 0 && slotOf[b] >= 0 && countsIn(rivalry, round);
    if (!canMeet) return { state: 'LOST', match: undefined, chance: 0 };
    const match = matchAt(draw, { round, position: slotOf[a] >> round });
    if (!isIn.has(a) || !isIn.has(b)) return { state: 'LOST', match, chance: 0 };
    return { state: 'POSSIBLE', match, chance: reach && reach[round - 1][a] * reach[round - 1][b] };
  });
}
