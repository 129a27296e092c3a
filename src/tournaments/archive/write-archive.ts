import type { Setup } from '../setup/setup';
import { toProblemFile } from '../setup/to-problem-file';
import { carriedColumns, FORMAT, LISTS, NUMBERED, VERSION, type List, type Lists } from './archive-format';
import type { Row } from './columns';
import { IdNumbers } from './ids';

/** A tournament as the database has it. */
export interface StoredTournament {
  readonly setup: Setup;
  readonly publishedBracketId: string | null;
  /** The rows of each list at the top of an archive. */
  readonly lists: Row;
}

export function writeArchive({ setup, publishedBracketId, lists }: StoredTournament): Row {
  const numbers = new IdNumbers(setup);
  return {
    format: FORMAT,
    version: VERSION,
    name: setup.name,
    problem: toProblemFile(setup),
    ...writeLists(LISTS, lists, numbers),
    ...(publishedBracketId !== null && { publishedBracketId: numbers.of('Bracket', publishedBracketId) }),
  };
}

function writeLists(lists: Lists, parent: Row, numbers: IdNumbers): Row {
  const written = Object.entries(lists).map(([key, list]) => {
    return [key, (parent[key] as Row[]).map((row) => writeRow(list, row, numbers))] as const;
  });
  return Object.fromEntries(written);
}

/** What is null is left out. */
function writeRow(list: List, stored: Row, numbers: IdNumbers): Row {
  const row: Row = list.columns.id === NUMBERED ? { id: numbers.of(list.table, stored.id as string) } : {};
  for (const [key, column] of carriedColumns(list)) {
    if (stored[key] !== null) row[key] = column.write ? column.write(stored[key], numbers) : stored[key];
  }
  return { ...row, ...writeLists(list.lists ?? {}, stored, numbers) };
}
