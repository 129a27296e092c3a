import { describeRivalry } from '../../src/model/broken-rules';
import { hasPreferences } from '../../src/model/constraints';
import { GOAL_DEFINITIONS } from '../../src/model/goals';
import type { Problem } from '../../src/model/problem';
import { isAsGood } from '../../src/solver/local-search/tolerance';
import type { Conflict, Outcome } from '../../src/solver/outcome';
import { missesAny } from './describe-misses';
import { duration, figure } from './figures';

/** "3 of 5 rivalries played, weight 7". */
export function describeValue(
  { goal, rivalries }: Problem,
  value: number,
  leftOut: readonly number[],
): string {
  const count = rivalries.length;
  if (count === 0) return 'no rivalries were asked for';
  const played = `${count - leftOut.length} of ${count} ${count === 1 ? 'rivalry' : 'rivalries'} played`;
  return `${played}, ${GOAL_DEFINITIONS[goal].valueName} ${figure(value)}`;
}

export const verdictLine = ({ status, algorithm, solveMs }: Outcome, verdict: string): string =>
  `${status}: ${verdict} (${algorithm}, ${duration(solveMs)}).`;

/** The verdict in a line, and the conflict if there is one. */
export function describeOutcome(problem: Problem, outcome: Outcome): string {
  const { status, value = 0, leftOut = [], conflict } = outcome;
  const line = (verdict: string): string => verdictLine(outcome, verdict);
  switch (status) {
    case 'OPTIMAL':
    case 'FEASIBLE':
      return line([describeValue(problem, value, leftOut), ...whatIsProven(problem, outcome)].join('; '));
    case 'UNKNOWN':
      return `${line('neither a bracket nor a proof in the time')}\nAllow more with --time-limit, or require less.`;
    case 'INFEASIBLE':
      return [
        line('no bracket keeps every rule'),
        ...(conflict ? describeConflict(problem, conflict) : []),
      ].join('\n');
  }
}

/** Preferences come before value, so the bound holds only for brackets that miss them no more than this one. */
function whatIsProven(problem: Problem, outcome: Outcome): string[] {
  const { status, value = 0, bound = 0 } = outcome;
  const passes = `passes ${figure(bound)}`;
  if (!hasPreferences(problem)) return status === 'OPTIMAL' ? [] : [`no bracket ${passes}`];
  if (!missesAny(outcome)) {
    return [
      'every preference is met',
      ...(status === 'OPTIMAL' ? [] : [`no bracket that meets them ${passes}`]),
    ];
  }
  if (status === 'OPTIMAL') return ['the preferences are met as far as possible'];
  const doubt = 'another bracket may miss the preferences less';
  return isAsGood(value, bound) ? [doubt] : [doubt, `none that misses no more ${passes}`];
}

/** The reason, and the rivalries too unless it names them all. */
function describeConflict(problem: Problem, { reason, minimal, rivalries }: Conflict): string[] {
  const named = rivalries.map((index) => describeRivalry(problem, problem.rivalries[index]));
  if (named.every((rivalry) => reason.includes(rivalry))) return [reason];
  const heading = minimal
    ? 'These are in conflict; without any one, the rest fit:'
    : 'The conflict lies among these:';
  return [reason, heading, ...named.map((rivalry) => `  ${rivalry}`)];
}
