/**
 * Theorem 4 and its fixed-parameter case, step by step as the paper has them, with no code of the solver's.
 * It is corrected, but for the one slip or short cut that it is asked to make. For a handful of players only.
 */
import type { Problem } from '../../../../src/model/problem';

type Slip = 'heightsFromOne' | 'injectiveParents' | 'anyParent' | 'propertyOne';
type ShortCut = 'losersOnly' | 'lowestHeight';
export type Change = Slip | ShortCut;

/** Each player's parent, or the height that is fixed for them: the paper's S and g. */
type ByPlayer = ReadonlyMap<number, number>;

/** Returns each loser's conqueror in the tree that the algorithm puts out, or nothing if it rejects. */
export function printedAlgorithm(problem: Problem, change?: Change): ByPlayer | undefined {
  const { rivalries, predictions } = problem;
  const demands = new Map(rivalries.map(({ winner, loser }) => [loser, winner]));
  if (demands.size < rivalries.length) return undefined;
  const timed = rivalries.filter(({ earliestRound, latestRound }) => earliestRound === latestRound);
  const given = new Map(timed.map(({ loser, earliestRound }) => [loser, earliestRound - 1]));

  const isFixedParameter = predictions.upsets.every(({ winner, loser }) =>
    change === 'propertyOne' ? demands.has(loser) : demands.get(loser) === winner,
  );
  const losers = predictions.upsets.map(({ loser }) => loser);
  const winners =
    isFixedParameter || change === 'losersOnly' ? [] : predictions.upsets.map(({ winner }) => winner);

  for (const [parents, fixed] of guesses(
    problem,
    [...new Set([...losers, ...winners])],
    demands,
    given,
    change,
  )) {
    const guessed = [...parents].filter(([player]) => !demands.has(player)).map(([, parent]) => parent);
    if (change === 'injectiveParents' && new Set(guessed).size < guessed.length) continue;
    const heights = compactHeights(problem, parents, fixed);
    if (!heights) continue;
    const isRaised = (player: number) => heights.get(player)! > leastHeight(player, parents, fixed, heights);
    if (change === 'lowestHeight' && losers.some(isRaised)) continue;
    const tree = algorithmOne(problem, parents, fixed, heights);
    // This short cut is given the benefit of a replay, so that it can only err by missing a bracket.
    if (tree && (change !== 'losersOnly' || isAsPredicted(problem, tree))) return tree;
  }
  return undefined;
}

export const isAsPredicted = ({ predictions }: Problem, tree: ByPlayer): boolean =>
  [...tree].every(([loser, winner]) => predictions.beats(winner, loser));

/** Every p and g for these players, added to the parents and heights so far. */
function* guesses(
  problem: Problem,
  open: readonly number[],
  parents: ByPlayer,
  fixed: ByPlayer,
  change?: Change,
): Generator<[ByPlayer, ByPlayer]> {
  if (open.length === 0) return yield [parents, fixed];
  const { players, rounds, predictions } = problem;
  const [player, ...rest] = open;
  const mayBeParent = (other: number) =>
    other !== player && (change === 'anyParent' || predictions.beats(other, player));
  const choices = parents.has(player) ? [parents.get(player)] : [...players.keys()].filter(mayBeParent);
  if (!parents.has(player)) choices.push(undefined);

  for (const parent of choices) {
    const withParent = parent === undefined ? parents : new Map(parents).set(player, parent);
    for (let height = change === 'heightsFromOne' ? 1 : 0; height <= rounds; height++) {
      if (height !== (parent === undefined ? rounds : (fixed.get(player) ?? height))) continue;
      yield* guesses(problem, rest, withParent, new Map(fixed).set(player, height), change);
    }
  }
}

const childrenOf = (player: number | undefined, parents: ByPlayer): number[] =>
  [...parents.keys()].filter((child) => parents.get(child) === player);

/** Definition 2, for one player. */
function leastHeight(player: number, parents: ByPlayer, fixed: ByPlayer, heights: ByPlayer): number {
  const taken = childrenOf(parents.get(player), parents)
    .filter((sibling) => sibling !== player && (sibling > player || fixed.has(sibling)))
    .map((sibling) => heights.get(sibling));
  let height = Math.max(0, ...childrenOf(player, parents).map((child) => heights.get(child)! + 1));
  while (taken.includes(height)) height++;
  return height;
}

/** Everyone's height, or nothing if the heights fail the paper's sanity checks. */
function compactHeights({ players }: Problem, parents: ByPlayer, fixed: ByPlayer): ByPlayer | undefined {
  const heights = new Map(fixed);
  for (const player of [...players.keys()].reverse()) {
    if (!fixed.has(player)) heights.set(player, leastHeight(player, parents, fixed, heights));
  }
  const isBelowParent = [...parents].every(([child, parent]) => heights.get(child)! < heights.get(parent)!);
  const places = new Set([...parents].map(([child, parent]) => `${parent} ${heights.get(child)}`));
  return isBelowParent && places.size === parents.size ? heights : undefined;
}

function algorithmOne(
  { players, rounds }: Problem,
  parents: ByPlayer,
  fixed: ByPlayer,
  heights: ByPlayer,
): ByPlayer | undefined {
  const forest = new Map(parents);
  const total = (roots: number[]): number => roots.reduce((sum, root) => sum + size(root), 0);
  const size = (player: number): number =>
    fixed.has(player) ? 2 ** fixed.get(player)! : 1 + total(childrenOf(player, forest));
  const roots = () => [...players.keys()].filter((player) => !forest.has(player));

  /** Lemma 3: joins the largest two of one size, the stronger on top, until one is of this height. */
  const pack = (pool: number[], height: number): number => {
    const sorted = pool.toSorted((a, b) => size(b) - size(a) || a - b);
    if (size(sorted[0]) === 2 ** height) return sorted[0];
    const second = sorted.findIndex((root, index) => index > 0 && size(root) === size(sorted[index - 1]));
    forest.set(sorted[second], sorted[second - 1]);
    return pack(sorted.toSpliced(second, 1), height);
  };

  for (const player of [...players.keys()].reverse()) {
    for (let below = 0; below < heights.get(player)!; below++) {
      if (childrenOf(player, parents).some((child) => size(child) === 2 ** below)) continue;
      const pool = roots().filter((root) => root > player && size(root) <= 2 ** below);
      if (total(pool) < 2 ** below) return undefined;
      forest.set(pack(pool, below), player);
    }
  }
  if (total(roots()) < players.length) return undefined;
  pack(roots(), rounds);
  return forest;
}
