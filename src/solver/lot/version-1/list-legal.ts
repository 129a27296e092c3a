import type { Place } from '../../../model/constraints';
import type { Misses } from '../../../model/misses';
import type { Board } from './board';
import type { LotRules } from './lot-rules';

/** Every legal bracket of a small field, in dictionary order. It does not try those that the places rule out. */
export function listLegal(rules: LotRules, [mostMisplaced = 0]: Misses, board: Board): Int32Array[] {
  const everyone = Array.from({ length: rules.size }, (_, entrant) => entrant);
  const straysUnder = (places: readonly Place[]): number[][] =>
    everyone.map((entrant) => {
      const own = places.filter(({ members }) => members.includes(entrant));
      return everyone.map((slot) => own.filter(({ slots }) => !slots.includes(slot)).length);
    });
  const broken = straysUnder(rules.places);
  const missed = straysUnder(rules.preferredPlaces);

  const legal: Int32Array[] = [];
  const entrants = new Int32Array(rules.size);
  const fillFrom = (slot: number, placed: number, misplaced: number): void => {
    if (misplaced > mostMisplaced) return;
    if (slot === rules.size) {
      board.fill(entrants);
      if (board.total === 0) legal.push(entrants.slice());
      return;
    }
    for (const entrant of everyone) {
      if ((placed >> entrant) & 1 || broken[entrant][slot] > 0) continue;
      entrants[slot] = entrant;
      fillFrom(slot + 1, placed | (1 << entrant), misplaced + missed[entrant][slot]);
    }
  };
  fillFrom(0, 0, 0);
  return legal;
}
