import { roundInWords } from '../bracket';
import type { Group } from '../constraints';
import type { Roster } from '../reading/roster';
import type { Rule } from './rule';

/** What the rules share that keep a group from meeting early. `who` names the group: "the top 4 seeds". */
export function keptApart(roster: Roster, group: Group, who: () => string): Omit<Rule, 'name' | 'noun'> {
  const inWords = (): string =>
    `${who()} may not meet before ${roundInWords(group.untilRound, roster.rounds)}`;
  return {
    constraints: { groups: [group] },
    inWords,
    violations: ({ slotOf }) =>
      sharedSections(group.members, slotOf, group.untilRound - 1).map(
        (together) => `${roster.names(together)} can meet too early: ${inWords()}.`,
      ),
  };
}

/** The members of each section of 2^level slots that holds more than one. */
function sharedSections(members: readonly number[], slotOf: Int32Array, level: number): number[][] {
  const bySection = new Map<number, number[]>();
  for (const rank of members) {
    const section = slotOf[rank] >> level;
    if (!bySection.get(section)?.push(rank)) bySection.set(section, [rank]);
  }
  return [...bySection.values()].filter((together) => together.length > 1);
}
