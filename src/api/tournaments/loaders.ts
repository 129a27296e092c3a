import type { Tournament } from '../../platform/database';
import { memoize } from '../../platform/memoize';
import { findFingerprint } from '../../tournaments/find-fingerprint';
import { countUpsets } from '../../tournaments/setup/find-upsets';
import { only, readSetups } from '../../tournaments/setup/load-setup';
import type { RowKind } from '../../tournaments/setup/rule-rows';
import type { Scope, Setup, SetupList, SetupWith } from '../../tournaments/setup/setup';
import { rulesOf, type RuleView } from '../../tournaments/setup/views';
import type { Context } from '../context';
import { defineLoader, defineRowLoader, type Load } from '../loader';
import { mustExist } from './must-exist';

export const loadTournament: Load<Tournament> = mustExist(
  'tournament',
  defineRowLoader(({ db }, ids) => db.tournament.findMany({ where: { id: { in: ids } } })),
);

const jsonLoader = (scope?: Scope): Load<{ json: string }> =>
  mustExist(
    'tournament',
    defineRowLoader(async ({ db, meter }, ids) => {
      const setups = [];
      for await (const setup of readSetups(db, ids, scope)) {
        meter.countRead(setup.json.length);
        setups.push(setup);
      }
      return setups;
    }),
  );

const parse = memoize(({ json }: { json: string }) => JSON.parse(json) as Setup);

function setupLoader<List extends SetupList>(...lists: List[]): Load<SetupWith<List>> {
  const load = jsonLoader(only(...lists));
  return async (context, id) => {
    const setup = await load(context, id);
    await context.meter.paceBytes(setup.json.length);
    return parse(setup);
  };
}

// Each list comes with the players of the same moment, so a rule never names one who has just been removed.
export const loadPlayers = setupLoader('players');
export const loadRivalries = setupLoader('players', 'rivalries');
export const loadApartRules = setupLoader('players', 'apartRules');
const loadRules = setupLoader('players', 'rules');

export async function loadRulesOfKind(context: Context, id: string, kind: RowKind): Promise<RuleView[]> {
  return rulesOf(await loadRules(context, id)).filter((rule) => rule.kind === kind);
}

// With the upsets, a setup is only for a task to parse.
export const loadPredictionsJson = jsonLoader(only('upsets'));
export const loadSetupJson = jsonLoader();

export const loadUpsetCount = defineLoader(({ db }, ids) => countUpsets(db, ids));

export const loadFingerprint: Load<string> = (context, id) =>
  context.remember(`fingerprint ${id}`, async () => {
    const { fingerprint } = await loadTournament(context, id);
    if (fingerprint) return fingerprint;
    return findFingerprint(context.db, context.account, id, (await loadSetupJson(context, id)).json);
  });
