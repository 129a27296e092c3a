/** Edits of the entries that setup/rule-rows.ts stores, of whatever kind. The problem's reader checks their terms. */
import { v7 as newId } from 'uuid';
import { InputError } from '../../model/input-error';
import { isAbsent } from '../../model/reading/input-reader';
import { tidyTerms, type RowKind, type RuleRow } from '../setup/rule-rows';
import { NO_ROWS, type Scope, type Setup } from '../setup/setup';
import { rulesOf, type RuleView } from '../setup/views';
import type { EditKind } from './edit-kind';
import { pickRows, rowFinder, withoutRows, withRow } from './rows';

/** The fields of an entry in a problem file, with ids in place of `players`. What is absent stays as it is. */
export interface RuleFields {
  readonly playerIds?: readonly string[] | null;
}

type Of<Input> = Input & { readonly kind: RowKind };

// All of these rules are read, since their limits are on the whole list.
const scope = (): Scope => ({ upsets: NO_ROWS, rivalries: NO_ROWS, apartRules: NO_ROWS });

export const addRules: EditKind<Of<{ readonly rules: readonly RuleFields[] }>, readonly RuleView[]> = {
  scope,
  apply(before, { kind, rules }) {
    const pick = playerPicker(before);
    const added = rules.map(({ playerIds, ...terms }, index): RuleRow => ({
      id: newId(),
      kind,
      playerIds: isAbsent(playerIds) ? [] : pick(playerIds, `rules[${index}].playerIds`),
      terms: tidyTerms(terms),
    }));
    return {
      setup: { ...before, rules: [...before.rules, ...added] },
      paths: new Map(added.map(({ id }, index) => [id, `rules[${index}]`])),
      result: rulesOf({ ...before, rules: added }),
    };
  },
};

export const updateRule: EditKind<Of<{ readonly ruleId: string; readonly change: RuleFields }>, RuleView> = {
  scope,
  apply(before, { kind, ruleId, change: { playerIds, ...terms } }) {
    const old = rowFinder(ofKind(before, kind), 'rule')(ruleId, 'ruleId');
    const rule = {
      ...old,
      playerIds: isAbsent(playerIds) ? old.playerIds : playerPicker(before)(playerIds, 'playerIds'),
      terms: { ...(old.terms as object), ...(tidyTerms(terms) as object) },
    };
    return {
      setup: { ...before, rules: withRow(before.rules, rule) },
      paths: new Map([[ruleId, '']]),
      result: rulesOf({ ...before, rules: [rule] })[0],
    };
  },
};

export const removeRules: EditKind<Of<{ readonly ruleIds: readonly string[] }>> = {
  scope,
  apply(before, { kind, ruleIds }) {
    const others = before.rules.filter((rule) => rule.kind !== kind);
    const kept = withoutRows(ofKind(before, kind), 'rule', ruleIds, 'ruleIds');
    return { setup: { ...before, rules: [...others, ...kept] } };
  },
};

const ofKind = ({ rules }: Setup, kind: RowKind): RuleRow[] => rules.filter((rule) => rule.kind === kind);

/** Checks a rule's ids, of which one edit may bring thousands of short lists. */
function playerPicker({ players }: Setup): (ids: readonly string[], path: string) => readonly string[] {
  const byId = new Map(players.map((player) => [player.id, player]));
  return (ids, path) => {
    if (ids.length === 0) throw InputError.at(path, 'A rule needs a player. Add one, or remove the rule.');
    const known = ids.flatMap((id) => byId.get(id) ?? []);
    pickRows(known, 'player', ids, (index) => `${path}[${index}]`);
    return ids;
  };
}
