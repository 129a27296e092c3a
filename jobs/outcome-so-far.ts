import { readDraw } from '../src/model/reading/read-draw';
import { readProblem } from '../src/model/reading/read-problem';
import { replay } from '../src/model/score';
import type { Outcome, Progress } from '../src/solver/outcome';
import { problemIn, type Task } from './thread-messages';

/** The outcome of a solve whose thread had to be terminated, from the last that was heard of it. */
export function outcomeSoFar(task: Task, progress: Progress | undefined, solveMs: number): Outcome {
  const algorithm = task.options.algorithm ?? 'AUTO';
  if (!progress?.slots) return { status: 'UNKNOWN', algorithm, solveMs };
  const { slots, bound } = progress;
  const problem = readProblem(problemIn(task));
  const { value, brokenRules, ...report } = replay(problem, readDraw(problem, slots));
  if (brokenRules.length > 0) throw new Error('The solver reported a bracket that breaks a rule.');
  return { status: 'FEASIBLE', slots, value, bound: Math.max(bound, value), ...report, algorithm, solveMs };
}
