import type { Constraints, Group, Place, PreferredGroup } from '../../../model/constraints';
import type { Predictions } from '../../../model/predictions';
import { demandsOf, type Problem, type Rivalry } from '../../../model/problem';

/**
 * What a lot must keep. Each list has an order of the method's own, so that no lot depends on how the model happens
 * to lower a rule. An entrant is a player's rank or, from `playerCount` up, a bye.
 *
 * A new kind of constraint stops the build here: this version would ignore it, and must refuse it instead.
 */
export interface LotRules extends Constraints {
  readonly playerCount: number;
  readonly size: number;
  readonly rounds: number;
  readonly predictions: Predictions;
  readonly demands: readonly Rivalry[];
}

const rising = (numbers: readonly number[]): number[] => numbers.toSorted((a, b) => a - b);

/** As in a dictionary: by the first difference, and a list before its continuations. */
export function compareLists(first: readonly number[], second: readonly number[]): number {
  const index = first.findIndex((number, at) => number !== second[at]);
  if (index < 0 || index >= second.length) return first.length - second.length;
  return first[index] - second[index];
}

/** A group that may meet in round 1, as the last tier of seeds may, asks nothing. */
const inOrder = <Kind extends Group | PreferredGroup>(groups: readonly Kind[]): Kind[] =>
  groups
    .filter(({ untilRound }) => untilRound > 1)
    .map((group) => ({ ...group, members: rising(group.members) }))
    .sort((a, b) => compareLists(a.members, b.members) || a.untilRound - b.untilRound);

const placesInOrder = (places: readonly Place[]): Place[] =>
  places
    .filter(({ members }) => members.length > 0)
    .map(({ members, slots }) => ({ members: rising(members), slots: rising(slots) }))
    .sort((a, b) => compareLists(a.members, b.members) || compareLists(a.slots, b.slots));

export const lotRulesOf = (problem: Problem): LotRules => ({
  playerCount: problem.players.length,
  size: problem.size,
  rounds: problem.rounds,
  predictions: problem.predictions,
  demands: demandsOf(problem).sort((a, b) => a.loser - b.loser),
  champion: problem.champion,
  rankedByes: problem.rankedByes,
  groups: inOrder(problem.groups),
  preferredGroups: inOrder(problem.preferredGroups),
  places: placesInOrder(problem.places),
  preferredPlaces: placesInOrder(problem.preferredPlaces),
});

/** Whether a group is the best so many players, as those of `seeds` are. */
export const isOfTheBest = ({ members }: Group): boolean => members.at(-1) === members.length - 1;
