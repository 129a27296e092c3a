import { execFileSync } from 'node:child_process';
import { packagePath } from '../src/platform/package-path';
import { median, printHead, printHeading, printRow, SEEDS } from './figures';
import { problemOf } from './problems/kinds';

const RUNS = 10;

function timeOf(args: readonly string[], input: string): number {
  const startedAt = performance.now();
  execFileSync(process.execPath, args, { input });
  return performance.now() - startedAt;
}

export function benchmarkStartUp(): void {
  printHeading(
    'The whole command',
    `\`marquee solve --json\` on 128 players, balanced, by turns with \`node -e 0\`. ` +
      `A row has the medians of ${RUNS} runs on each of ${SEEDS.length} problems.`,
  );
  printHead('problem', 'command, ms', 'Node alone, ms', 'ratio');
  for (const kind of ['planted', 'timed', 'impossible', 'slam'] as const) {
    const runs = SEEDS.flatMap((seed) => {
      const input = JSON.stringify(problemOf(kind, 128, seed));
      return Array.from({ length: RUNS }, () => ({
        own: timeOf([packagePath('dist/cli/marquee.js'), 'solve', '-', '--json'], input),
        bare: timeOf(['-e', '0'], ''),
      }));
    });
    const [own, bare] = [median(runs.map((run) => run.own)), median(runs.map((run) => run.bare))];
    printRow(kind, own, bare, own / bare);
  }
}
