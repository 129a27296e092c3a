/**
 * Step 1: what the demands alone force. A demand is a required rivalry, and its winner is the loser's parent.
 * Going up the forest of demands, siblings take the lowest distinct heights that their rounds allow, earliest
 * deadline first, and a parent stands above them all. No bracket has fewer players at or above any height, so
 * too many is a proof. The cost is linear, and each way to fail has a sentence that an organiser can act on.
 */
import type { ApartGroup, Rivalry } from '../../model/problem';
import { bitsBetween } from '../bits';
import type { Field } from './field';

/** Why no bracket exists. Where it has `demands`, they alone are enough. */
export type Obstacle =
  | { readonly kind: 'group too large'; readonly group: ApartGroup; readonly demands: readonly [] }
  | { readonly kind: 'two losses'; readonly demands: readonly Rivalry[] }
  | { readonly kind: 'champion loses'; readonly demands: readonly Rivalry[] }
  | { readonly kind: 'cycle'; readonly demands: readonly Rivalry[] }
  | { readonly kind: 'too few rounds'; readonly player: number }
  | { readonly kind: 'crowded'; readonly height: number; readonly count: number };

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
  const { playerCount, rounds, size } = field;
  for (const group of field.groups) {
    if (group.members.length > size >> (group.untilRound - 1)) {
      return { kind: 'group too large', group, demands: [] };
    }
  }

  const parent = new Int32Array(playerCount).fill(-1);
  const floor = new Int8Array(playerCount).fill(1, 0, field.resting);
  const ceiling = new Int8Array(playerCount).fill(rounds);
  const children = new Array<number[] | undefined>(playerCount);
  if (field.champion !== undefined) ceiling.fill(rounds - 1)[field.champion] = floor[field.champion] = rounds;
  for (let index = 0; index < demands.length; index++) {
    const { winner, loser, earliestRound, latestRound } = demands[index];
    if (loser === field.champion) return { kind: 'champion loses', demands: [demands[index]] };
    if (parent[loser] >= 0) {
      return { kind: 'two losses', demands: demands.filter((d) => d.loser === loser).slice(0, 2) };
    }
    parent[loser] = winner;
    (children[winner] ??= []).push(loser);
    floor[loser] = earliestRound - 1;
    while (floor[loser] < rounds && !field.mayBeat(winner, loser, floor[loser])) floor[loser]++;
    ceiling[loser] = latestRound - 1;
  }

  const topDown: number[] = [];
  for (let player = 0; player < playerCount; player++) if (parent[player] < 0) topDown.push(player);
  for (let next = 0; next < topDown.length; next++) {
    const player = topDown[next];
    const own = children[player];
    for (let index = 0; own && index < own.length; index++) {
      ceiling[own[index]] = Math.max(-1, Math.min(ceiling[own[index]], ceiling[player] - 1));
      topDown.push(own[index]);
    }
  }
  if (topDown.length < playerCount) return findCycle(demands, parent, new Set(topDown));

  const lowest = floor.slice();
  const options = new Int32Array(playerCount);
  for (let next = playerCount - 1; next >= 0; next--) {
    const player = topDown[next];
    const own = children[player];
    if (own) floor[player] = lowest[player] = Math.max(floor[player], seat(own, floor, ceiling, lowest));
    if (floor[player] > ceiling[player]) return { kind: 'too few rounds', player };
    options[player] = bitsBetween(floor[player], ceiling[player]);
  }
  return findCrowd(field, lowest) ?? { parent, options, lowest };
}

/** Gives siblings distinct heights. Returns the least height above them all, or one past any if they do not fit. */
function seat(siblings: number[], floor: Int8Array, ceiling: Int8Array, lowest: Int8Array): number {
  // The weakest goes lowest where deadlines tie: the strong find victims for a longer run more easily.
  if (siblings.length > 1) siblings.sort((a, b) => ceiling[a] - ceiling[b] || b - a);
  let taken = 0;
  for (let index = 0; index < siblings.length; index++) {
    const sibling = siblings[index];
    let height = floor[sibling];
    while (taken & (1 << height)) height++;
    if (height > ceiling[sibling]) return 32;
    lowest[sibling] = height;
    taken |= 1 << height;
  }
  return 32 - Math.clz32(taken);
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

function findCrowd({ rounds, size }: Field, lowest: Int8Array): Obstacle | undefined {
  const countAt = new Int32Array(rounds + 1);
  for (let player = 0; player < lowest.length; player++) countAt[lowest[player]]++;
  for (let height = rounds, count = 0; height > 0; height--) {
    count += countAt[height];
    if (count > size >> height) return { kind: 'crowded', height, count };
  }
  return undefined;
}

/** The lowest heights, with the strongest who have no parent promoted until every height has its number. */
export function startingHeights(
  { playerCount, rounds, size }: Field,
  { parent, options, lowest }: Bounds,
): Int8Array {
  const heights = lowest.slice();
  const vacancies = Int32Array.from({ length: rounds + 1 }, (_, height) => size >> height);
  for (let player = 0; player < playerCount; player++) {
    for (let height = heights[player]; height > 0; height--) vacancies[height]--;
  }
  for (let height = rounds; height > 0; height--) {
    // Nobody can be promoted through a height that is full.
    let from = Math.max(0, vacancies.lastIndexOf(0, height - 1));
    for (let pass = 0; vacancies[height] > 0; pass++) {
      for (let player = 0; player < playerCount && vacancies[height] > 0; player++) {
        if (heights[player] >= height || heights[player] < from) continue;
        if ((pass < 1 && parent[player] >= 0) || (pass < 2 && !(options[player] & (1 << height)))) continue;
        while (heights[player] < height) if (--vacancies[++heights[player]] === 0) from = heights[player];
      }
    }
  }
  return heights;
}
