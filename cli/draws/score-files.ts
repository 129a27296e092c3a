import { hasPreferences } from '../../src/model/constraints';
import { nameKey } from '../../src/model/names';
import type { Problem } from '../../src/model/problem';
import { isRecord } from '../../src/model/reading/input-reader';
import { readDraw } from '../../src/model/reading/read-draw';
import { readProblem } from '../../src/model/reading/read-problem';
import { score } from '../../src/model/score';
import { missesAny } from './describe-misses';
import { describeValue } from './describe-outcome';
import { FaultList } from './fault-list';
import type { OutputFlags } from './output-flags';
import { parseJson } from './parse-json';
import { planExport } from './plan-export';
import { present } from './present';
import { labelOf, readTextFile } from './read-text-file';

const BYE_WORDS = ['bye', '-'];

export async function scoreFiles(problemFile: string, drawFile: string, flags: OutputFlags): Promise<void> {
  const faults = new FaultList();
  const plan = await faults.check('', () => planExport(flags, [problemFile], [problemFile, drawFile]));
  const problem = await faults.check(labelOf(problemFile), async () =>
    readProblem(await parseJson(await readTextFile(problemFile))),
  );
  const slots = await faults.check(labelOf(drawFile), async () => {
    const text = await readTextFile(drawFile);
    return problem && readDraw(problem, await listedSlots(problem, text));
  });
  if (!problem || !slots) return faults.finish();
  faults.finish();

  const scored = score(problem, slots);
  const broken = scored.brokenRules.map(({ message }) => `\n  ${message}`);
  const rules = broken.length === 0 ? 'keeps every rule' : `breaks ${broken.length} of the rules`;
  const preferences = missesAny(scored) ? ' and misses some preferences' : ' and meets every preference';
  const verdict = `This draw ${rules}${hasPreferences(problem) ? preferences : ''}: ${describeValue(problem, scored.value, scored.leftOut)}.${broken.join('')}`;
  const data = { slots: slots.map((rank) => (rank === null ? null : problem.players[rank].name)), ...scored };
  present({ file: problemFile, problem, slots, data, verdict }, flags, plan);
}

/** One name a line, a JSON list, or an object with `slots`, such as an outcome or the JSON export. */
async function listedSlots({ players }: Problem, text: string): Promise<unknown> {
  const names = new Set(players.map(({ name }) => nameKey(name)));
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  // A name may start with a bracket too, as clan tags do.
  if (/^\s*[[{]/.test(text) && !names.has(nameKey(lines[0]))) {
    const json = await parseJson(text);
    return isRecord(json) ? json.slots : json;
  }
  return lines.map((line) => (BYE_WORDS.includes(nameKey(line)) && !names.has(nameKey(line)) ? null : line));
}
