/**
 * Turns other programs' JSON into tables, so that it is read as any spreadsheet is. Each list of records is a table,
 * the path to a value is its heading, and an id is replaced by the name that goes with it.
 */
import { isRecord } from '../../../model/reading/input-reader';
import { fold } from '../cells/fold';
import { namesPlayers, readHeading } from '../table/read-heading';
import { MOST_ROWS, toRows, type Sheet } from '../sheet';

/** A record's values by their headings. */
type Flat = Map<string, string>;

const DEEPEST = 12;
const MOST_LISTS = 50;
const MOST_HEADINGS = 300;
const MOST_CELLS = 5_000_000;
/** Keys that only wrap what is in them. */
const WRAPPER = /^(?:node|user|entrant|standing|stats|value|attributes|data|fixture)$/i;
/** Keys of a list of the two sides of a match. */
const SIDES = /^(?:entrants|slots|opponents|competitors|participants|players|teams|sides)$/i;
const NAME_KEYS = ['name', 'displayname', 'fullname', 'teamname', 'gamertag', 'username', 'title'];

export function jsonTables(json: unknown): Sheet[] {
  const lists = new Map<string, unknown[]>();
  collectLists(byRecords(json), '', lists, 0);
  const directories = [...lists]
    .sort(([a], [b]) => Number(isAboutPlayers(b)) - Number(isAboutPlayers(a)))
    .map(([, items]) => directoryOf(items));
  return [...lists].map(([path, items]) => {
    const name = path || 'list';
    if (items.every(Array.isArray)) {
      return { name, rows: toRows(items.map((row: unknown[]) => row.map(textOf))) };
    }
    const records = items.map((item) => flatten(unwrap(item), '', new Map(), 0));
    const headings = headingsOf(records);
    const columns = headings.flatMap((heading) => {
      const cells = records.map((record) => record.get(heading) ?? '');
      const column = withNames(heading, cells, directories);
      // An id beside the name that it stands for says nothing more.
      return column.heading !== heading && headings.includes(column.heading) ? [] : column;
    });
    const rows = records.map((_, at) => columns.map(({ cells }) => cells[at]));
    // The headings are row 0, so that each record's row is its place in the list.
    return { name, rows: toRows([columns.map(({ heading }) => heading || 'name'), ...rows], 0) };
  });
}

export const isAboutPlayers = (path: string): boolean =>
  /player|team|participant|entrant|entries|competitor|standing|ranking|club/i.test(
    path.split('.').slice(-2).join(),
  );

/** Data tools may write a table as one list for each column. */
function byRecords(json: unknown): unknown {
  if (!isRecord(json)) return json;
  const columns = Object.entries(json).map(([key, cells]): [string, unknown[]] => [
    key,
    typeof cells === 'object' && cells !== null && '0' in cells ? Object.values(cells) : [],
  ]);
  const length = columns[0]?.[1].length;
  const isColumn = ([, cells]: [string, unknown[]]): boolean =>
    cells.length === length && cells.every((cell) => cell === null || typeof cell !== 'object');
  if (columns.length < 2 || length < 2 || !columns.every(isColumn)) return json;
  return columns[0][1].map((_, at) => Object.fromEntries(columns.map(([key, cells]) => [key, cells[at]])));
}

/** Lists at the same path are one list, as the matches of all rounds are. So are records that are filed under their ids. */
function collectLists(value: unknown, path: string, lists: Map<string, unknown[]>, depth: number): void {
  if (depth > DEEPEST || typeof value !== 'object' || value === null) return;
  const values: unknown[] = Object.values(value);
  const isFiled =
    isRecord(value) &&
    values.length > 1 &&
    Object.keys(value).every((key) => /\d/.test(key)) &&
    values.every((item) => typeof item === 'object');
  if (isRecord(value) && !isFiled) {
    for (const [key, item] of Object.entries(value)) {
      collectLists(item, path ? `${path}.${key}` : key, lists, depth + 1);
    }
    return;
  }
  const areRows = values.length > 1 && values.every((item) => Array.isArray(item) && !item.some(isRecord));
  const items = values.filter(
    (item) => areRows || isRecord(item) || (typeof item === 'string' && isAboutPlayers(path)),
  );
  if (items.length > 0 && (lists.has(path) || lists.size < MOST_LISTS)) {
    const list = lists.get(path) ?? [];
    for (const item of items.slice(0, MOST_ROWS - list.length)) list.push(item);
    lists.set(path, list);
  }
  for (const item of areRows ? [] : values) {
    if (Array.isArray(item)) collectLists(item, path, lists, depth + 1);
    else if (isRecord(item)) {
      for (const [key, inner] of Object.entries(item)) {
        collectLists(inner, path ? `${path}.${key}` : key, lists, depth + 1);
      }
    }
  }
}

/** `{"match": {…}}` is the match. */
function unwrap(item: unknown): unknown {
  const values = isRecord(item) ? Object.values(item) : [];
  return values.length === 1 && isRecord(values[0]) ? values[0] : item;
}

const textOf = (value: unknown): string =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';

function nameKeyOf(record: Record<string, unknown>): string | undefined {
  const keys = Object.keys(record).filter((key) => typeof record[key] === 'string' && record[key] !== '');
  return NAME_KEYS.flatMap((wanted) => keys.filter((key) => fold(key).replace(' ', '') === wanted))[0];
}

function flatten(value: unknown, heading: string, flat: Flat, depth: number): Flat {
  const under = (key: string): string =>
    WRAPPER.test(key) && depth + Number(key !== 'value') > 0 ? heading : `${heading} ${key}`.trim();
  if (depth > DEEPEST || flat.size > MOST_HEADINGS) return flat;
  if (isRecord(value)) {
    const nameKey = depth > 0 ? nameKeyOf(value) : undefined;
    for (const [key, item] of Object.entries(value)) {
      // A score after extra time stands for the one at full time.
      const shown = key === 'ft' ? (value.et ?? item) : item;
      if (SIDES.test(key) && depth <= 1 && isPairOfSides(item)) {
        for (const [side, one] of sidesOf(item)) flatten(one, side, flat, depth + 1);
      } else flatten(shown, key === nameKey ? heading : under(key), flat, depth + 1);
    }
  } else if (!Array.isArray(value)) {
    if (!flat.get(heading)) flat.set(heading, textOf(value));
  } else if (value.length === 2 && value.every((item) => typeof item === 'number')) {
    flat.set(heading, value.join('-'));
  } else if (/results|scores/i.test(heading) && value.some(isFinalResult)) {
    flatten(value.find(isFinalResult), '', flat, 0);
  } else if (value.length <= 2 && namesPlayers(readHeading(heading))) {
    // The members of a doubles pair.
    flat.set(
      heading,
      value.map((item) => textOf(isRecord(item) ? item[nameKeyOf(item) ?? ''] : item)).join(' / '),
    );
  }
  return flat;
}

/** Of the results at half time and at the end, the one at the end. */
const isFinalResult = (item: unknown): boolean =>
  isRecord(item) &&
  Object.values(item).some((value) => /^(?:endergebnis|final|full.?time|ft)$/i.test(textOf(value)));

const isPairOfSides = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.length === 2
    : isRecord(value) &&
      Object.keys(value).length === 2 &&
      Object.keys(value).every((key) => readHeading(key)?.side);

/** `[a, b]` are players 1 and 2, and `{"home": a, "away": b}` say who they are. */
const sidesOf = (pair: unknown): [string, unknown][] =>
  Array.isArray(pair) ? pair.map((side, at) => [`player ${at + 1}`, side]) : Object.entries(pair as object);

function headingsOf(records: readonly Flat[]): string[] {
  const headings = new Set<string>();
  for (const record of records) for (const heading of record.keys()) headings.add(heading);
  return [...headings].slice(0, Math.min(MOST_HEADINGS, MOST_CELLS / records.length));
}

/** The names in a list by their ids, at whatever depth its records have both. */
function directoryOf(items: readonly unknown[]): Map<string, string> {
  const names = new Map<string, string>();
  const visit = (item: unknown, depth: number): void => {
    if (!isRecord(item) || depth > 1) return;
    const [id, key] = [textOf(item.id ?? item._id), nameKeyOf(item)];
    if (id !== '' && key !== undefined) names.set(id, textOf(item[key]));
    else for (const inner of Object.values(item)) visit(inner, depth + 1);
  };
  for (const item of items) visit(item, 0);
  return names;
}

/** Replaces ids in a column about a side, if one list knows them all. A side that is still empty is "TBD". */
function withNames(
  heading: string,
  cells: string[],
  directories: readonly Map<string, string>[],
): { heading: string; cells: string[] } {
  const bare = heading.replace(/[ _]id$|(?<=[a-z\d])I[dD]$/, '');
  const meaning = readHeading(bare);
  const ids = cells.filter((cell) => cell !== '');
  if (!namesPlayers(meaning) || !meaning.side || ids.length === 0) return { heading, cells };
  const directory = directories.find((names) => ids.every((id) => names.has(id)));
  const vacant =
    ['first', 'second'].includes(meaning.side) && (directory || bare === heading) && meaning.topic !== 'label'
      ? 'TBD'
      : '';
  return {
    heading: directory ? bare : heading,
    cells: cells.map((cell) => (cell === '' ? vacant : (directory?.get(cell) ?? cell))),
  };
}
