import type { Slots } from '../../model/bracket';
import { playOut } from '../../model/play-out';
import type { Problem } from '../../model/problem';

/**
 * A bracket without its layout: the paper's spanning binomial arborescence. Each player hangs from whoever beats
 * them, and a player of height h has one child of each height below h. By Proposition 1, brackets without byes
 * and such trees are the same thing, and the matches of the one are the arcs of the other. A bye is a missing leaf.
 */
export interface Arborescence {
  /** Who beats each rank, or `NONE` for the champion. */
  readonly conqueror: Int32Array;
  /** How many rounds each rank gets through. */
  readonly height: Int8Array;
}

export const NONE = -1;

export function toArborescence(problem: Problem, slots: Slots): Arborescence {
  const { conqueror, exitRound } = playOut(problem, slots);
  return { conqueror, height: Int8Array.from(exitRound, (round) => round - 1) };
}

/** Each player stands first in the section that they win, so a child of height h is 2^h slots after its parent. */
export function toSlots({ conqueror, height }: Arborescence): Slots {
  const slots = new Array<number | null>(1 << height[conqueror.indexOf(NONE)]).fill(null);
  for (let rank = 0; rank < conqueror.length; rank++) {
    let slot = 0;
    for (let below = rank; conqueror[below] !== NONE; below = conqueror[below]) slot += 1 << height[below];
    slots[slot] = rank;
  }
  return slots;
}
