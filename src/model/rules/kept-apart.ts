import { roundInWords } from '../bracket';
import { sharedSections, type Group } from '../constraints';
import type { Roster } from '../reading/roster';
import type { Rule } from './rule';

/** What the rules share that keep a group from meeting early. `who` names the group: "the top 4 seeds". */
export function keptApart(roster: Roster, group: Group, who: () => string): Omit<Rule, 'name' | 'noun'> {
  const inWords = (): string =>
    `${who()} may not meet before ${roundInWords(group.untilRound, roster.rounds)}`;
  return {
    constraints: { groups: [group] },
    inWords,
    violations({ slotOf }) {
      const shared = sharedSections(group, slotOf);
      const clause = shared.length > 0 ? inWords() : '';
      return shared.map((together) => `${roster.names(together)} can meet too early: ${clause}.`);
    },
  };
}
