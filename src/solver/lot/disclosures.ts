import type { Terms } from './terms';

const count = (number: number, one: string, several: string): string =>
  `${number} ${number === 1 ? one : several}`;

/** What publishing these terms makes public, in sentences for the organiser. */
export function disclosures({ written, rules }: Terms): string[] {
  const { players, predictions, upsets, rivalries = [], champion, places = [], apart = [] } = written.problem;
  const required = rules.demands.length;
  const excused = rivalries.length - required;
  return [
    `The names of the ${players.length} players, in the order of their ranking.`,
    predictions === 'RATINGS' && 'The order of their ratings, but not the ratings.',
    upsets !== undefined &&
      `Who is predicted to beat whom, with ${count(upsets.length, 'upset', 'upsets')} named.`,
    required > 0 &&
      `${count(required, 'required rivalry', 'required rivalries')}, with the rounds asked for.`,
    excused > 0 && `${count(excused, 'optional rivalry', 'optional rivalries')} within a keep-apart group.`,
    champion !== undefined && 'Who must be the predicted champion.',
    apart.length > 0 &&
      `The members of ${count(apart.length, 'keep-apart group', 'keep-apart groups')}, such as seeds or a club, but no label.`,
    places.length > 0 &&
      `Who stands on which lines, by ${count(places.length, 'tier or place', 'tiers or places')}.`,
    'One bracket that keeps the rules.',
  ].filter((sentence) => sentence !== false);
}
