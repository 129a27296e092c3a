import type { Slots } from '../../src/model/bracket';
import { hasPreferences } from '../../src/model/constraints';
import { InputError } from '../../src/model/input-error';
import { LIMITS } from '../../src/model/limits';
import { quote } from '../../src/model/names';
import { isRated, type Problem } from '../../src/model/problem';
import { readProblem } from '../../src/model/reading/read-problem';
import { score } from '../../src/model/score';
import { COMPARISON, compareWithLots, NEEDS_RATINGS } from '../../src/solver/lot/compare-with-lots';
import { describeComparison } from './describe-comparison';
import { missesAny } from './describe-misses';
import { describeValue } from './describe-outcome';
import { FaultList } from './fault-list';
import type { OutputFlags } from './output-flags';
import { parseJson } from './parse-json';
import { planExport } from './plan-export';
import { present } from './present';
import { readDrawFile } from './read-draw-file';
import { labelOf, readTextFile } from './read-text-file';

export interface ScoreFlags extends OutputFlags {
  readonly compare?: string;
}

export async function scoreFiles(problemFile: string, drawFile: string, flags: ScoreFlags): Promise<void> {
  const faults = new FaultList();
  const plan = await faults.check('', () => planExport(flags, [problemFile], [problemFile, drawFile]));
  const problem = await faults.check(labelOf(problemFile), async () =>
    readProblem(await parseJson(await readTextFile(problemFile))),
  );
  const slots = await faults.check(labelOf(drawFile), () => readDrawFile(drawFile, problem));
  const seconds = await faults.check('--compare', () => secondsToCompare(flags, problem));
  if (!problem || !slots) return faults.finish();
  faults.finish();

  const scored = score(problem, slots);
  const broken = scored.brokenRules.map(({ message }) => `\n  ${message}`);
  const rules = broken.length === 0 ? 'keeps every rule' : `breaks ${broken.length} of the rules`;
  const preferences = missesAny(scored) ? ' and misses some preferences' : ' and meets every preference';
  const verdict = `This draw ${rules}${hasPreferences(problem) ? preferences : ''}: ${describeValue(problem, scored.value, scored.leftOut)}.${broken.join('')}`;
  const { words, comparedWithLots } = seconds ? await compare(problem, slots, seconds) : {};
  if (flags.json && words && !comparedWithLots) process.stderr.write(`${words}\n`);
  const names = slots.map((rank) => (rank === null ? null : problem.players[rank].name));
  const data = { slots: names, ...scored, comparedWithLots };
  const ending = words ? `${words}\n\n${verdict}` : verdict;
  await present({ file: problemFile, problem, slots, origin: 'BY_HAND', data, verdict: ending }, flags, plan);
}

/** A program that reads `--json` gets its answer at once, and the same each time, unless it asks for the comparison. */
function secondsToCompare({ compare, json }: ScoreFlags, problem: Problem | undefined): number {
  const canCompare = problem === undefined || isRated(problem);
  if (compare === undefined) return canCompare && !json ? COMPARISON.usualSeconds : 0;
  const seconds = compare.trim() === '' ? NaN : Number(compare);
  if (!(seconds >= 0 && seconds <= LIMITS.solveSeconds)) {
    throw InputError.at('', `Give seconds from 0 to ${LIMITS.solveSeconds}, not ${quote(compare)}.`);
  }
  if (seconds > 0 && !canCompare) throw InputError.at('', NEEDS_RATINGS);
  return seconds;
}

/** A draw is scored even if there are no lots to compare it with. */
async function compare(
  problem: Problem,
  slots: Slots,
  seconds: number,
): Promise<{ words?: string; comparedWithLots?: object }> {
  try {
    const comparison = await compareWithLots(problem, slots, seconds);
    const players = comparison.players.map(({ rank, ...figures }) => ({
      name: problem.players[rank].name,
      ...figures,
    }));
    return { words: describeComparison(problem, comparison), comparedWithLots: { ...comparison, players } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { words: `Not compared with fair lots (--compare). ${error.faults[0].message}` };
  }
}
