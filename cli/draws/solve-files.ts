import type { Problem } from '../../src/model/problem';
import { readDraw } from '../../src/model/reading/read-draw';
import { readProblem } from '../../src/model/reading/read-problem';
import { chancesOf } from '../../src/model/score';
import { assertCovers } from '../../src/solver/algorithms';
import type { SolveOptions } from '../../src/solver/outcome';
import { CommandSolver } from './command-solver';
import { describeOutcome } from './describe-outcome';
import { FaultList } from './fault-list';
import { parseJson } from './parse-json';
import { planExport, type ExportPlan } from './plan-export';
import { present } from './present';
import { readSolveOptions, type SolveFlags } from './read-solve-options';
import { labelOf, readTextFile } from './read-text-file';
import { EXIT_INTERRUPTED } from './solve-in-view';

/** A checked problem can take megabytes, so those of any further files are made again when their turn comes. */
const MOST_KEPT_PROBLEMS = 100;

interface CheckedFile {
  /** Its JSON, which is what the solver's thread is sent: a problem's rules are functions, and cannot be. */
  readonly content: unknown;
  readonly problem: Problem | undefined;
}

interface Work {
  readonly options: SolveOptions;
  readonly plan: ExportPlan | undefined;
  readonly checked: readonly CheckedFile[];
}

export async function solveFiles(files: readonly string[], flags: SolveFlags): Promise<void> {
  const solver = new CommandSolver();
  const refusedExports = new FaultList();
  const interrupt = new AbortController();
  const onInterrupt = (): void => interrupt.abort();
  try {
    const { options, plan, checked } = await checkEverything(files, flags);
    // It stays on for a second Ctrl-C: npx passes the first on as two, and the thread stops within a second anyway.
    process.on('SIGINT', onInterrupt);
    for (const [index, file] of files.entries()) {
      if (interrupt.signal.aborted) {
        process.stderr.write(
          `Interrupted, with ${files.length - index} of ${files.length} files not solved.\n`,
        );
        process.exitCode = EXIT_INTERRUPTED;
        break;
      }
      const { content, problem = readProblem(content) } = checked[index];
      const outcome = await solver.solve(content, problem, options, interrupt.signal);
      const slots = outcome.slots && readDraw(problem, outcome.slots);
      const data = { ...outcome, ...(slots && chancesOf(problem, slots)) };
      const finding = { file, problem, slots, data, verdict: describeOutcome(problem, outcome) };
      await refusedExports.check(labelOf(file), () => present(finding, flags, plan, index));
    }
    refusedExports.finish();
  } finally {
    await solver.close();
    process.off('SIGINT', onInterrupt);
  }
}

async function checkEverything(files: readonly string[], flags: SolveFlags): Promise<Work> {
  const faults = new FaultList();
  const options = await faults.check('', () => readSolveOptions(flags));
  const plan = await faults.check('', () => planExport(flags, files));
  const checked: CheckedFile[] = [];
  for (const file of files) {
    await faults.check(labelOf(file), async () => {
      const content = await parseJson(await readTextFile(file));
      const problem = readProblem(content);
      assertCovers(options?.algorithm ?? 'AUTO', problem);
      checked.push({ content, problem: checked.length < MOST_KEPT_PROBLEMS ? problem : undefined });
    });
  }
  faults.finish();
  return { options: options!, plan, checked };
}
