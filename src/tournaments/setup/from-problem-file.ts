import { v7 as newId } from 'uuid';
import { nameKey } from '../../model/names';
import type { ApartEntry, PlayerEntry, ProblemFile } from '../../model/problem-file';
import { ROW_KINDS, rowsOfRule, tidyTerms, type RuleRow } from './rule-rows';
import {
  pairKey,
  type ApartRuleRow,
  type PlayerRow,
  type RivalryRow,
  type Setup,
  type UpsetRow,
} from './setup';

/** The setup that a well-formed problem file describes. Whatever `before` already has keeps its id. */
export function fromProblemFile(before: Setup, file: ProblemFile): Setup {
  const entries = file.players.map((entry): PlayerEntry =>
    typeof entry === 'string' ? { name: entry } : entry,
  );
  const players = withIds<PlayerRow>(
    before.players,
    entries.map(({ name, rating, labels }) => ({ name, rating: rating ?? null, labels: { ...labels } })),
    ({ name }) => nameKey(name),
  );
  const idOf = playerFinder(players);

  // A problem file may state an upset twice.
  const upsets = new Map<string, Omit<UpsetRow, 'id'>>();
  for (const [winner, loser] of file.upsets ?? []) {
    const upset = { winnerId: idOf(winner), loserId: idOf(loser) };
    upsets.set(upsetKey(upset), upset);
  }
  const rivalries = (file.rivalries ?? []).map((entry) => ({
    firstId: idOf(entry.players[0]),
    secondId: idOf(entry.players[1]),
    earliestRound: entry.round ?? entry.earliestRound ?? null,
    latestRound: entry.round ?? entry.latestRound ?? null,
    weight: entry.weight ?? 1,
    required: entry.required ?? false,
  }));
  const apartRules = (file.apart ?? []).map((entry: ApartEntry & { label?: string; players?: string[] }) => ({
    label: entry.label ?? null,
    playerIds: (entry.players ?? []).map(idOf).sort(),
    untilRound: entry.untilRound ?? null,
    best: entry.best ?? null,
    required: entry.required ?? true,
  }));
  const rules = ROW_KINDS.flatMap((kind) => rowsOfRule(kind, file[kind], idOf));

  return {
    ...before,
    goal: file.goal ?? 'ALL',
    predictions: file.predictions ?? 'RANKING',
    byes: file.byes ?? 'TOP_RANKED',
    seeds: file.seeds ?? null,
    championId: typeof file.champion === 'string' ? idOf(file.champion) : null,
    players,
    upsets: withIds<UpsetRow>(before.upsets, [...upsets.values()], upsetKey),
    rivalries: withIds<RivalryRow>(before.rivalries, rivalries, (row) => pairKey(row.firstId, row.secondId)),
    apartRules: withIds<ApartRuleRow>(before.apartRules, apartRules, (row) =>
      JSON.stringify([row.label, row.playerIds, row.untilRound, row.best, row.required]),
    ),
    rules: withIds<RuleRow>(before.rules, rules, (row) =>
      JSON.stringify([row.kind, row.playerIds, tidyTerms(row.terms)]),
    ),
  };
}

const upsetKey = ({ winnerId, loserId }: Omit<UpsetRow, 'id'>): string => pairKey(winnerId, loserId);

function playerFinder(players: readonly PlayerRow[]): (name: string) => string {
  const byName = new Map(players.map(({ id, name }) => [name, id]));
  const byKey = new Map(players.map(({ id, name }) => [nameKey(name), id]));
  return (name) => byName.get(name) ?? byKey.get(nameKey(name))!;
}

/** Gives each row the id of an old row with the same key, or else a new one. No id is given twice. */
export function withIds<Row extends { id: string }>(
  old: readonly Row[],
  rows: readonly Omit<Row, 'id'>[],
  keyOf: (row: Omit<Row, 'id'>) => string,
): Row[] {
  const unused = new Map<string, string[]>();
  for (const row of old.toReversed()) {
    if (!unused.get(keyOf(row))?.push(row.id)) unused.set(keyOf(row), [row.id]);
  }
  return rows.map((row) => ({ id: unused.get(keyOf(row))?.pop() ?? newId(), ...row }) as Row);
}
