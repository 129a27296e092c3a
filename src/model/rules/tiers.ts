import { standardSlots } from '../bracket';
import { LIMITS } from '../limits';
import { listInWords } from '../names';
import type { Roster } from '../reading/roster';
import { onLines } from './on-lines';
import type { Rule, RuleInput } from './rule';

/** Up to this many seeds are named one by one. */
const MOST_NAMED = 3;

/** The members of a tier of seeds stand, in any order, on that tier's lines of the standard draw. */
export function readTiers(value: unknown, { reader, roster }: RuleInput): Rule[] {
  const playerCount = Math.min(roster.players.length, roster.size);
  const entries = reader.list('tiers', value, LIMITS.players);
  const slotOf = entries.length > 0 ? standardSlots(roster.size) : [];
  let first = 0;
  return entries.flatMap((entry, index) => {
    const fits =
      typeof entry === 'number' && Number.isInteger(entry) && entry > first && entry <= playerCount;
    if (!fits) {
      const wanted = `the last rank of a tier: a whole number above ${first}, up to the number of players, ${playerCount}`;
      return reader.expected(`tiers[${index}]`, wanted, entry) ?? [];
    }
    const members = Array.from({ length: entry - first }, (_, offset) => first + offset);
    first = entry;
    const place = { members, slots: members.map((rank) => slotOf[rank]) };
    return onLines({ name: 'TIERS', noun: 'tiers' }, place, (ranks) => seedsInWords(roster, ranks));
  });
}

/** "Ada is seeded 3 and", "Ada and Bo are seeded 3 and 4 and", "the seeds 9 to 16". */
function seedsInWords(roster: Roster, ranks: readonly number[]): string {
  const seeds = ranks.map((rank) => rank + 1);
  const isRun = seeds.at(-1)! - seeds[0] === seeds.length - 1;
  if (isRun && seeds.length > MOST_NAMED) return `the seeds ${seeds[0]} to ${seeds.at(-1)}`;
  const are = ranks.length > 1 ? 'are' : 'is';
  return `${roster.names(ranks)} ${are} seeded ${listInWords(seeds.map(String), 6)} and`;
}
