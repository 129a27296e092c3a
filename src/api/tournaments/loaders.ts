import type { Tournament } from '../../platform/database';
import { loadSetups, SETUP_LISTS, type SetupList, type SetupWith } from '../../tournaments/setup/load-setup';
import { defineRowLoader, type Load } from '../loader';
import { mustExist } from './must-exist';

export const loadTournament: Load<Tournament> = mustExist(
  'tournament',
  defineRowLoader(({ db }, ids) => db.tournament.findMany({ where: { id: { in: ids } } })),
);

const setupLoader = <List extends SetupList>(...lists: List[]): Load<SetupWith<List>> =>
  mustExist(
    'tournament',
    defineRowLoader(({ db }, ids) => loadSetups(db, ids, lists)),
  );

// Each list comes with the players of the same moment, so a rule never names one who has just been removed.
export const loadPlayers = setupLoader('players');
export const loadUpsets = setupLoader('players', 'upsets');
export const loadRivalries = setupLoader('players', 'rivalries');
export const loadApartRules = setupLoader('players', 'apartRules');
export const loadWholeSetup = setupLoader(...SETUP_LISTS);
