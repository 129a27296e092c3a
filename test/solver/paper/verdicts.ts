import { brokenRules, isBracket } from '../../../src/model/broken-rules';
import type { Problem } from '../../../src/model/problem';
import { valueOf } from '../../../src/model/value';
import type { Algorithm } from '../../../src/solver/algorithm';
import { Budget } from '../../../src/solver/budget';

/** The value that an algorithm proves best, or null for a proven no. Its bracket is replayed, not trusted. */
export async function provenValue(algorithm: Algorithm, problem: Problem) {
  expect(algorithm.objection(problem)).toBeUndefined();
  const verdict = await algorithm.run(problem, new Budget({ seconds: 50 }));
  if (verdict.status === 'STOPPED') throw new Error(`${algorithm.name} did not finish.`);
  if (verdict.status === 'INFEASIBLE') return null;
  expect(isBracket(problem, verdict.slots)).toBe(true);
  expect(brokenRules(problem, verdict.slots)).toEqual([]);
  return valueOf(problem, verdict.slots);
}

export const hasBracket = async (algorithm: Algorithm, problem: Problem) =>
  (await provenValue(algorithm, problem)) !== null;

/** A budget that is cancelled from its nth poll on, and that counts the polls. */
export function cancelledAt(poll: number) {
  const counter = { polls: 0 };
  return { counter, budget: new Budget({ seconds: 3600, isCancelled: () => ++counter.polls >= poll }) };
}
