import { nameKey, nearestName, quote } from '../names';
import type { Player } from '../problem';
import type { InputReader } from './input-reader';

export interface Label {
  /** As it was first typed, and so is each value. */
  readonly name: string;
  readonly groups: readonly { readonly value: string; readonly members: readonly number[] }[];
}

/** A suggestion is looked for among this many labels. */
const MOST_COMPARED = 100;

/** The players' labels, each with the players who share each of its values. */
export class LabelIndex {
  private readonly byKey = new Map<string, Label>();

  constructor(
    private readonly reader: InputReader,
    players: readonly Player[],
  ) {
    const found = new Map<
      string,
      { name: string; byValue: Map<string, { value: string; members: number[] }> }
    >();
    players.forEach((player, rank) => {
      for (const [name, values] of Object.entries(player.labels ?? {})) {
        if (!found.has(nameKey(name))) found.set(nameKey(name), { name, byValue: new Map() });
        const { byValue } = found.get(nameKey(name))!;
        for (const value of [values].flat()) {
          const key = nameKey(value);
          if (!byValue.has(key)) byValue.set(key, { value, members: [] });
          const { members } = byValue.get(key)!;
          // Both of a doubles pair may be of one club.
          if (members.at(-1) !== rank) members.push(rank);
        }
      }
    });
    for (const [key, { name, byValue }] of found) {
      this.byKey.set(key, { name, groups: [...byValue.values()] });
    }
  }

  get all(): Label[] {
    return [...this.byKey.values()];
  }

  find(path: string, value: unknown): Label | undefined {
    const name = this.reader.name(path, value);
    if (name === undefined) return undefined;
    const found = this.byKey.get(nameKey(name));
    if (found) return found;
    const nearest = nearestName(
      name,
      this.all.slice(0, MOST_COMPARED).map((label) => label.name),
    );
    const remedy = nearest
      ? `Did you mean ${quote(nearest)}?`
      : 'Give the players this label, or remove the rule.';
    return this.reader.fault(path, `No player has the label ${quote(name)}. ${remedy}`);
  }
}
