import { keptApart } from './kept-apart';
import type { Rule, RuleInput } from './rule';

/** The best 2 stand in different halves, the best 4 in different quarters, and so on. */
export function readSeeds(value: unknown, { reader, roster }: RuleInput): Rule[] {
  const playerCount = roster.players.length;
  const wanted = `a power of two (2, 4, 8, …) up to the number of players, ${playerCount}`;
  const fits = (n: number): boolean =>
    n >= 1 && n <= playerCount && Number.isInteger(n) && (n & (n - 1)) === 0;
  const seeds = reader.number('seeds', value, wanted, fits) ?? 0;

  const rules: Rule[] = [];
  for (let top = 2, untilRound = roster.rounds; top <= seeds; top *= 2, untilRound--) {
    const members = Array.from({ length: top }, (_, rank) => rank);
    const who = (): string => `the top ${members.length} seeds`;
    rules.push({ name: 'SEEDS', noun: 'seeds', ...keptApart(roster, { members, untilRound }, who) });
  }
  return rules;
}
