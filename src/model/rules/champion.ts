import { isAbsent } from '../reading/input-reader';
import type { Rule, RuleInput } from './rule';

export function readChampion(value: unknown, { roster }: RuleInput): Rule[] {
  const champion = isAbsent(value) ? undefined : roster.rank('champion', value);
  if (champion === undefined) return [];
  return [
    {
      name: 'CHAMPION',
      noun: 'champion',
      constraints: { champion },
      inWords: () => `${roster.name(champion)} must be champion`,
      violations({ played }) {
        const winner = played.winners[roster.rounds][0]!;
        if (winner === champion) return [];
        return [`${roster.name(winner)} is predicted to win, and not ${roster.name(champion)}.`];
      },
    },
  ];
}
