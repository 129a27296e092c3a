/** One solve in a process of its own, so that its time includes warming up and its peak memory is its own. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { ProblemFile } from '../src/model/problem-file';
import type { Outcome, SolveOptions } from '../src/solver/outcome';
import { solve } from '../src/solver/solve';

export interface Measured extends Pick<Outcome, 'status' | 'value' | 'bound' | 'solveMs'> {
  /** The most memory that the process held, Node's own included. */
  readonly peakMegabytes: number;
}

export function solveAfresh(file: ProblemFile, options: SolveOptions): Measured {
  const input = JSON.stringify({ file, options });
  return JSON.parse(execFileSync(process.execPath, [__filename], { input, encoding: 'utf8' })) as Measured;
}

async function answerParent(): Promise<void> {
  const { file, options } = JSON.parse(readFileSync(0, 'utf8')) as {
    file: ProblemFile;
    options: SolveOptions;
  };
  const { status, value, bound, solveMs } = await solve(file, options);
  const measured: Measured = { status, value, bound, solveMs, peakMegabytes: peakKilobytes() / 1024 };
  console.log(JSON.stringify(measured));
}

/** On Linux, getrusage gives a child the peak of the parent that it was forked from. */
function peakKilobytes(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

if (require.main === module) void answerParent();
