import { isDeepStrictEqual } from 'node:util';
import type { PlayerRow, Setup, SetupList } from './setup';

export interface ListDifference {
  readonly removedIds: readonly string[];
  /** The rows that are new or changed. */
  readonly writtenJson: string;
  readonly writtenCount: number;
}

type Settings = Pick<Setup, 'name' | 'goal' | 'predictions' | 'byes' | 'seeds' | 'championId'>;

/** What must be stored to turn one setup into another, in a form that is cheap to pass from a thread. */
export interface Difference extends Record<SetupList, ListDifference> {
  readonly id: string;
  readonly tournament: Settings & Pick<Setup, 'version' | 'fingerprint'>;
}

function compare<Row extends { id: string }>(before: readonly Row[], after: readonly Row[]): ListDifference {
  const unmatched = new Map(before.map((row) => [row.id, row]));
  const written = after.filter((row) => {
    const old = unmatched.get(row.id);
    unmatched.delete(row.id);
    return old !== row && !isDeepStrictEqual(old, row);
  });
  return {
    removedIds: [...unmatched.keys()],
    writtenJson: JSON.stringify(written),
    writtenCount: written.length,
  };
}

const ranked = ({ players }: Setup): (PlayerRow & { rank: number })[] =>
  players.map((player, index) => ({ ...player, rank: index + 1 }));

function settings({ name, goal, predictions, byes, seeds, championId }: Setup): Settings {
  return { name, goal, predictions, byes, seeds, championId };
}

/** Undefined if nothing differs. */
export function differenceOf(before: Setup, after: Setup): Difference | undefined {
  const lists = {
    players: compare(ranked(before), ranked(after)),
    upsets: compare(before.upsets, after.upsets),
    rivalries: compare(before.rivalries, after.rivalries),
    apartRules: compare(before.apartRules, after.apartRules),
    rules: compare(before.rules, after.rules),
  };
  const areListsSame = Object.values(lists).every((list) => rowCountOf(list) === 0);
  if (areListsSame && isDeepStrictEqual(settings(before), settings(after))) return undefined;
  const { id, version, fingerprint } = after;
  return { id, tournament: { ...settings(after), version, fingerprint }, ...lists };
}

export const rowCountOf = ({ removedIds, writtenCount }: ListDifference): number =>
  removedIds.length + writtenCount;
