import { v7 as newId } from 'uuid';
import { InputError } from '../../model/input-error';
import type { ProblemFile } from '../../model/problem-file';
import { InputReader, isRecord } from '../../model/reading/input-reader';
import { checkSetup } from '../setup/check-setup';
import { fromProblemFile } from '../setup/from-problem-file';
import { faultsUnder, readGivenProblem } from '../setup/read-given-problem';
import { emptySetup, type Setup } from '../setup/setup';
import { carriedColumns, FORMAT, LISTS, NUMBERED, VERSION, type List, type Lists } from './archive-format';
import { link, optional, readWholeNumber, type Reading, type Row } from './columns';
import { NewIds } from './ids';
import { notAnArchive } from './packing';

/** A tournament that is ready to be stored, with new ids throughout. */
export interface NewTournament {
  readonly setup: Setup;
  readonly publishedBracketId: string | null;
  /** By table. A table comes after those that it refers to. */
  readonly rows: ReadonlyMap<string, readonly Row[]>;
}

interface ListReading extends Reading {
  readonly rows: Map<string, Row[]>;
  /** The row that holds the present list, as far as it has been read. */
  readonly parent: Row;
}

const KEYS = ['format', 'version', 'name', 'problem', ...Object.keys(LISTS), 'publishedBracketId'];

/** Trusts nothing. Throws an InputError whose paths lead into the archive. */
export function readArchive(archive: unknown): NewTournament {
  if (!isRecord(archive) || archive.format !== FORMAT) throw notAnArchive();
  const reader = new InputReader();
  if ((readWholeNumber(reader, 'version', archive.version, 1) ?? 0) > VERSION) {
    throw InputError.at(
      'version',
      'A newer release of Marquee wrote this archive. Ask the operator to upgrade.',
    );
  }
  reader.record('', archive, KEYS);
  const name = reader.name('name', archive.name);
  reader.finish();

  const setup = readSetup(name!, archive.problem);
  const rows = new Map(tablesOf(LISTS).map((table): [string, Row[]] => [table, []]));
  const reading = { reader, ids: new NewIds(setup), parentIds: [setup.id], rows, parent: {} };
  readLists(LISTS, '', archive, reading);
  const published = optional(link('Bracket')).read('publishedBracketId', archive.publishedBracketId, reading);
  reader.finish();
  return { setup, publishedBracketId: published as string | null, rows };
}

const tablesOf = (lists: Lists): string[] =>
  Object.values(lists).flatMap((list) => [list.table, ...tablesOf(list.lists ?? {})]);

/** A tournament, unlike a problem file, may have fewer than two players. */
function readSetup(name: string, problem: unknown): Setup {
  const isSmall = isRecord(problem) && Array.isArray(problem.players) && problem.players.length < 2;
  try {
    readGivenProblem('problem', problem);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.faults.filter(({ path }) => !isSmall || path !== 'problem.players');
    if (faults.length > 0) throw new InputError(faults, error.code);
  }
  return checkSetup({ setup: fromProblemFile(emptySetup(name), problem as ProblemFile) });
}

function readLists(lists: Lists, prefix: string, given: Row, reading: ListReading): Record<string, Row[]> {
  const read = Object.entries(lists).map(([key, list]) => {
    const items = reading.reader.list(prefix + key, given[key], list.most);
    return [
      key,
      items.map((item, index) => readRow(list, `${prefix}${key}[${index}]`, item, reading)),
    ] as const;
  });
  return Object.fromEntries(read);
}

function readRow(list: List, path: string, item: unknown, reading: ListReading): Row {
  const { reader, ids, parentIds, rows, parent } = reading;
  const { table, lists = {}, complete } = list;
  const columns = carriedColumns(list);
  const isNumbered = list.columns.id === NUMBERED;
  const keys = [...(isNumbered ? ['id'] : []), ...columns.map(([key]) => key), ...Object.keys(lists)];
  const given = reader.record(path, item, keys);
  if (!given) return {};

  const [id, parentId] = [newId(), parentIds.at(-1)!];
  if (isNumbered) {
    if (ids.find(table, given.id)) reader.expected(`${path}.id`, 'a number that no other has', given.id);
    ids.add(table, readWholeNumber(reader, `${path}.id`, given.id, 1) ?? 0, { id, parentId });
  }
  const row: Row = { id, [list.parentColumn]: parentId };
  for (const [key, column] of columns) row[key] = column.read(`${path}.${key}`, given[key], reading);
  const inner = readLists(lists, `${path}.`, given, {
    ...reading,
    parentIds: [...parentIds, id],
    parent: row,
  });
  if (complete) {
    reader.finish();
    Object.assign(
      row,
      faultsUnder(path, () => complete(row, inner, parent)),
    );
  }
  rows.get(table)!.push(row);
  return row;
}
