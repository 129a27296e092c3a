import { keptApart } from './kept-apart';
import type { Rule, RuleInput } from './rule';

/** The best 2 stand in different halves, the best 4 in different quarters, and so on. */
export function readSeeds(value: unknown, { reader, roster }: RuleInput): Rule[] {
  const playerCount = Math.min(roster.players.length, roster.size);
  const wanted = `a whole number from 2 up to the number of players, ${playerCount}`;
  const fits = (n: number): boolean => Number.isInteger(n) && n >= 1 && n <= playerCount;
  const seeds = reader.number('seeds', value, wanted, fits) ?? 0;

  const rules: Rule[] = [];
  for (let sections = 2, untilRound = roster.rounds; sections < 2 * seeds; sections *= 2, untilRound--) {
    const members = Array.from({ length: Math.min(sections, seeds) }, (_, rank) => rank);
    const who = (): string => `the top ${members.length} seeds`;
    rules.push({ name: 'SEEDS', noun: 'seeds', ...keptApart(roster, { members, untilRound }, who) });
  }
  return rules;
}
