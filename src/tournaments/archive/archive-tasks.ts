/** The work on archives that runs on a thread. What may be large comes and goes as JSON text. */
import { differenceOf, type Difference } from '../setup/difference';
import { emptySetup } from '../setup/setup';
import { LISTS, type Lists } from './archive-format';
import type { Row } from './columns';
import { pack, tooLarge, unpack } from './packing';
import { readArchive } from './read-archive';
import { writeArchive, type StoredTournament } from './write-archive';

/** As many as one transaction stores in good time. */
const MOST_ROWS = 500_000;
const BATCH_CHARACTERS = 2 ** 20;

export interface Batch {
  readonly table: string;
  readonly columns: readonly string[];
  readonly rowsJson: string;
}

/** All that must be stored for a new tournament, in order. */
export interface Contents {
  readonly id: string;
  readonly name: string;
  readonly difference: Difference | undefined;
  readonly batches: readonly Batch[];
  readonly publishedBracketId: string | null;
}

const archiveOf = (storedJson: string): Row => writeArchive(JSON.parse(storedJson) as StoredTournament);

export const exportStored = (storedJson: string): string => pack(checkRows(archiveOf(storedJson)));

export const importPacked = (contentBase64: string, name?: string): Contents =>
  contentsOf(unpack(contentBase64), name);

export const copyStored = (storedJson: string, name?: string): Contents =>
  contentsOf(archiveOf(storedJson), name);

function checkRows<Archive>(archive: Archive): Archive {
  if (countRows(LISTS, archive) > MOST_ROWS) throw tooLarge(`${MOST_ROWS} entrants, matches and changes`);
  return archive;
}

function countRows(lists: Lists, parent: unknown): number {
  let count = 0;
  for (const [key, list] of Object.entries(lists)) {
    const rows = (parent as Row | null)?.[key];
    if (Array.isArray(rows)) for (const row of rows) count += 1 + countRows(list.lists ?? {}, row);
  }
  return count;
}

function contentsOf(archive: unknown, newName: string | undefined): Contents {
  const { setup, rows, publishedBracketId } = readArchive(checkRows(archive));
  const { id, name } = { ...setup, name: newName ?? setup.name };
  return {
    id,
    name,
    difference: differenceOf({ ...emptySetup(name), id }, { ...setup, name }),
    batches: [...rows].flatMap(([table, tableRows]) => [...inBatches(table, tableRows)]),
    publishedBracketId,
  };
}

function* inBatches(table: string, rows: readonly Row[]): Generator<Batch> {
  let texts: string[] = [];
  let characters = 0;
  for (const row of rows) {
    texts.push(JSON.stringify(row));
    characters += texts.at(-1)!.length;
    if (characters < BATCH_CHARACTERS && row !== rows.at(-1)) continue;
    yield { table, columns: Object.keys(row), rowsJson: `[${texts.join()}]` };
    [texts, characters] = [[], 0];
  }
}
