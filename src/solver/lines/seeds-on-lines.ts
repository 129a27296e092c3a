import { standardSlots } from '../../model/bracket';
import { hasLines, type Group, type Place } from '../../model/constraints';
import type { Problem } from '../../model/problem';

/**
 * The same problem with its seeding as places, where it has none of its own. Seeding is a chain of groups: two who
 * stand in different halves, then up to two more in the other quarters, and so on. Turning sections upside down,
 * from the top level down, brings each onto a line of their tier in the standard draw, and changes no match.
 */
export function withSeedsOnLines(problem: Problem): Problem {
  if (hasLines(problem)) return problem;
  const slotOf = standardSlots(problem.size);
  const chain: Group[] = [];
  const places: Place[] = [];
  let seeded = new Set<number>();
  for (let sections = 2, untilRound = problem.rounds; untilRound > 1; sections *= 2, untilRound--) {
    const extendsChain = ({ members }: Group): boolean =>
      members.length > seeded.size &&
      members.length <= sections &&
      members.filter((member) => seeded.has(member)).length === seeded.size;
    const group = problem.groups.find((other) => other.untilRound === untilRound && extendsChain(other));
    if (!group) break;
    chain.push(group);
    const members = group.members.filter((member) => !seeded.has(member));
    places.push({ members, slots: slotOf.slice(seeded.size, sections) });
    seeded = new Set(group.members);
    if (seeded.size < sections) break;
  }
  if (chain.length === 0) return problem;
  return { ...problem, places, groups: problem.groups.filter((group) => !chain.includes(group)) };
}
