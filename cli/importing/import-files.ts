import { createReadStream } from 'node:fs';
import { importFile } from '../../src/formats/import/import-file';
import type { ImportOptions } from '../../src/formats/import/import-options';
import type { ImportFault } from '../../src/formats/import/import-report';
import { InputError } from '../../src/model/input-error';
import { LIMITS } from '../../src/model/limits';
import type { ProblemFile } from '../../src/model/problem-file';
import { labelOf, STANDARD_INPUT, unreadableFile } from '../draws/read-text-file';
import { describeReport, describeSeen } from './describe-report';
import { formatProblem } from './format-problem';
import { asFlagPath, inFlagTerms, readImportOptions, type ImportFlags } from './read-import-options';

/** Prints nothing on standard output unless every file was read. */
export async function importFiles(paths: readonly string[], flags: ImportFlags): Promise<void> {
  const options = await inUsersTerms('', () => Promise.resolve(readImportOptions(flags)));
  const steps = paths.map((path): [string, ImportOptions] => [path, options]);
  if (flags.into !== undefined) steps.unshift([flags.into, { kind: 'PROBLEM' }]);

  let problem: ProblemFile = { players: [] };
  for (const [path, chosen] of steps) {
    const imported = await inUsersTerms(labelOf(path), async () =>
      importFile(problem, { name: path, bytes: await readBytes(path) }, chosen),
    );
    console.error(describeReport(labelOf(path), imported.report));
    problem = imported.problem;
  }
  if (problem.players.length < 2) {
    throw InputError.at('', 'A tournament needs two players or more, and the files name only one. Add some.');
  }
  process.stdout.write(`${formatProblem(problem)}\n`);
}

/** Puts the file's name in front of each fault, and names options as flags. */
async function inUsersTerms<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { seen, remedies } = error.faults[0] as Partial<ImportFault>;
    if (seen?.columns.length && remedies?.some(({ option }) => option === 'columns' || option === 'kind')) {
      console.error(describeSeen(label, seen));
    }
    const faults = error.faults.map(({ path, message }) => ({
      path: [label, asFlagPath(path)].filter(Boolean).join(': '),
      message: inFlagTerms(message),
    }));
    throw new InputError(faults, error.code);
  }
}

/** Stops just past the limit, which is enough for the importer to refuse a file of any size. */
async function readBytes(path: string): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let length = 0;
  try {
    for await (const piece of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
      pieces.push(piece as Buffer);
      length += (piece as Buffer).length;
      if (length > LIMITS.fileBytes) break;
    }
  } catch (error) {
    throw unreadableFile(error);
  }
  return Buffer.concat(pieces);
}
