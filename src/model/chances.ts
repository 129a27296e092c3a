/**
 * Exact chances from ratings. Matches are independent, and the sections of a bracket share no player, so the
 * chance of coming out of a section follows from those of its two halves: every pair of players is looked at once.
 */
import { meetingRound, slotsByRank, type Slots } from './bracket';
import { countsIn } from './play-out';
import type { Problem } from './problem';

/** `reach[k][rank]`: the chance of getting through k rounds. The last row is the chance of the title. */
export type Reach = readonly Float64Array[];

/** The real outcome of a match: its winner, null if nobody went through, or undefined while it is open. */
export type Settled = (round: number, position: number) => number | null | undefined;

/** Bradley–Terry strengths: a beats b with chance a / (a + b), which is Elo's formula. */
export const strengthsOf = ({ players }: Problem): Float64Array =>
  Float64Array.from(players, ({ rating }) => 10 ** ((rating ?? 0) / 400));

/** Each player's chance of getting through each round, given the matches that are already settled. */
export function reachChances(problem: Problem, slots: Slots, settled?: Settled): Reach {
  return survive(problem, slots, new Uint8Array(problem.players.length), settled);
}

/** Each rivalry's chance of being played in one of its rounds. */
export function rivalryChances(problem: Problem, slots: Slots, reach: Reach): number[] {
  const slotOf = slotsByRank(slots, problem.players.length);
  return problem.rivalries.map((rivalry) => {
    const round = meetingRound(slotOf[rivalry.winner], slotOf[rivalry.loser]);
    return countsIn(rivalry, round) ? reach[round - 1][rivalry.winner] * reach[round - 1][rivalry.loser] : 0;
  });
}

/** The chance that every rivalry is played: that each rival wins all rounds before their last rivalry. */
export function chanceOfAll(problem: Problem, slots: Slots, settled?: Settled): number {
  const slotOf = slotsByRank(slots, problem.players.length);
  const mustWin = new Uint8Array(problem.players.length);
  for (const rivalry of problem.rivalries) {
    const round = meetingRound(slotOf[rivalry.winner], slotOf[rivalry.loser]);
    if (!countsIn(rivalry, round)) return 0;
    for (const rank of [rivalry.winner, rivalry.loser]) mustWin[rank] = Math.max(mustWin[rank], round - 1);
  }
  // Summing every player's chance of the title would give 1 only to within rounding.
  if (mustWin.every((rounds) => rounds === 0)) return 1;
  return survive(problem, slots, mustWin, settled)[problem.rounds].reduce((total, chance) => total + chance);
}

/** Like `reachChances`, counting only the futures in which nobody loses within their `mustWin` rounds. */
function survive(problem: Problem, slots: Slots, mustWin: Uint8Array, settled?: Settled): Reach {
  const strength = strengthsOf(problem);
  const reach = [new Float64Array(problem.players.length).fill(1)];
  let sections = slots.map((rank) => (rank === null ? [] : [rank]));
  for (let round = 1; round <= problem.rounds; round++) {
    const before = reach[round - 1];
    const after = new Float64Array(before.length);
    const joined: number[][] = [];
    for (let position = 0; 2 * position < sections.length; position++) {
      const top = sections[2 * position];
      const bottom = sections[2 * position + 1];
      const winner = settled?.(round, position);
      const contenders = winner === undefined ? top.concat(bottom) : winner === null ? [] : [winner];
      if (winner !== undefined) for (const rank of contenders) after[rank] = 1;
      else if (top.length === 0 || bottom.length === 0) {
        for (const rank of contenders) after[rank] = before[rank];
      } else for (const a of top) meet(a, bottom, round, strength, mustWin, before, after);
      joined.push(contenders);
    }
    reach.push(after);
    sections = joined;
  }
  return reach;
}

function meet(
  a: number,
  opponents: readonly number[],
  round: number,
  strength: Float64Array,
  mustWin: Uint8Array,
  before: Float64Array,
  after: Float64Array,
): void {
  const mayLose = mustWin[a] < round;
  const arrives = before[a];
  const own = strength[a];
  let wins = 0;
  for (let i = 0; i < opponents.length; i++) {
    const b = opponents[i];
    const share = (arrives * before[b]) / (own + strength[b]);
    if (mustWin[b] < round) wins += share;
    if (mayLose) after[b] += share * strength[b];
  }
  after[a] = wins * own;
}
