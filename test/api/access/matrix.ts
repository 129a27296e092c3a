import type { Role } from '../../../src/platform/database';
import { PASSWORD } from '../../support/client';
import type { Cup } from './cup';

type Variables = Record<string, unknown>;

interface Entry {
  /** The roles that may. Other members get FORBIDDEN. */
  readonly roles: readonly Role[];
  /** Arguments with which one who may succeeds. */
  readonly args: (cup: Cup) => Variables | Promise<Variables>;
}

const allow =
  (...roles: Role[]) =>
  (args: Entry['args']): Entry => ({ roles, args });
const members = allow('OWNER', 'ORGANISER', 'REPORTER', 'VIEWER');
const reporters = allow('OWNER', 'ORGANISER', 'REPORTER');
const organisers = allow('OWNER', 'ORGANISER');
const owners = allow('OWNER');

const itself = ({ id }: Cup) => ({ id });
const input = (rest: (cup: Cup) => Variables) => (cup: Cup) => ({
  input: { tournamentId: cup.id, ...rest(cup) },
});

/** The fields that touch a tournament. To a stranger it must not exist. */
export const TOURNAMENT_FIELDS: Record<string, Entry> = {
  tournament: members(itself),
  tournamentChanged: members(itself),
  solveJob: members((cup) => cup.job()),
  solveJobChanged: members((cup) => cup.job()),
  bracket: members((cup) => cup.bracket()),
  bracketChanged: members((cup) => cup.bracket()),
  lot: members((cup) => cup.lot()),
  leaveTournament: members(itself),
  exportTournament: members(itself),
  copyTournament: members(({ id }) => ({ input: { sourceId: id } })),

  reportResult: reporters(async (cup) => ({ input: await cup.match() })),
  clearResult: reporters(async (cup) => ({ input: await cup.played() })),

  updateTournament: organisers(input((cup) => ({ championId: cup.playerIds[0] }))),
  addPlayers: organisers(input(() => ({ players: [{ name: 'Ulric', rating: 1500 }] }))),
  updatePlayers: organisers(input((cup) => ({ players: [{ playerId: cup.playerIds[0], name: 'Ulric' }] }))),
  removePlayers: organisers(input((cup) => ({ playerIds: [cup.playerIds[3]] }))),
  reorderPlayers: organisers(input((cup) => ({ playerIds: [...cup.playerIds].reverse() }))),
  addUpsets: organisers(
    input(({ playerIds }) => ({ upsets: [{ winnerId: playerIds[1], loserId: playerIds[0] }] })),
  ),
  removeUpsets: organisers(input((cup) => ({ upsetIds: [cup.upsetId] }))),
  addRivalry: organisers(input((cup) => ({ playerIds: cup.playerIds.slice(2) }))),
  updateRivalry: organisers(input(({ rivalryId }) => ({ rivalryId, weight: 2 }))),
  removeRivalries: organisers(input((cup) => ({ rivalryIds: [cup.rivalryId] }))),
  addApartRule: organisers(input((cup) => ({ playerIds: cup.playerIds.slice(2), untilRound: 2 }))),
  updateApartRule: organisers(input(({ ruleId }) => ({ ruleId, untilRound: 1 }))),
  removeApartRules: organisers(input((cup) => ({ ruleIds: [cup.ruleId] }))),
  addPlaceRules: organisers(input((cup) => ({ rules: [{ playerIds: [cup.playerIds[1]], lines: [3] }] }))),
  updatePlaceRule: organisers(input((cup) => ({ ruleId: cup.placeRuleId, lines: [1, 2] }))),
  removePlaceRules: organisers(input((cup) => ({ ruleIds: [cup.placeRuleId] }))),
  importFile: organisers(
    input(() => ({ fileName: 'results.csv', contentBase64: btoa('winner,loser\nSorrel,Quillon\n') })),
  ),
  solveTournament: organisers(input(() => ({}))),
  cancelSolveJob: organisers((cup) => cup.job()),
  prepareLot: organisers(input(() => ({}))),
  announceLot: organisers(async (cup) => ({ input: { lotId: (await cup.lot()).id, source: 'Dice' } })),
  drawLot: organisers(async (cup) => ({ input: { lotId: (await cup.lot()).id } })),
  saveDraw: organisers(input(() => ({ slots: ['Quillon', 'Sorrel', 'Ravenna', 'Tamsin'] }))),
  updateBracket: organisers(async (cup) => ({
    input: { bracketId: (await cup.bracket()).id, name: 'Plan B' },
  })),
  withdrawEntrant: organisers(async (cup) => ({ input: { entrantId: (await cup.match()).winnerId } })),
  reinstateEntrant: organisers(async (cup) => ({ input: { entrantId: (await cup.match()).winnerId } })),
  placeEntrant: organisers(async (cup) => ({
    input: { bracketId: (await cup.bracket()).id, line: 1, playerId: cup.playerIds[0] },
  })),
  swapLines: organisers(async (cup) => ({ input: { bracketId: (await cup.bracket()).id, lines: [2, 4] } })),
  adoptLines: organisers(async (cup) => ({
    input: { bracketId: (await cup.bracket()).id, fromBracketId: (await cup.otherBracket()).id },
  })),
  relinkEntrants: organisers(async (cup) => ({ input: { bracketId: (await cup.bracket()).id } })),
  updateMatch: organisers(async (cup) => ({
    input: { matchId: (await cup.match()).matchId, venue: 'Court 1' },
  })),
  publishBracket: organisers((cup) => cup.bracket()),
  allowEmbedding: organisers(async (cup) => ({
    input: { bracketId: (await cup.published()).id, sites: ['https://club.example'] },
  })),
  withdrawBracket: organisers((cup) => cup.published()),
  deleteBracket: organisers((cup) => cup.bracket()),

  deleteTournament: owners(itself),
  createInvitation: owners(input(() => ({ role: 'OWNER' }))),
  revokeInvitation: owners((cup) => cup.invitation()),
  changeMemberRole: owners(input((cup) => ({ userId: cup.partnerId, role: 'VIEWER' }))),
  removeMember: owners(input((cup) => ({ userId: cup.partnerId }))),
};

/** The fields for anyone with an account, whatever their roles, with arguments that reach the check of the token. */
export const ACCOUNT_FIELDS: Record<string, Variables> = {
  tournaments: {},
  createTournament: { input: { name: 'Cup' } },
  importTournament: { input: { contentBase64: '' } },
  deletedTournaments: {},
  restoreTournament: { id: 'unknown' },
  purgeTournament: { id: 'unknown' },
  acceptInvitation: { input: { code: 'unknown' } },
  apiTokens: {},
  createApiToken: { input: { name: 'Scoreboard' } },
  revokeApiToken: { id: 'unknown' },
  changePassword: { input: { currentPassword: '', newPassword: '' } },
  updateAccount: { input: { name: 'Ada' } },
  deleteAccount: { input: { currentPassword: '' } },
  logOut: {},
};

/** The fields that need no token. */
export const OPEN_FIELDS: Record<string, Variables> = {
  me: {},
  signUp: { input: { name: 'Known', email: 'known@example.com', password: PASSWORD } },
  logIn: { input: { email: 'known@example.com', password: PASSWORD } },
};
