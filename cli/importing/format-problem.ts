import type { ProblemFile } from '../../src/model/problem-file';

/** JSON with one player, upset or rivalry a line, which is easy to edit and to compare. */
export function formatProblem(problem: ProblemFile): string {
  const fields = Object.entries(problem).map(([key, value]: [string, unknown]) => {
    if (!Array.isArray(value) || value.length === 0) return `  "${key}": ${JSON.stringify(value)}`;
    return `  "${key}": [\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`;
  });
  return `{\n${fields.join(',\n')}\n}`;
}
