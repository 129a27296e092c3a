import { v7 as newId } from 'uuid';
import type { Caller } from '../../accounts/access';
import { InputError } from '../../model/input-error';
import { isAbsent } from '../../model/reading/input-reader';
import type { Database } from '../../platform/database';
import type { Draft } from '../setup/check-setup';
import type { ApartRuleRow, Setup } from '../setup/setup';
import { apartRulesOf, type ApartRuleView } from '../setup/views';
import { editSetup, type Edit } from './edit-setup';
import { pickRows, rowFinder, withoutRows, withRow } from './rows';

export interface ApartRuleFields {
  readonly playerIds?: readonly string[] | null;
  readonly label?: string | null;
  readonly untilRound?: number | null;
}

export async function addApartRule(
  db: Database,
  caller: Caller,
  input: Edit & ApartRuleFields & { readonly untilRound: number },
): Promise<ApartRuleView> {
  const id = newId();
  const setup = await editSetup(db, caller, input, (before) =>
    putRule(before, { id, ...readWho(before, input), untilRound: input.untilRound }),
  );
  return viewOf(setup, id);
}

export async function updateApartRule(
  db: Database,
  caller: Caller,
  input: Edit & ApartRuleFields & { readonly ruleId: string },
): Promise<ApartRuleView> {
  const setup = await editSetup(db, caller, input, (before) => {
    const old = rowFinder(before.apartRules, 'keep-apart rule')(input.ruleId, 'ruleId');
    const who = isAbsent(input.playerIds) && isAbsent(input.label) ? {} : readWho(before, input);
    return putRule(before, { ...old, ...who, untilRound: input.untilRound ?? old.untilRound });
  });
  return viewOf(setup, input.ruleId);
}

export function removeApartRules(
  db: Database,
  caller: Caller,
  input: Edit & { readonly ruleIds: readonly string[] },
): Promise<Setup> {
  return editSetup(db, caller, input, (before) => ({
    setup: {
      ...before,
      apartRules: withoutRows(before.apartRules, 'keep-apart rule', input.ruleIds, 'ruleIds'),
    },
  }));
}

const viewOf = (setup: Setup, id: string): ApartRuleView =>
  apartRulesOf(setup).find((rule) => rule.id === id)!;

const putRule = (setup: Setup, rule: ApartRuleRow): Draft => ({
  setup: { ...setup, apartRules: withRow(setup.apartRules, rule) },
  paths: new Map([[rule.id, '']]),
});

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
