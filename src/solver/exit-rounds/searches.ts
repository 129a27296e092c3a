import type { Slots } from '../../model/bracket';
import { demanding, type Rivalry } from '../../model/problem';
import { Annealer } from '../annealing/annealer';
import { toSlots } from '../paper/arborescence';
import type { SearchContext } from '../search-context';
import { Backtracking } from './backtracking';
import { findBounds, isObstacle, type Bounds } from './bounds';
import type { Decision } from './decision';
import type { Field } from './field';
import { HeightSearch } from './height-search';
import { Matchings } from './matchings';
import { Propagation } from './propagation/propagation';
import { SectionClauses, suitsClauses } from './section-clauses';
import { startingHeights } from './starting-heights';

const TUNING = {
  firstTurn: 512,
  /** A node of the backtracking costs about one move for so many players. */
  playersPerMove: 8,
  /** The clauses' units of work that take about as long as a move. */
  workPerMove: 512,
  /** A field's clauses have about as many literals as the cube of its size. A move's time writes so many. */
  literalsPerMove: 512,
};

/** Each is written once, and keeps what it has learnt for the next question about its field. */
const clausesByField = new WeakMap<Field, SectionClauses>();

/** The searches that need no LP, taking turns at the question whether some bracket plays all the demands. */
export class Searches {
  /** The moves in the next turn. Each turn is twice as long as the last. */
  moves = TUNING.firstTurn;
  /** After a no: those of the demands that are enough for it. */
  blamed: readonly Rivalry[];
  private backtracking: Backtracking | undefined;
  private annealing: { annealer: Annealer; found: SearchContext } | undefined;
  /** Set once the backtracking has played the demands in a way that does not fit the lines. It can refute no more. */
  private isBlindToLines = false;

  private constructor(
    readonly field: Field,
    readonly demands: readonly Rivalry[],
    /** Narrowed by propagation, and further as backtracking refutes parts of them. */
    readonly bounds: Bounds,
    private readonly start: Slots | undefined,
  ) {
    this.blamed = demands;
  }

  /** Nothing, if bounds or propagation refute the demands. `start` is a bracket that is thought to be near one. */
  static open(field: Field, demands: readonly Rivalry[], start?: Slots): Searches | undefined {
    const bounds = findBounds(field, demands);
    return isObstacle(bounds) ? undefined : Searches.narrow(field, demands, bounds, start);
  }

  /** Like `open`, for a caller who needs only the decision: the first matchings often give it. */
  static openOrDecide(field: Field, demands: readonly Rivalry[], start?: Slots): Searches | Decision {
    const bounds = findBounds(field, demands);
    if (isObstacle(bounds)) return 'impossible';
    if (!field.hasSections) {
      const matchings = firstMatchings(field, bounds);
      if (matchings.unmatchedCount === 0) return toSlots(matchings);
    }
    return Searches.narrow(field, demands, bounds, start) ?? 'impossible';
  }

  private static narrow(
    field: Field,
    demands: readonly Rivalry[],
    bounds: Bounds,
    start?: Slots,
  ): Searches | undefined {
    const propagation = new Propagation(field);
    if (!propagation.narrow(bounds)) return undefined;
    return new Searches(field, demands, { ...bounds, lowest: propagation.lowest }, start);
  }

  /** Takes the turns that have up to this many moves. */
  run(longestTurn: number, context: SearchContext): Decision {
    const turn = (): Decision =>
      this.searchHeights(context) ?? this.learn(context) ?? this.anneal(context) ?? this.backtrack(context);
    return this.takeTurns(turn, longestTurn, context);
  }

  /** The same without the searches that can only say yes, for a caller who expects a no. */
  refute(longestTurn: number, context: SearchContext): Decision {
    return this.takeTurns(() => this.learn(context) ?? this.backtrack(context), longestTurn, context);
  }

  private takeTurns(turn: () => Decision, longestTurn: number, context: SearchContext): Decision {
    let decision: Decision = 'open';
    for (; decision === 'open' && this.moves <= longestTurn && !context.isSpent(); this.moves *= 2) {
      decision = turn();
    }
    return decision;
  }

  private searchHeights(context: SearchContext): Slots | undefined {
    const { field, bounds } = this;
    const search = new HeightSearch(firstMatchings(field, bounds), bounds.options, context.random);
    const slots = search.run(this.moves, context);
    return slots && field.onLines(slots);
  }

  /** Groups and lines are about sections, which annealing moves whole and a search over heights does not. */
  private anneal(context: SearchContext): Slots | undefined {
    const { field } = this;
    if (!field.hasSections) return undefined;
    if (!this.annealing) {
      // The caller's context may be for another goal, and count other values.
      const found = context.aside();
      this.annealing = {
        annealer: new Annealer(demanding(field.problem, this.demands), found, this.start),
        found,
      };
    }
    this.annealing.annealer.advance(this.moves * field.stepsPerMove);
    return this.annealing.found.best?.slots;
  }

  /** Under groups and lines a search meets one dead end in many places. Clauses learn it once. */
  private learn(context: SearchContext): Slots | 'impossible' | undefined {
    const { field, moves } = this;
    const isWorthWriting = suitsClauses(field) && moves * TUNING.literalsPerMove >= field.size ** 3;
    if (isWorthWriting && !clausesByField.has(field)) clausesByField.set(field, new SectionClauses(field));
    const finding = clausesByField.get(field)?.decide(this.demands, moves * TUNING.workPerMove, context);
    if (finding === undefined || finding === 'open') return undefined;
    if (!('blamed' in finding)) return finding;
    this.blamed = finding.blamed;
    return 'impossible';
  }

  private backtrack(context: SearchContext): Decision {
    const { field } = this;
    if (this.isBlindToLines) return 'open';
    this.backtracking ??= new Backtracking(field, this.bounds);
    const nodes = Math.ceil((TUNING.playersPerMove * this.moves) / field.playerCount);
    const decision = this.backtracking.run(nodes, context);
    if (typeof decision === 'string') return decision;
    const slots = field.onLines(decision);
    this.isBlindToLines = !slots;
    return slots ?? 'open';
  }
}

const firstMatchings = (field: Field, bounds: Bounds): Matchings =>
  new Matchings(field, startingHeights(field, bounds), bounds.parent.slice(), bounds.options);

/** Takes turns of up to this many moves. With none, it says what is plain without any search. */
export function decideBySearch(
  field: Field,
  demands: readonly Rivalry[],
  context: SearchContext,
  longestTurn: number,
  start?: Slots,
): Decision {
  const searches = Searches.openOrDecide(field, demands, start);
  return searches instanceof Searches ? searches.run(longestTurn, context) : searches;
}
