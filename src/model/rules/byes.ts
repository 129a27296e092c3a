import { standardSlots } from '../bracket';
import { BYE_RULES } from '../problem-file';
import type { Roster } from '../reading/roster';
import { linesInWords } from './on-lines';
import type { Rule, RuleInput } from './rule';

export function readByes(value: unknown, { reader, roster }: RuleInput): Rule[] {
  const count = roster.byeCount;
  switch (reader.choice('byes', value, BYE_RULES) ?? 'TOP_RANKED') {
    case 'TOP_RANKED':
      return count > 0 ? [topRanked(roster, count)] : [];
    case 'STANDARD_LINES':
      return [onStandardLines(roster)];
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
      [...roster.players.keys()]
        .filter((rank) => slotOf[rank] >= 0)
        .slice(0, count)
        .filter((rank) => slots[slotOf[rank] ^ 1] !== null)
        .map((rank) => `${roster.name(rank)} is ranked ${rank + 1} and should have a bye.`),
  };
}

/** The byes stand on the lines of the ranks that are missing from the standard draw. */
function onStandardLines({ players, size, byeCount }: Roster): Rule {
  const byeSlots = standardSlots(size).slice(size - byeCount);
  const members = byeSlots.map((_, bye) => players.length + bye);
  const isByeSlot = new Set(byeSlots);
  const clause = `a bye must stand on ${linesInWords(byeSlots)}`;
  return {
    name: 'BYES',
    noun: 'byes on standard lines',
    constraints: { places: [{ members, slots: byeSlots }] },
    inWords: () => clause,
    violations: ({ slots }) =>
      slots.flatMap((rank, slot) =>
        rank === null && !isByeSlot.has(slot) ? [`There is a bye on line ${slot + 1}, but ${clause}.`] : [],
      ),
  };
}
