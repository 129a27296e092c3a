import { roundInWords, slotsByRank, type Slots } from './bracket';
import { listInWords } from './names';
import { isPlayed, playOut, type PlayOut } from './play-out';
import type { ApartGroup, Problem, Rivalry } from './problem';

export interface BrokenRule {
  readonly rule: 'BYES' | 'SEEDS' | 'APART' | 'CHAMPION' | 'RIVALRY';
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

/** The hard rules of the problem that a bracket breaks, in an organiser's words. */
export function brokenRules(
  problem: Problem,
  slots: Slots,
  played: PlayOut = playOut(problem, slots),
): BrokenRule[] {
  const { players, rounds, champion } = problem;
  const slotOf = slotsByRank(slots, players.length);
  const broken: BrokenRule[] = [];

  for (let rank = 0; rank < problem.resting; rank++) {
    if (slots[slotOf[rank] ^ 1] === null) continue;
    broken.push({
      rule: 'BYES',
      message: `${players[rank].name} is ranked ${rank + 1} and should have a bye.`,
    });
  }
  for (const group of problem.apart) {
    for (const together of crowdedSections(group, slotOf)) {
      const names = listInWords(
        together.map((rank) => players[rank].name),
        6,
      );
      broken.push({
        rule: group.origin.kind === 'seeds' ? 'SEEDS' : 'APART',
        message: `${names} can meet too early: ${describeGroup(problem, group)}.`,
      });
    }
  }
  const winner = played.winners[rounds][0]!;
  if (champion !== undefined && winner !== champion) {
    const message = `${players[winner].name} is predicted to win, and not ${players[champion].name}.`;
    broken.push({ rule: 'CHAMPION', message });
  }
  for (const rivalry of problem.rivalries) {
    if (!rivalry.required || isPlayed(rivalry, played)) continue;
    broken.push({
      rule: 'RIVALRY',
      message: `${describeRivalry(problem, rivalry)} is required and is not played.`,
    });
  }
  return broken;
}

function crowdedSections({ members, untilRound }: ApartGroup, slotOf: Int32Array): number[][] {
  const bySection = new Map<number, number[]>();
  for (const rank of members) {
    const section = slotOf[rank] >> (untilRound - 1);
    if (!bySection.get(section)?.push(rank)) bySection.set(section, [rank]);
  }
  return [...bySection.values()].filter((together) => together.length > 1);
}

/** The rule as a clause: "the top 4 seeds may not meet before the semi-finals". */
export function describeGroup(
  { players, rounds }: Problem,
  { members, untilRound, origin }: ApartGroup,
): string {
  const who =
    origin.kind === 'seeds'
      ? `the top ${members.length} seeds`
      : origin.kind === 'label'
        ? `the players whose ${origin.label} is ${origin.value}`
        : `the keep-apart group of ${listInWords(
            members.map((rank) => players[rank].name),
            6,
          )}`;
  return `${who} may not meet before ${roundInWords(untilRound, rounds)}`;
}

/** "Ada v Bo", "Ada v Bo in the final", "Ada v Bo in rounds 2 to 3". */
export function describeRivalry({ players, rounds }: Problem, rivalry: Rivalry): string {
  const { winner, loser, earliestRound, latestRound } = rivalry;
  const pair = `${players[winner].name} v ${players[loser].name}`;
  if (earliestRound === 1 && latestRound === rounds) return pair;
  if (earliestRound === latestRound) return `${pair} in ${roundInWords(earliestRound, rounds)}`;
  return `${pair} in rounds ${earliestRound} to ${latestRound}`;
}
