/**
 * Among brackets of equal value, looks for the one nearest to the standard draw. The tiers of imbalance (see Seeding)
 * are mended from the top down, each within an allowance of steps, and a later one never at the cost of an earlier.
 */
import { standardDraw, type Slots } from '../../model/bracket';
import { brokenRules } from '../../model/broken-rules';
import type { Problem } from '../../model/problem';
import { valueOf } from '../../model/goals';
import { isAsGood } from '../local-search/tolerance';
import type { SearchContext } from '../search-context';
import { Balancer } from './balancer';

/** `slots` must keep every rule. So does the result, whose value is no lower, rounding aside. */
export function balance(problem: Problem, slots: Slots, context: SearchContext): Slots {
  const value = valueOf(problem, slots);
  const standard = standardDraw(problem.players.length, problem.size);
  if (brokenRules(problem, standard).length === 0 && isAsGood(valueOf(problem, standard), value)) {
    return standard;
  }
  context.enter('balancing');
  return new Balancer(problem, slots, value, context).run();
}
