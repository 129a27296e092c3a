import DataLoader from 'dataloader';
import type { Context } from './context';

export type Load<Value> = (context: Context, key: string) => Promise<Value>;

/**
 * Makes a function that gathers the keys asked for in one tick into one call of `fetch`, and remembers the answers
 * until the next mutation. A key that `fetch` leaves out loads as undefined.
 *
 * Loaders decide no access: give them the keys of rows that the caller has been allowed to see. A `fetch` runs in
 * its account's share of the database, so it must not wait for another loader.
 */
export function defineLoader<Value>(
  fetch: (context: Context, keys: string[]) => Promise<ReadonlyMap<string, Value>>,
): Load<Value | undefined> {
  return (context, key) => {
    const loader = context.remember(
      fetch,
      () =>
        new DataLoader<string, Value | undefined>(async (keys) => {
          const found = await context.shares.loads.run(context.account, () => fetch(context, [...keys]));
          return keys.map((each) => found.get(each));
        }),
    );
    return loader.load(key);
  };
}

/** A loader of rows by their id. */
export function defineRowLoader<Row extends { id: string }>(
  fetch: (context: Context, ids: string[]) => Promise<readonly Row[]>,
): Load<Row | undefined> {
  return defineLoader(
    async (context, ids) => new Map((await fetch(context, ids)).map((row) => [row.id, row])),
  );
}

/** A loader of each parent's rows, in the order in which `fetch` returns them. */
export function defineListLoader<Row>(
  fetch: (context: Context, parentIds: string[]) => Promise<readonly Row[]>,
  parentOf: (row: Row) => string,
): Load<Row[]> {
  const load = defineLoader(async (context, parentIds) => {
    const lists = new Map(parentIds.map((id): [string, Row[]] => [id, []]));
    for (const row of await fetch(context, parentIds)) lists.get(parentOf(row))?.push(row);
    return lists;
  });
  return async (context, parentId) => (await load(context, parentId)) ?? [];
}
