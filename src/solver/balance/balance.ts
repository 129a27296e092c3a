/**
 * Among brackets of equal value, looks for the one nearest to the standard draw. The measures of imbalance (see Seeding)
 * are mended from the top down, each within an allowance of steps, and a later one never at the cost of an earlier.
 */
import type { Slots } from '../../model/bracket';
import { brokenRules } from '../../model/broken-rules';
import { compareMisses, missesOf } from '../../model/misses';
import { standardDrawOf, type Problem } from '../../model/problem';
import { valueOf } from '../../model/goals';
import { isAsGood } from '../local-search/tolerance';
import type { SearchContext } from '../search-context';
import { Balancer } from './balancer';

/** `slots` must keep every rule. So does the result, which misses no more and is worth no less, rounding aside. */
export function balance(problem: Problem, slots: Slots, context: SearchContext): Slots {
  const value = valueOf(problem, slots);
  const standard = standardDrawOf(problem);
  const isAsWanted =
    brokenRules(problem, standard).length === 0 &&
    compareMisses(missesOf(problem, standard), missesOf(problem, slots)) <= 0 &&
    isAsGood(valueOf(problem, standard), value);
  if (isAsWanted) return standard;
  context.enter('balancing');
  return new Balancer(problem, slots, value, context).run();
}
