import type { Slots } from '../../model/bracket';
import type { Problem, Rivalry } from '../../model/problem';
import type { Budget } from '../budget';
import type { Answer } from '../shrink';
import { Backtracking } from './backtracking';
import { findBounds, isObstacle, startingHeights, type Bounds } from './bounds';
import { Field } from './field';
import { HeightSearch } from './height-search';
import { Matchings } from './matchings';
import { Propagation } from './propagation/propagation';
import { toSlots } from './slots';

/** A bracket, a proof that there is none, or neither within the effort allowed. */
export type Decision = Slots | 'impossible' | 'open';

export const answerOf = (decision: Decision): Answer =>
  typeof decision === 'string' ? decision : 'possible';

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

  takeTurn(budget: Budget): Decision {
    const { field, bounds, moves } = this;
    this.moves *= 2;
    const found = new HeightSearch(firstMatchings(field, bounds), bounds.options, budget.random).run(
      moves,
      budget,
    );
    if (found) return found;
    // A node costs about as much as one move for every eight players.
    this.backtracking ??= new Backtracking(field, bounds);
    return this.backtracking.run(Math.ceil((8 * moves) / field.playerCount), budget);
  }
}

const firstMatchings = (field: Field, bounds: Bounds): Matchings =>
  new Matchings(field, startingHeights(field, bounds), bounds.parent.slice(), bounds.options);

/** Takes turns of up to this many moves. With none, it says what is plain without any search. */
export function decideBySearch(
  field: Field,
  demands: readonly Rivalry[],
  budget: Budget,
  moves: number,
): Decision {
  const searches = Searches.start(field, demands);
  if (!(searches instanceof Searches)) return searches;
  let decision: Decision = 'open';
  while (decision === 'open' && searches.moves <= moves && !budget.isSpent()) {
    decision = searches.takeTurn(budget);
  }
  return decision;
}

/** A bracket that keeps the problem's hard rules, if turns of up to this many moves find one. */
export function findBracket(problem: Problem, budget: Budget, moves: number): Slots | undefined {
  const demands = problem.rivalries.filter(({ required }) => required);
  const decision = decideBySearch(new Field(problem), demands, budget, Math.max(moves, FIRST_TURN));
  return typeof decision === 'string' ? undefined : decision;
}
