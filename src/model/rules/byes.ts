import { BYE_RULES } from '../problem-file';
import type { Roster } from '../reading/roster';
import type { Rule, RuleInput } from './rule';

export function readByes(value: unknown, { reader, roster }: RuleInput): Rule[] {
  const count = roster.size - roster.players.length;
  switch (reader.choice('byes', value, BYE_RULES) ?? 'TOP_RANKED') {
    case 'TOP_RANKED':
      return count > 0 ? [topRanked(roster, count)] : [];
    case 'ANY':
      return [];
  }
}

function topRanked(roster: Roster, count: number): Rule {
  const ranks = Array.from({ length: count }, (_, rank) => rank);
  return {
    name: 'BYES',
    noun: 'byes',
    constraints: { rankedByes: count },
    inWords: () =>
      count === 1
        ? `${roster.name(0)} has the bye`
        : `the top ${count} (${roster.names(ranks, 4)}) have the byes`,
    violations: ({ slots, slotOf }) =>
      ranks
        .filter((rank) => slots[slotOf[rank] ^ 1] !== null)
        .map((rank) => `${roster.name(rank)} is ranked ${rank + 1} and should have a bye.`),
  };
}
