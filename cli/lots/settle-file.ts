import { SolverThread } from '../../jobs/solver-thread';
import { InputError } from '../../src/model/input-error';
import { quote } from '../../src/model/names';
import type { Problem } from '../../src/model/problem';
import { readProblem } from '../../src/model/reading/read-problem';
import type { LotOutcome } from '../../src/solver/lot/lot-task';
import { namesIn } from '../../src/solver/lot/terms';
import type { FaultList } from '../draws/fault-list';
import { parseJson } from '../draws/parse-json';
import { faultOfTarget, statOf } from '../draws/plan-export';
import { readDrawFile } from '../draws/read-draw-file';
import { readSolveOptions } from '../draws/read-solve-options';
import { labelOf, readTextFile } from '../draws/read-text-file';
import { EXIT_INTERRUPTED, solveInView } from '../draws/solve-in-view';
import type { SettlingFlags } from './lot-flags';

/** Terms that were announced may be the only copy, and preparing again need not give the same, so none is replaced. */
export function checkTermsTarget(target: string | undefined): void {
  if (target === undefined) return;
  const fault = faultOfTarget(target, []);
  if (fault) throw InputError.at('', fault);
  if (statOf(target)?.size) {
    throw InputError.at('', `${quote(target)} exists, and terms never replace a file. Choose another name.`);
  }
}

/** Prepares the lot of a problem file, unless it has faults or `faults` has some already. Ctrl-C leaves no terms. */
export async function settleFile(
  file: string,
  flags: SettlingFlags,
  faults: FaultList,
): Promise<{ problem: Problem; outcome: LotOutcome }> {
  const options = await faults.check('', () => readSolveOptions(flags));
  const content = await faults.check(labelOf(file), async () => parseJson(await readTextFile(file)));
  const problem = await faults.check(labelOf(file), () =>
    content === undefined ? undefined : readProblem(content),
  );
  const drawFile = flags.sameRivalriesAs;
  const model =
    drawFile === undefined
      ? undefined
      : await faults.check(labelOf(drawFile), () => readDrawFile(drawFile, problem));
  faults.finish();

  const thread = new SolverThread();
  const interrupt = new AbortController();
  const onInterrupt = (): void => {
    process.exitCode = EXIT_INTERRUPTED;
    interrupt.abort();
  };
  process.on('SIGINT', onInterrupt);
  try {
    const lot = { sameRivalriesAs: model && namesIn(model, problem!) };
    const outcome = await solveInView(thread, content, { ...options, lot }, interrupt.signal);
    return { problem: problem!, outcome };
  } finally {
    await thread.close();
    process.off('SIGINT', onInterrupt);
  }
}
