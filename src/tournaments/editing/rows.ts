import { InputError } from '../../model/input-error';
import { Refusal } from '../../platform/refusal';

interface Row {
  readonly id: string;
}

/** Looks up a caller's ids among one tournament's rows, so that no id reaches into another tournament. */
export function rowFinder<Found extends Row>(
  rows: readonly Found[],
  what: string,
): (id: string, path: string) => Found {
  const byId = new Map(rows.map((row) => [row.id, row]));
  return (id, path) => {
    const row = byId.get(id);
    if (row) return row;
    throw new Refusal('NOT_FOUND', `The tournament has no such ${what}. Check the id in ${path}.`);
  };
}

/** The rows that a caller's list of ids names, each once. */
export function pickRows<Found extends Row>(
  rows: readonly Found[],
  what: string,
  ids: readonly string[],
  pathOf: (index: number) => string,
): Found[] {
  const find = rowFinder(rows, what);
  const picked = new Set<Found>();
  ids.forEach((id, index) => {
    const row = find(id, pathOf(index));
    if (picked.has(row)) throw InputError.at(pathOf(index), `This ${what} is in the list twice. Remove one.`);
    picked.add(row);
  });
  return [...picked];
}

export function withoutRows<Kept extends Row>(
  rows: readonly Kept[],
  what: string,
  ids: readonly string[],
  path: string,
): Kept[] {
  const gone = new Set(pickRows(rows, what, ids, (index) => `${path}[${index}]`));
  return rows.filter((row) => !gone.has(row));
}

/** Puts a row in the place of the one with its id, or else last. */
export const withRow = <Put extends Row>(rows: readonly Put[], row: Put): Put[] =>
  rows.some(({ id }) => id === row.id) ? rows.map((old) => (old.id === row.id ? row : old)) : [...rows, row];

/** For a field that can be cleared: null clears it, and leaving it out keeps it. */
export const givenOr = <Value>(given: Value | undefined, old: Value): Value =>
  given === undefined ? old : given;
