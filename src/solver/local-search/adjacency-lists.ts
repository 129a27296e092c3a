import type { Problem } from '../../model/problem';

/** A list of numbers for each entrant, in two flat arrays: entrant v's runs from `start[v]` to `start[v + 1]`. */
export class AdjacencyLists {
  readonly start: Int32Array;
  readonly items: Int32Array;

  /** Item i goes on the list of each entrant in `ownersByItem[i]`. */
  constructor(size: number, ownersByItem: readonly (readonly number[])[]) {
    const start = new Int32Array(size + 1);
    for (const owners of ownersByItem) for (const owner of owners) start[owner]++;
    for (let entrant = 1; entrant <= size; entrant++) start[entrant] += start[entrant - 1];
    const items = new Int32Array(start[size]);
    ownersByItem.forEach((owners, item) => {
      for (const owner of owners) items[--start[owner]] = item;
    });
    this.start = start;
    this.items = items;
  }

  of(entrant: number): Int32Array {
    return this.items.subarray(this.start[entrant], this.start[entrant + 1]);
  }
}

/** The indexes of each player's rivalries. */
export const rivalriesByPlayer = ({ size, rivalries }: Problem): AdjacencyLists =>
  new AdjacencyLists(
    size,
    rivalries.map(({ winner, loser }) => [winner, loser]),
  );
