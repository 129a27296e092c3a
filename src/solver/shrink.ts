export type Answer = 'possible' | 'impossible' | 'open';

export interface Core<Item> {
  /** Impossible together. */
  readonly items: readonly Item[];
  /** Those without which the rest are known to be possible. */
  readonly needed: ReadonlySet<Item>;
}

export const coreOf = <Item>(items: readonly Item[]): Core<Item> => ({ items, needed: new Set() });

export const isMinimal = <Item>({ items, needed }: Core<Item>): boolean => items.length === needed.size;

/**
 * Drops items from an impossible list for as long as it stays impossible: halves first, then quarters, and at last
 * one at a time, so a small conflict in a long list costs few questions. An item that is needed in a list is needed
 * in every impossible part of it, so a later call with a more patient `ask` goes on from where this one stops.
 */
export async function shrink<Item>(
  start: Core<Item>,
  ask: (items: readonly Item[]) => Answer | Promise<Answer>,
  isSpent: () => boolean,
): Promise<Core<Item>> {
  const needed = new Set(start.needed);
  let { items } = start;
  let chunk = items.length - needed.size;
  do {
    chunk = Math.ceil(chunk / 2);
    const doubtful = items.filter((item) => !needed.has(item));
    // From the end, so that of several conflicts the one that the organiser listed first remains.
    for (let end = doubtful.length; end > 0 && !isSpent(); end -= chunk) {
      const dropped = new Set(doubtful.slice(Math.max(0, end - chunk), end));
      const rest = items.filter((item) => !dropped.has(item));
      const answer = await ask(rest);
      if (answer === 'impossible') items = rest;
      if (answer === 'possible' && dropped.size === 1) needed.add(doubtful[end - 1]);
    }
  } while (chunk > 1);
  return { items, needed };
}
