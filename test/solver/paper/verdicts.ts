import { brokenRules, isBracket } from '../../../src/model/broken-rules';
import type { Problem } from '../../../src/model/problem';
import { valueOf } from '../../../src/model/goals';
import { objectionOf, type Algorithm } from '../../../src/solver/algorithm';
import { SearchContext } from '../../../src/solver/search-context';

/** The value that an algorithm proves best, or null for a proven no. Its bracket is replayed, not trusted. */
export async function provenValue(algorithm: Algorithm, problem: Problem) {
  expect(objectionOf(algorithm, problem)).toBeUndefined();
  const verdict = await algorithm.run(problem, new SearchContext({ seconds: 50 }));
  if (verdict.status === 'STOPPED') throw new Error(`${algorithm.name} did not finish.`);
  if (verdict.status === 'INFEASIBLE') return null;
  expect(isBracket(problem, verdict.slots)).toBe(true);
  expect(brokenRules(problem, verdict.slots)).toEqual([]);
  return valueOf(problem, verdict.slots);
}

export const hasBracket = async (algorithm: Algorithm, problem: Problem) =>
  (await provenValue(algorithm, problem)) !== null;

/** A context that is cancelled from its nth poll on, and that counts the polls. */
export function cancelledAt(poll: number) {
  const counter = { polls: 0 };
  return {
    counter,
    context: new SearchContext({ seconds: 3600, isCancelled: () => ++counter.polls >= poll }),
  };
}
