import type { Group, Place } from '../../../model/constraints';
import { orderByRating } from '../../../model/predictions';
import type { Problem } from '../../../model/problem';
import type { ApartEntry, PlaceEntry, ProblemFile, RivalryEntry } from '../../../model/problem-file';
import { compareLists, lotRulesOf, type LotRules } from './lot-rules';

/**
 * A problem file with only what a lot depends on, in one fixed form: two problems with the same lots to draw from the
 * same rules have the same one. Seeds, tiers and labels become lists of players. Ratings and weights are left out.
 */
export function bareProblem(problem: Problem): ProblemFile {
  const rules = lotRulesOf(problem);
  const names = problem.players.map(({ name }) => name);
  const namesOf = (ranks: readonly number[]): string[] => ranks.map((rank) => names[rank]);
  const apart = ({ members, untilRound }: Group): ApartEntry => ({ players: namesOf(members), untilRound });
  const place = ({ members, slots }: Place): PlaceEntry => ({
    players: namesOf(members),
    lines: slots.map((slot) => slot + 1),
  });
  const preferred = <Entry>(entry: Entry): Entry => ({ ...entry, required: false });
  const placesOfPlayers = rules.places.filter(({ members }) => members[0] < rules.playerCount);

  return {
    players: names,
    ...(rules.demands.length > 0 || rules.champion !== undefined ? predictionsOf(problem) : {}),
    goal: 'MAX_WEIGHT',
    rivalries: rivalriesOf(rules, names),
    ...(rules.champion !== undefined && { champion: names[rules.champion] }),
    byes: rules.playerCount < rules.size ? problem.byes : 'ANY',
    places: [...placesOfPlayers.map(place), ...rules.preferredPlaces.map(place).map(preferred)],
    apart: [...rules.groups.map(apart), ...rules.preferredGroups.map(apart).map(preferred)],
  };
}

/** Of ratings only the order matters, so the weakest is rated 1, the next 2, and so on. */
function predictionsOf({ players, predictions, predictionBasis }: Problem): Partial<ProblemFile> {
  const order = predictionBasis === 'RATINGS' ? orderByRating(players) : [...players.keys()];
  const upsets: [string, string][] = [];
  const rated = new Array<{ name: string; rating: number }>(players.length);
  order.forEach((loser, position) => {
    rated[loser] = { name: players[loser].name, rating: players.length - position };
    for (let later = position + 1; later < order.length; later++) {
      if (predictions.beats(order[later], loser)) {
        upsets.push([players[order[later]].name, players[loser].name]);
      }
    }
  });
  const isRanking = order.every((rank, position) => rank === position);
  return isRanking ? { upsets } : { players: rated, predictions: 'RATINGS', upsets };
}

/** The required rivalries, and then those of the others that keep two members of a preferred group from clashing. */
function rivalriesOf({ demands, preferredGroups }: LotRules, names: readonly string[]): RivalryEntry[] {
  const excused = new Map<string, number[]>();
  const inOrder = (a: number, b: number): number[] => [Math.min(a, b), Math.max(a, b)];
  for (const [a, b] of preferredGroups.flatMap(({ exempt }) => exempt)) {
    excused.set(String(inOrder(a, b)), inOrder(a, b));
  }
  for (const { winner, loser } of demands) excused.delete(String(inOrder(winner, loser)));
  return [
    ...demands.map(({ winner, loser, earliestRound, latestRound }): RivalryEntry => ({
      players: [names[winner], names[loser]],
      earliestRound,
      latestRound,
      required: true,
    })),
    ...[...excused.values()]
      .sort(compareLists)
      .map(([a, b]): RivalryEntry => ({ players: [names[a], names[b]] })),
  ];
}
