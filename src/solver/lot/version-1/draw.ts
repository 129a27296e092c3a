/**
 * Version 1 of the lot, which docs/lot.md specifies. Nothing in this folder may change what it draws, since anybody
 * may draw an old lot again at any time. It uses only whole numbers, and nothing of the solver.
 */
import type { Misses } from '../../../model/misses';
import { Board, BYES } from './board';
import { Chain } from './chain';
import { listLegal } from './list-legal';
import { isOfTheBest, type LotRules } from './lot-rules';
import { Pots } from './pots';
import { Shuffler } from './shuffler';
import type { Stream } from './stream';

/**
 * `EXACT`: every legal bracket had the same chance. `CHAIN`: a Markov chain drew it, from a random start.
 * `ANCHORED_CHAIN`: the rules are so tight that the chain had to start from the bracket in the terms.
 */
export const LOT_WAYS = ['EXACT', 'CHAIN', 'ANCHORED_CHAIN'] as const;
export type LotWay = (typeof LOT_WAYS)[number];

export interface Drawn {
  /** The entrant in each slot. */
  readonly entrants: Int32Array;
  readonly way: LotWay;
}

/** How much work a lot takes. It follows from the rules alone, so no terms can ask for less. */
export interface Effort {
  readonly tries: number;
  readonly stepsInLeg: number;
  readonly mostLegsOfSearch: number;
  readonly legsOfWalk: number;
}

/** With no more slots than this there are 40,320 brackets at most, so the legal ones can be listed. */
const LISTED_SLOTS = 8;
const MARKS_IN_PRICE = 4;
const LEGAL_LEGS_OF_SEARCH = 8;
/** A leg of the walk is so many times as long as one of the search. */
const WALK_STRIDE = 4;

export function effortFor({ size, demands, groups, preferredGroups }: LotRules): Effort {
  const members = [...groups, ...preferredGroups].reduce((total, group) => total + group.members.length, 0);
  return {
    tries: size <= LISTED_SLOTS ? 1024 : Math.ceil(2 ** 18 / (size + members)),
    stepsInLeg: Math.min(2 ** 14, Math.max(128, size) * Math.min(24, 4 + demands.length)),
    mostLegsOfSearch: Math.min(2048, 512 + 2 * size),
    legsOfWalk: 32,
  };
}

/** One lot. `start` is a legal bracket, and `allowed` is what it misses. `onLeg` may throw, to abandon the lot. */
export class Drawing {
  private readonly board: Board;
  private readonly shuffler: Shuffler;
  private readonly chain: Chain;

  constructor(
    private readonly rules: LotRules,
    private readonly allowed: Misses,
    private readonly stream: Stream,
    private readonly onLeg: () => void = () => {},
    private readonly effort: Effort = effortFor(rules),
  ) {
    const pots = new Pots(rules, allowed);
    this.board = new Board(rules, pots, allowed);
    this.shuffler = new Shuffler(rules, pots, stream);
    this.chain = new Chain(rules, pots, this.board, stream);
  }

  draw(start: Int32Array): Drawn {
    const exact = this.shuffleUntilLegal() ?? this.pickFromList();
    if (exact) return { entrants: exact, way: 'EXACT' };
    const found = this.search();
    return { entrants: this.walk(found ?? start), way: found ? 'CHAIN' : 'ANCHORED_CHAIN' };
  }

  private shuffleUntilLegal(): Int32Array | undefined {
    const { shuffler, board } = this;
    for (let tried = 0; tried < this.effort.tries; tried++) {
      if (!shuffler.tryOnce()) continue;
      board.fill(shuffler.entrants);
      if (board.total === 0) return board.entrants.slice();
    }
    return undefined;
  }

  private pickFromList(): Int32Array | undefined {
    if (this.rules.size > LISTED_SLOTS) return undefined;
    const legal = listLegal(this.rules, this.allowed, this.board);
    return legal[this.stream.below(legal.length)];
  }

  /**
   * Anneals from a random bracket, so that whoever wrote the terms has no say in where the walk begins. A rule that is
   * broken after a leg gets a mark, and its price rises with its marks. That leaves each rule just dear enough for the
   * chain to be legal now and then, and so still cheap enough to be broken on the way to other legal brackets.
   */
  private search(): Int32Array | undefined {
    const { board, shuffler } = this;
    shuffler.tryOnce();
    board.fill(shuffler.entrants);
    const marks = this.firstMarks();
    let found: Int32Array | undefined;
    for (
      let legs = 0, legal = 0;
      legs < this.effort.mostLegsOfSearch && legal < LEGAL_LEGS_OF_SEARCH;
      legs++
    ) {
      marks.forEach((count, rule) => (board.prices[rule] = Math.floor(count / MARKS_IN_PRICE)));
      this.runLeg(this.effort.stepsInLeg);
      board.violations.forEach((violation, rule) => (marks[rule] += Math.sign(violation)));
      if (board.total > 0) continue;
      found = board.entrants.slice();
      legal++;
    }
    return found;
  }

  /** The shuffle gets seeds and byes right, and a high price keeps them so. */
  private firstMarks(): Int32Array {
    const { rules, board } = this;
    const high = 2 * rules.rounds * MARKS_IN_PRICE;
    const marks = new Int32Array(board.prices.length);
    marks[BYES] = high;
    rules.groups.forEach((group, index) => {
      if (isOfTheBest(group)) marks[board.firstGroupRule + index] = high;
    });
    return marks;
  }

  /**
   * A leg that ends on an illegal bracket is taken back. From one legal bracket to another a leg is then as likely as
   * the other way round, which running on to the next legal bracket would not be.
   */
  private walk(from: Int32Array): Int32Array {
    const { board } = this;
    let last = from;
    board.fill(last);
    for (let leg = 0; leg < this.effort.legsOfWalk; leg++) {
      this.runLeg(WALK_STRIDE * this.effort.stepsInLeg);
      if (board.total === 0) last = board.entrants.slice();
      else board.fill(last);
    }
    return last;
  }

  private runLeg(steps: number): void {
    this.onLeg();
    this.chain.run(steps);
  }
}
