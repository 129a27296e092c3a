import type { Slots } from '../../model/bracket';
import { demandsOf, type Problem, type Rivalry } from '../../model/problem';
import { toSlots } from '../paper/arborescence';
import type { SearchContext } from '../search-context';
import { Backtracking } from './backtracking';
import { findBounds, isObstacle, type Bounds } from './bounds';
import type { Decision } from './decision';
import { Field } from './field';
import { HeightSearch } from './height-search';
import { Matchings } from './matchings';
import { Propagation } from './propagation/propagation';
import { startingHeights } from './starting-heights';

const FIRST_TURN = 512;

/** The local search and the backtracking, taking turns at the question whether some bracket plays all the demands. */
export class Searches {
  /** The moves in the next turn. Each turn is twice as long as the last, and starts afresh. */
  moves = FIRST_TURN;
  private backtracking: Backtracking | undefined;

  private constructor(
    private readonly field: Field,
    /** Narrowed by propagation, and further as backtracking refutes parts of them. */
    readonly bounds: Bounds,
  ) {}

  /** Settles at once what needs no search. */
  static start(field: Field, demands: readonly Rivalry[]): Searches | Decision {
    const bounds = findBounds(field, demands);
    if (isObstacle(bounds)) return 'impossible';
    if (field.groups.length === 0) {
      const matchings = firstMatchings(field, bounds);
      if (matchings.unmatchedCount === 0) return toSlots(matchings);
    }
    const propagation = new Propagation(field);
    return propagation.narrow(bounds)
      ? new Searches(field, { ...bounds, lowest: propagation.lowest })
      : 'impossible';
  }

  takeTurn(context: SearchContext): Decision {
    const { field, bounds, moves } = this;
    this.moves *= 2;
    const found = new HeightSearch(firstMatchings(field, bounds), bounds.options, context.random).run(
      moves,
      context,
    );
    if (found) return found;
    // A node costs about as much as one move for every eight players.
    this.backtracking ??= new Backtracking(field, bounds);
    return this.backtracking.run(Math.ceil((8 * moves) / field.playerCount), context);
  }
}

const firstMatchings = (field: Field, bounds: Bounds): Matchings =>
  new Matchings(field, startingHeights(field, bounds), bounds.parent.slice(), bounds.options);

/** Takes turns of up to this many moves. With none, it says what is plain without any search. */
export function decideBySearch(
  field: Field,
  demands: readonly Rivalry[],
  context: SearchContext,
  moves: number,
): Decision {
  const searches = Searches.start(field, demands);
  if (!(searches instanceof Searches)) return searches;
  let decision: Decision = 'open';
  while (decision === 'open' && searches.moves <= moves && !context.isSpent()) {
    decision = searches.takeTurn(context);
  }
  return decision;
}

/** A bracket that keeps the problem's hard rules, if turns of up to this many moves find one. */
export function findBracket(problem: Problem, context: SearchContext, moves: number): Slots | undefined {
  const decision = decideBySearch(
    new Field(problem),
    demandsOf(problem),
    context,
    Math.max(moves, FIRST_TURN),
  );
  return typeof decision === 'string' ? undefined : decision;
}
