import { createHash } from 'node:crypto';
import type { ConstraintKind, Group, Place } from '../../model/constraints';
import type { Problem } from '../../model/problem';
import type { PlayerRow } from './setup';

const rising = (numbers: readonly number[]): number[] => numbers.toSorted((a, b) => a - b);
const unordered = (items: unknown[][]): string[] => items.map((item) => item.join()).sort();
const ofGroup = ({ untilRound, members }: Group): unknown[] => [untilRound, rising(members)];
const ofPlace = ({ members, slots }: Place): unknown[] => [rising(members), 'on', rising(slots)];

/** The constraints that go in only where there are any, so that a new kind leaves every stored digest as it is. */
const OPTIONAL_PARTS: Record<
  Exclude<ConstraintKind, 'groups' | 'champion'>,
  (problem: Problem) => unknown[][]
> = {
  rankedByes: ({ byes, rankedByes }) => (byes !== 'TOP_RANKED' && rankedByes > 0 ? [[rankedByes]] : []),
  places: ({ places }) => places.map(ofPlace),
  preferredGroups: ({ preferredGroups }) => preferredGroups.map(ofGroup),
  preferredPlaces: ({ preferredPlaces }) => preferredPlaces.map(ofPlace),
};

/**
 * A digest of all that bears on a draw: who plays, in which order and with which ratings, who beats whom, and the
 * constraints that the rules are lowered to. Names, labels that no rule uses and the order of the rules are left out.
 * Digests are stored, so a change to what goes in would make every saved bracket stale.
 */
export function fingerprint(players: readonly Pick<PlayerRow, 'id' | 'rating'>[], problem: Problem): string {
  const essence = [
    players.map(({ id, rating }) => [id, rating]),
    whoBeatsWhom(problem),
    unordered(
      problem.rivalries.map((r) => [r.winner, r.loser, r.earliestRound, r.latestRound, r.weight, r.required]),
    ),
    unordered(problem.groups.map(ofGroup)),
    [problem.goal, problem.champion ?? null, problem.byes],
    ...Object.entries(OPTIONAL_PARTS).flatMap(([kind, itemsOf]) => {
      const items = itemsOf(problem);
      return items.length > 0 ? [[kind, unordered(items)]] : [];
    }),
  ];
  return digest(JSON.stringify(essence));
}

/** Ratings can imply millions of upsets, which take far longer to list than the table of all pairs does to digest. */
function whoBeatsWhom({ predictions, predictionBasis, size }: Problem): string {
  if (predictionBasis === 'RATINGS') return digest(predictions.conquerors);
  return Int32Array.from(predictions.upsets, ({ winner, loser }) => winner * size + loser)
    .sort()
    .join();
}

const digest = (data: string | Int32Array): string => createHash('sha256').update(data).digest('base64url');
