import type { Slots } from '../../model/bracket';
import type { BracketTree } from '../local-search/bracket-tree';
import { Knockout } from '../local-search/knockout';

/** Whom the standard draw sets against an entrant, in the round where `matches` matches are played. */
export const standardOpponent = (entrant: number, matches: number): number => 2 * matches - 1 - entrant;

/** Orders two imbalances by their first `measures` entries: negative if the first is the better balanced. */
export function compareImbalance(
  first: readonly number[],
  second: readonly number[],
  measures = first.length,
): number {
  for (let measure = 0; measure < measures; measure++) {
    if (first[measure] !== second[measure]) return first[measure] - second[measure];
  }
  return 0;
}

/**
 * How far a bracket is from the standard draw, found by playing it with the stronger side always winning.
 * The imbalance has measures, of which each counts for more than all after it:
 * - for the halves, the quarters, and so on down to pairs: the sections that lack one of the best 2, 4, …
 * - the byes that go to others than the strongest
 * - how far opponents are from the standard ones, in places of the ranking, with later rounds weighing more. The
 *   distances are squared, so that it always costs to give the stronger of two winners the stronger opponent.
 * Only the standard draw has none.
 */
export class Seeding extends Knockout {
  readonly imbalance: number[];
  /** The imbalance after the swap last proposed. */
  readonly proposed: number[];
  readonly byeMeasure: number;
  readonly opponentMeasure: number;

  constructor(tree: BracketTree) {
    super(tree);
    this.byeMeasure = tree.rounds - 1;
    this.opponentMeasure = tree.rounds;
    this.proposed = new Array<number>(tree.rounds + 1).fill(0);
    this.playAll();
    this.imbalance = this.proposed.slice();
  }

  propose(a: number, b: number): void {
    for (let measure = 0; measure <= this.opponentMeasure; measure++) {
      this.proposed[measure] = this.imbalance[measure];
    }
    this.replay(a, b, false);
  }

  commit(a: number, b: number): void {
    for (let measure = 0; measure <= this.opponentMeasure; measure++) {
      this.proposed[measure] = this.imbalance[measure];
    }
    this.replay(a, b, true);
    for (let measure = 0; measure <= this.opponentMeasure; measure++) {
      this.imbalance[measure] = this.proposed[measure];
    }
  }

  /** The same bracket as an organiser would write it: wherever the lines allow, the stronger side comes first. */
  layOut(): Slots {
    const { winner, tree } = this;
    const entrants: number[] = [];
    const write = (section: number): void => {
      if (section >= tree.size) return void entrants.push(winner[section]);
      const isTurned = winner[2 * section] !== winner[section] && tree.areAlike(2 * section, 2 * section + 1);
      const first = isTurned ? 2 * section + 1 : 2 * section;
      write(first);
      write(first ^ 1);
    };
    write(1);
    return tree.toSlots(entrants);
  }

  protected decide(entrant: number, other: number): number {
    return Math.min(entrant, other);
  }

  protected count(entrant: number, other: number, round: number, sign: number): void {
    const { size, rounds, playerCount } = this.tree;
    const stronger = Math.min(entrant, other);
    const weaker = Math.min(Math.max(entrant, other), playerCount);
    const matches = size >> round;
    if (stronger >= matches) this.proposed[rounds - 1 - round] += sign;
    if (weaker === playerCount && stronger >= size - playerCount) this.proposed[this.byeMeasure] += sign;
    const standard = Math.min(standardOpponent(stronger, matches), playerCount);
    this.proposed[this.opponentMeasure] += sign * (weaker - standard) ** 2 * (1 << (round - 1));
  }
}
