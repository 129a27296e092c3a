import type { Slots } from '../../src/model/bracket';
import { nameKey } from '../../src/model/names';
import type { Problem } from '../../src/model/problem';
import { isRecord } from '../../src/model/reading/input-reader';
import { readDraw } from '../../src/model/reading/read-draw';
import { parseJson } from './parse-json';
import { readTextFile } from './read-text-file';

const BYE_WORDS = ['bye', '-'];

/** Without a problem, because that had faults, it only checks that the file can be read. */
export async function readDrawFile(file: string, problem: Problem | undefined): Promise<Slots | undefined> {
  const text = await readTextFile(file);
  return problem && readDraw(problem, (await parseDrawFile(problem, text)).slots);
}

/** One name a line, a JSON list, or an object with `slots`, such as an outcome or the JSON export. */
export async function parseDrawFile({ players }: Problem, text: string): Promise<Record<string, unknown>> {
  const names = new Set(players.map(({ name }) => nameKey(name)));
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  // A name may start with a bracket too, as clan tags do.
  if (/^\s*[[{]/.test(text) && !names.has(nameKey(lines[0]))) {
    const json = await parseJson(text);
    return isRecord(json) ? json : { slots: json };
  }
  const isBye = (line: string): boolean => BYE_WORDS.includes(nameKey(line)) && !names.has(nameKey(line));
  return { slots: lines.map((line) => (isBye(line) ? null : line)) };
}
