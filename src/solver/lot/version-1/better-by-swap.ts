import { compareMisses, NO_MISSES, type Misses } from '../../../model/misses';
import { Board } from './board';
import type { LotRules } from './lot-rules';
import { Pots } from './pots';

/** Beyond this, trying every pair takes longer than the lot. */
const MOST_SLOTS = 512;

/**
 * A legal bracket that misses the preferences less, if swapping two entrants of a pot gives one. Terms are refused
 * when it does: to prove that their bracket misses least would take a solver, but a careless one is cheap to expose.
 */
export function betterBySwap(rules: LotRules, entrants: Int32Array, misses: Misses): Int32Array | undefined {
  if (rules.size > MOST_SLOTS || misses.every((count) => count === 0)) return undefined;
  const pots = new Pots(rules, misses);
  const board = new Board(rules, pots, NO_MISSES);
  board.fill(entrants);
  for (const { slots } of pots.all) {
    for (const [index, first] of slots.entries()) {
      for (const second of slots.slice(0, index)) {
        board.exchange(first, second, 0);
        if (board.total === 0 && compareMisses([...board.misses], misses) < 0) return board.entrants.slice();
        board.exchange(first, second, 0);
      }
    }
  }
  return undefined;
}
