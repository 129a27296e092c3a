import { v7 as newId } from 'uuid';
import { InputError } from '../../model/input-error';
import { isAbsent } from '../../model/reading/input-reader';
import type { Draft } from '../setup/check-setup';
import { NO_ROWS, type ApartRuleRow, type Scope, type Setup } from '../setup/setup';
import { apartRulesOf, type ApartRuleView } from '../setup/views';
import type { EditKind } from './edit-kind';
import { givenOr, pickRows, rowFinder, withoutRows, withRow } from './rows';

export interface ApartRuleFields {
  readonly playerIds?: readonly string[] | null;
  readonly label?: string | null;
  readonly untilRound?: number | null;
  readonly untilFinal?: boolean | null;
  readonly best?: number | null;
  readonly required?: boolean | null;
}

type Terms = Pick<ApartRuleRow, 'untilRound' | 'best' | 'required'>;

const USUAL_TERMS: Terms = { untilRound: null, best: null, required: true };

const withRules = (ids: readonly string[]): Scope => ({
  upsets: NO_ROWS,
  rivalries: NO_ROWS,
  apartRules: { ids },
  rules: NO_ROWS,
});

export const addApartRule: EditKind<ApartRuleFields, ApartRuleView> = {
  scope: () => withRules([]),
  apply: (before, input) =>
    putRule(before, { id: newId(), ...readWho(before, input), ...termsAfter(USUAL_TERMS, input) }),
};

export const updateApartRule: EditKind<ApartRuleFields & { readonly ruleId: string }, ApartRuleView> = {
  scope: ({ ruleId }) => withRules([ruleId]),
  apply(before, input) {
    const old = rowFinder(before.apartRules, 'keep-apart rule')(input.ruleId, 'ruleId');
    const who = isAbsent(input.playerIds) && isAbsent(input.label) ? {} : readWho(before, input);
    return putRule(before, { ...old, ...who, ...termsAfter(old, input) });
  },
};

export const removeApartRules: EditKind<{ readonly ruleIds: readonly string[] }> = {
  scope: ({ ruleIds }) => withRules(ruleIds),
  apply: (before, { ruleIds }) => ({
    setup: { ...before, apartRules: withoutRows(before.apartRules, 'keep-apart rule', ruleIds, 'ruleIds') },
  }),
};

const putRule = (setup: Setup, rule: ApartRuleRow): Draft & { result: ApartRuleView } => ({
  setup: { ...setup, apartRules: withRow(setup.apartRules, rule) },
  paths: new Map([[rule.id, '']]),
  result: apartRulesOf({ ...setup, apartRules: [rule] })[0],
});

function termsAfter(old: Terms, { untilRound, untilFinal, best, required }: ApartRuleFields): Terms {
  if (untilFinal && !isAbsent(untilRound)) {
    throw InputError.at('untilRound', 'Give either "untilRound" or "untilFinal: true", but not both.');
  }
  return {
    untilRound: untilFinal ? null : (untilRound ?? old.untilRound),
    best: givenOr(best, old.best),
    required: required ?? old.required,
  };
}

function readWho(
  { players }: Setup,
  { playerIds, label }: ApartRuleFields,
): Pick<ApartRuleRow, 'label' | 'playerIds'> {
  if (isAbsent(playerIds) === isAbsent(label)) {
    throw InputError.at('playerIds', 'Give either "playerIds" or "label", to say who is kept apart.');
  }
  if (isAbsent(playerIds)) return { label: label!, playerIds: [] };
  if (playerIds.length < 2) throw InputError.at('playerIds', 'A group needs two players or more. Add some.');
  const members = pickRows(players, 'player', playerIds, (index) => `playerIds[${index}]`);
  return { label: null, playerIds: members.map(({ id }) => id).sort() };
}
