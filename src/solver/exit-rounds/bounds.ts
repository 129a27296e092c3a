/**
 * What the demands alone force. A demand is a required rivalry, and its winner is the loser's parent.
 * Going up the forest of demands, siblings take the lowest distinct heights that their rounds allow, earliest
 * deadline first, and a parent stands above them all. No bracket has fewer players at or above any height, so
 * too many is a proof. The cost is linear, and each way to fail has a sentence that an organiser can act on.
 */
import type { Group } from '../../model/constraints';
import type { Rivalry } from '../../model/problem';
import { bitsBetween, highestBit } from '../bits';
import type { Field } from './field';

/** Why no bracket exists. Where it has `demands`, they alone are enough. */
export type Obstacle =
  | { readonly kind: 'group too large'; readonly group: Group; readonly demands: readonly [] }
  | { readonly kind: 'too few lines'; readonly demands: readonly [] }
  | { readonly kind: 'two losses'; readonly demands: readonly Rivalry[] }
  | { readonly kind: 'champion loses'; readonly demands: readonly Rivalry[] }
  | { readonly kind: 'cycle'; readonly demands: readonly Rivalry[] }
  | { readonly kind: 'too few rounds'; readonly player: number }
  | { readonly kind: 'too many'; readonly height: number; readonly count: number };

/** What is known of each player before any search. */
export interface Bounds {
  /** Who must beat each player, or -1. */
  readonly parent: Int32Array;
  /** The heights that each player can have, as bits. */
  readonly options: Int32Array;
  /** Heights that satisfy every demand, with as few players raised as can be. */
  readonly lowest: Int8Array;
}

export const isObstacle = (result: Bounds | Obstacle): result is Obstacle => 'kind' in result;

export function findBounds(field: Field, demands: readonly Rivalry[]): Bounds | Obstacle {
  const group = field.problem.groups.find(
    ({ members, untilRound }) => members.length > field.size >> (untilRound - 1),
  );
  if (group) return { kind: 'group too large', group, demands: [] };
  if (!field.hasRoom) return { kind: 'too few lines', demands: [] };
  const forest = plantForest(field, demands);
  if ('kind' in forest) return forest;
  const { parent, children, topDown } = forest;
  const { floor, ceiling } = ownLimits(field, demands);

  for (const player of topDown) {
    if (parent[player] < 0) continue;
    ceiling[player] = Math.max(-1, Math.min(ceiling[player], ceiling[parent[player]] - 1));
  }

  const lowest = floor.slice();
  const options = new Int32Array(field.playerCount);
  for (let next = topDown.length - 1; next >= 0; next--) {
    const player = topDown[next];
    const own = children[player];
    if (own) {
      const aboveChildren = seatSiblings(own, floor, ceiling, lowest);
      if (aboveChildren === undefined) return { kind: 'too few rounds', player };
      floor[player] = Math.max(floor[player], aboveChildren);
      lowest[player] = floor[player];
    }
    if (floor[player] > ceiling[player]) return { kind: 'too few rounds', player };
    options[player] = bitsBetween(floor[player], ceiling[player]);
  }
  return findExcess(field, lowest) ?? { parent, options, lowest };
}

interface Forest {
  readonly parent: Int32Array;
  readonly children: readonly (number[] | undefined)[];
  /** Every player, each after their parent. */
  readonly topDown: readonly number[];
}

/** Demands that can all be played form a forest, in which the champion is a root. */
function plantForest({ playerCount, champion }: Field, demands: readonly Rivalry[]): Forest | Obstacle {
  const parent = new Int32Array(playerCount).fill(-1);
  const children = new Array<number[] | undefined>(playerCount);
  for (const demand of demands) {
    const { winner, loser } = demand;
    if (loser === champion) return { kind: 'champion loses', demands: [demand] };
    if (parent[loser] >= 0) {
      return { kind: 'two losses', demands: demands.filter((other) => other.loser === loser).slice(0, 2) };
    }
    parent[loser] = winner;
    children[winner] ??= [];
    children[winner].push(loser);
  }

  const topDown: number[] = [];
  for (let player = 0; player < playerCount; player++) {
    if (parent[player] < 0) topDown.push(player);
  }
  for (let next = 0; next < topDown.length; next++) {
    const own = children[topDown[next]];
    if (own) topDown.push(...own);
  }
  if (topDown.length < playerCount) return findCycle(demands, parent, new Set(topDown));
  return { parent, children, topDown };
}

/** The least and the greatest height that a player's own bye, title or demand allows. */
function ownLimits(field: Field, demands: readonly Rivalry[]): { floor: Int8Array; ceiling: Int8Array } {
  const { playerCount, rounds, rankedByes, champion } = field;
  const floor = new Int8Array(playerCount).fill(1, 0, rankedByes);
  const ceiling = new Int8Array(playerCount).fill(champion === undefined ? rounds : rounds - 1);
  if (champion !== undefined) {
    floor[champion] = rounds;
    ceiling[champion] = rounds;
  }
  for (const { winner, loser, earliestRound, latestRound } of demands) {
    floor[loser] = earliestRound - 1;
    while (floor[loser] < rounds && !field.mayBeat(winner, loser, floor[loser])) floor[loser]++;
    ceiling[loser] = latestRound - 1;
    while (ceiling[loser] > floor[loser] && !field.mayBeat(winner, loser, ceiling[loser])) ceiling[loser]--;
  }
  return { floor, ceiling };
}

/** Gives siblings distinct heights in `lowest`. Returns the least height above them all, if they fit. */
function seatSiblings(
  siblings: number[],
  floor: Int8Array,
  ceiling: Int8Array,
  lowest: Int8Array,
): number | undefined {
  // The weakest goes lowest where deadlines tie: the strong find victims for a longer run more easily.
  if (siblings.length > 1) siblings.sort((a, b) => ceiling[a] - ceiling[b] || b - a);
  let taken = 0;
  for (const sibling of siblings) {
    let height = floor[sibling];
    while (taken & (1 << height)) height++;
    if (height > ceiling[sibling]) return undefined;
    lowest[sibling] = height;
    taken |= 1 << height;
  }
  return highestBit(taken) + 1;
}

function findCycle(demands: readonly Rivalry[], parent: Int32Array, rooted: ReadonlySet<number>): Obstacle {
  let player = parent.findIndex((_, rank) => !rooted.has(rank));
  for (let step = 0; step < parent.length; step++) player = parent[player];
  const cycle: Rivalry[] = [];
  for (let loser = player; cycle.length === 0 || loser !== player; loser = parent[loser]) {
    cycle.unshift(demands.find((demand) => demand.loser === loser)!);
  }
  return { kind: 'cycle', demands: cycle };
}

function findExcess({ rounds, size }: Field, lowest: Int8Array): Obstacle | undefined {
  const countAt = new Int32Array(rounds + 1);
  for (let player = 0; player < lowest.length; player++) countAt[lowest[player]]++;
  for (let height = rounds, count = 0; height > 0; height--) {
    count += countAt[height];
    if (count > size >> height) return { kind: 'too many', height, count };
  }
  return undefined;
}
