import { v7 as newId } from 'uuid';
import type { ByeRule, Goal, PredictionBasis } from '../../model/problem-file';
import { checkName } from '../check-name';
import { ROW_KINDS, rowsOfRule, type RowKind, type RuleRow } from '../setup/rule-rows';
import { NO_ROWS, type Setup } from '../setup/setup';
import type { EditKind } from './edit-kind';
import { givenOr, rowFinder } from './rows';

/** It may also set each rule that is a plain value, such as `tiers`, under its key in a problem file. */
export interface TournamentChange extends Readonly<Partial<Record<RowKind, unknown>>> {
  readonly name?: string | null;
  readonly goal?: Goal | null;
  readonly predictions?: PredictionBasis | null;
  readonly byes?: ByeRule | null;
  readonly seeds?: number | null;
  readonly championId?: string | null;
}

const PATHS = new Map(['goal', 'predictions', 'seeds', ...ROW_KINDS].map((setting) => [setting, setting]));

export const updateTournament: EditKind<TournamentChange> = {
  scope: () => ({ upsets: NO_ROWS, rivalries: NO_ROWS, apartRules: NO_ROWS }),
  apply(before, change) {
    const championId = givenOr(change.championId, before.championId);
    if (championId !== null) rowFinder(before.players, 'player')(championId, 'championId');
    const setup: Setup = {
      ...before,
      name: checkName(change.name ?? before.name),
      goal: change.goal ?? before.goal,
      predictions: change.predictions ?? before.predictions,
      byes: change.byes ?? before.byes,
      seeds: givenOr(change.seeds, before.seeds),
      championId,
      rules: ROW_KINDS.flatMap((kind) => rowsAfter(before, kind, change[kind])),
    };
    return { setup, paths: PATHS };
  },
};

function rowsAfter({ rules }: Setup, kind: RowKind, value: unknown): RuleRow[] {
  const old = rules.filter((rule) => rule.kind === kind);
  if (value === undefined) return old;
  return rowsOfRule(kind, value, String).map((row) => ({ ...row, id: old.at(0)?.id ?? newId() }));
}
