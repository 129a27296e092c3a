/**
 * An import guesses freely, and then asks whether the guess explains the file. Each step has a folder.
 *
 * 1. `text/`, `workbook/` and `json/` open the file. Whatever its format, that gives rows of cells.
 * 2. `table/` finds the table in the rows, and what each column's heading and cells suggest.
 * 3. `entries/`, `matches/` or `grids/` gives the columns their roles and reads them.
 * 4. `explain/` scores that reading, and refuses it if it explains little, or if another explains as much.
 *    Of one that stands, it reports what is left over.
 * 5. `merge/` puts what was read into the tournament.
 *
 * `cells/` knows how a date, a score or a name is written, and nothing of tables. All along, `Notes` gathers what was
 * seen, skipped and doubted, for the report or for the refusal.
 */
import { InputError } from '../../model/input-error';
import type { ProblemFile } from '../../model/problem-file';
import { readProblem } from '../../model/reading/read-problem';
import { checkOptions } from './check-options';
import type { ImportedFile, ImportOptions } from './import-options';
import type { ImportFault, ImportReport } from './import-report';
import type { Contents } from './contents';
import { warnOfNames } from './merge/doubtful-names';
import { describeChanges, listChanges } from './merge/list-changes';
import { mergeEntries } from './merge/merge-entries';
import { mergeResults } from './merge/merge-results';
import { mergeRivalries } from './merge/merge-rivalries';
import { PlayerList, type Merged } from './merge/player-list';
import { counted, Notes } from './notes';
import { readFile } from './read-file';
import { remediesIn } from './remedies';

export interface Imported {
  readonly problem: ProblemFile;
  readonly report: ImportReport;
}

const MOST_CHANGES = 1000;

/**
 * Reads an organiser's file into a tournament, which may have no players yet, and says how it was read. `current` is
 * not changed. Throws an InputError if the file is broken, ambiguous or too large; its first fault is then an
 * `ImportFault`. See docs/importing.md.
 */
export async function importFile(
  current: ProblemFile,
  file: ImportedFile,
  given: ImportOptions = {},
): Promise<Imported> {
  const options = checkOptions(given);
  const before = new PlayerList(current);
  const notes = new Notes();
  try {
    const contents = await readFile(file.bytes, {
      options,
      notes,
      isPlayer: (name) => before.find(name) !== undefined,
    });
    if (options.since && contents.kind !== 'RESULTS') {
      notes.warn('The "since" option was not used: only match results have dates.');
    }
    if (options.division && ['HEAD_TO_HEAD', 'PROBLEM'].includes(contents.kind)) {
      notes.warn('The "division" option was not used: only a list has divisions.');
    }
    const merged = merge(
      current,
      contents,
      options.addPlayers === true || before.players.length === 0,
      notes,
    );
    if (merged.problem.players.length >= 2) assertSound(merged.problem);
    return { problem: merged.problem, report: report(before, contents, merged, notes) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [fault, ...others] = error.faults;
    const { seen } = notes;
    const first: ImportFault = { ...fault, seen, remedies: remediesIn(fault.message, seen) };
    throw new InputError([first, ...others], error.code);
  }
}

function report(
  before: PlayerList,
  contents: Contents,
  { problem, read }: Merged,
  notes: Notes,
): ImportReport {
  const after = new PlayerList(problem);
  warnOfNames(before, after, notes);
  const changes = listChanges(before, after);
  const countPlayers = (some: typeof changes): number => new Set(some.map(({ name }) => name)).size;
  const replaced = changes.filter((change) => change.detail !== 'rank' && change.before !== undefined);
  if (contents.kind === 'ENTRIES' && replaced.length > 0) {
    notes.warn(
      `The list replaced details of players who were there already. ${describeChanges(replaced, countPlayers(replaced))}. ` +
        'If a row is a namesake, make the names differ.',
    );
  }

  const added = after.names.filter((name) => !before.find(name)).length;
  const changedPlayerCount = countPlayers(changes);
  const seedCount = contents.kind === 'ENTRIES' ? contents.seedCount : undefined;
  const summary = [
    `Read ${read}, and added ${counted(added, 'player')}.`,
    changedPlayerCount > 0 && `Changed ${counted(changedPlayerCount, 'player')} of those who were there.`,
    seedCount !== undefined && `The file names ${counted(seedCount, 'seed')}.`,
    `The tournament has ${counted(after.players.length, 'player')}, ${counted(problem.upsets?.length ?? 0, 'upset')} ` +
      `and ${counted(problem.rivalries?.length ?? 0, 'rivalry')}.`,
  ];
  return {
    kind: contents.kind,
    summary: summary.filter(Boolean).join(' '),
    seedCount,
    changes: changes.slice(0, MOST_CHANGES),
    changedPlayerCount,
    ...notes.seen,
    ...notes.toReport(),
  };
}

function merge(current: ProblemFile, contents: Contents, addPlayers: boolean, notes: Notes): Merged {
  switch (contents.kind) {
    case 'ENTRIES':
      return mergeEntries(current, contents, notes);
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
