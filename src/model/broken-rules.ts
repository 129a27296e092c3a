import { roundInWords, slotsByRank, type Slots } from './bracket';
import { isPlayed, playOut, type PlayOut } from './play-out';
import { demandsOf, type Problem, type Rivalry } from './problem';
import type { Rule } from './rules/rule';

export const BROKEN_RULE_KINDS = Object.keys({
  BYES: true,
  SEEDS: true,
  TIERS: true,
  PLACES: true,
  APART: true,
  CHAMPION: true,
  RIVALRY: true,
} satisfies Record<BrokenRule['rule'], true>);

export interface BrokenRule {
  readonly rule: Rule['name'] | 'RIVALRY';
  readonly message: string;
}

/** Whether the slots hold every player once, and no bye meets a bye. */
export function isBracket({ players, size }: Problem, slots: Slots): boolean {
  if (slots.length !== size) return false;
  const isSeated = new Uint8Array(players.length);
  let seated = 0;
  for (let slot = 0; slot < size; slot++) {
    const rank = slots[slot];
    if (rank === null ? slots[slot ^ 1] === null : isSeated[rank]++ !== 0) return false;
    if (rank !== null) seated++;
  }
  return seated === players.length;
}

/** The hard rules of the problem that a bracket breaks, in an organiser's words: the first `most` of them. */
export function brokenRules(
  problem: Problem,
  slots: Slots,
  played: PlayOut = playOut(problem, slots),
  most = Infinity,
): BrokenRule[] {
  const draw = { slots, slotOf: slotsByRank(slots, problem.players.length), played };
  const broken: BrokenRule[] = [];
  for (const rule of problem.rules) {
    if (broken.length >= most) break;
    for (const message of rule.violations(draw)) broken.push({ rule: rule.name, message });
  }
  for (const rivalry of demandsOf(problem)) {
    if (isPlayed(rivalry, played)) continue;
    const message = `${describeRivalry(problem, rivalry)} is required and is not played.`;
    broken.push({ rule: 'RIVALRY', message });
  }
  return broken.slice(0, most);
}

/** "Ada v Bo", "Ada v Bo in the final", "Ada v Bo in rounds 2 to 3". */
export function describeRivalry({ players, rounds }: Problem, rivalry: Rivalry): string {
  const { winner, loser, earliestRound, latestRound } = rivalry;
  const pair = `${players[winner].name} v ${players[loser].name}`;
  if (earliestRound === 1 && latestRound === rounds) return pair;
  if (earliestRound === latestRound) return `${pair} in ${roundInWords(earliestRound, rounds)}`;
  return `${pair} in rounds ${earliestRound} to ${latestRound}`;
}
