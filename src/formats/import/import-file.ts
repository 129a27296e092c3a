import { InputError } from '../../model/input-error';
import type { ProblemFile } from '../../model/problem-file';
import { readProblem } from '../../model/reading/read-problem';
import { checkOptions } from './check-options';
import type { ImportedFile, ImportOptions } from './import-options';
import type { ImportReport } from './import-report';
import type { Contents } from './kinds/contents';
import { Field, type Merged } from './merge/field';
import { mergeEntries } from './merge/merge-entries';
import { mergeResults } from './merge/merge-results';
import { mergeRivalries } from './merge/merge-rivalries';
import { warnOfLookalikes } from './merge/unmatched-names';
import { counted, type Notes } from './notes';
import { readFile } from './read-file';

export interface Imported {
  readonly problem: ProblemFile;
  readonly report: ImportReport;
}

/**
 * Reads an organiser's file into a tournament, which may have no players yet, and says how it was read. `current` is
 * not changed. Throws an InputError if the file is broken, ambiguous or too large. See docs/importing.md.
 */
export async function importFile(
  current: ProblemFile,
  file: ImportedFile,
  options: ImportOptions = {},
): Promise<Imported> {
  const checked = checkOptions(options);
  const before = new Field(current);
  const { contents, columns, notes, source } = await readFile(
    file.bytes,
    checked,
    (name) => before.find(name) !== undefined,
  );
  if (checked.since && contents.kind !== 'RESULTS') {
    notes.warn('The "since" option was not used: only match results have dates.');
  }

  const { problem, read } = merge(
    current,
    contents,
    checked.addPlayers === true || before.players.length === 0,
    notes,
  );
  if (problem.players.length >= 2) assertSound(problem);
  const after = new Field(problem);
  warnOfLookalikes(before.names, after.names, notes);
  const added = after.names.filter((name) => !before.find(name)).length;
  const summary =
    `Read ${read}, and added ${counted(added, 'player')}. The tournament has ${counted(after.players.length, 'player')}, ` +
    `${counted(problem.upsets?.length ?? 0, 'upset')} and ${counted(problem.rivalries?.length ?? 0, 'rivalry')}.`;
  return { problem, report: { kind: contents.kind, summary, ...source, columns, ...notes.toReport() } };
}

function merge(current: ProblemFile, contents: Contents, addPlayers: boolean, notes: Notes): Merged {
  switch (contents.kind) {
    case 'ENTRIES':
      return mergeEntries(current, contents.entries, notes);
    case 'RESULTS':
    case 'HEAD_TO_HEAD':
      return mergeResults(current, contents.results, addPlayers, notes);
    case 'RIVALRIES':
      return mergeRivalries(current, contents.matches, addPlayers, notes);
    case 'PROBLEM':
      if (current.players.length > 0) {
        notes.warn('A problem file describes a whole tournament, so it replaces what was there.');
      }
      return { problem: contents.problem, read: 'a problem file' };
  }
}

/** A sound file can still break a rule of the tournament, as an unrated player does under a goal of chance. */
function assertSound(problem: ProblemFile): void {
  try {
    readProblem(problem);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.faults.map(({ path, message }) => ({
      path,
      message: `The file does not fit the tournament. ${message}`,
    }));
    throw new InputError(faults, error.code);
  }
}
