import fc from 'fast-check';
import type { Caller } from '../../src/accounts/access';
import { InputError } from '../../src/model/input-error';
import { readProblem } from '../../src/model/reading/read-problem';
import { loadDraws } from '../../src/tournaments/brackets/load-draws';
import { saveBracket } from '../../src/tournaments/brackets/save-bracket';
import { createTournament } from '../../src/tournaments/create-tournament';
import { commitEdit, editSetup } from '../../src/tournaments/editing/edit-setup';
import { checkSetup } from '../../src/tournaments/setup/check-setup';
import { differenceOf } from '../../src/tournaments/setup/difference';
import { fromProblemFile } from '../../src/tournaments/setup/from-problem-file';
import { fingerprint } from '../../src/tournaments/setup/fingerprint';
import { loadSetup } from '../../src/tournaments/setup/load-setup';
import { predictionsOf } from '../../src/tournaments/setup/predictions-of';
import { ranksById, type Setup } from '../../src/tournaments/setup/setup';
import { snapshotOf } from '../../src/tournaments/snapshot';
import { Random } from '../../src/solver/random';
import { useServices } from '../support/database';
import { names, randomProblem } from '../support/problems';

const services = useServices();
let caller: Caller;
beforeAll(async () => {
  const { id } = await services.db.user.create({
    data: { name: 'Ada', email: 'a@example.com', emailKey: 'a', passwordHash: '' },
  });
  caller = { userId: id, tokenId: id, tokenKind: 'API' };
});

const create = async (problem: unknown) =>
  (await createTournament(services.db, caller, { name: 'Cup', problem })).id;
const takeSnapshot = async (id: string) => snapshotOf(await loadSetup(services.db, id));
const forSeeds = (numRuns: number, check: (seed: number) => Promise<void>) =>
  fc.assert(fc.asyncProperty(fc.nat(), check), { seed: 11, numRuns, endOnFailure: true });

/** A problem without what has no bearing on it: the order of its rules and of a group's members. */
function meaning(file: unknown) {
  const { predictions, rivalries, groups: apart, ...rest } = readProblem(file);
  const sorted = (items: readonly unknown[]) => items.map((item) => JSON.stringify(item)).sort();
  const groups = apart.map((group) => ({ ...group, members: group.members.toSorted() }));
  return {
    ...rest,
    rules: rest.rules.map(({ name }) => name),
    beats: predictions.conquerors,
    rivalries: sorted(rivalries),
    apart: sorted(groups),
  };
}

function randomEdit(random: Random, { id: tournamentId, players, upsets }: Setup) {
  const { db } = services;
  const [a, b] = random.shuffle(players.map(({ id }) => id));
  const round = 1 + random.below(3);
  const name = `P${random.below(12)}`;
  const add = () =>
    editSetup(db, caller, 'addPlayers', {
      tournamentId,
      players: [{ name, rank: round }, { name: `${name}b` }],
    });
  if (players.length < 2) return add();
  return random.pick<() => Promise<unknown>>([
    add,
    () => editSetup(db, caller, 'updatePlayers', { tournamentId, players: [{ playerId: a, name }] }),
    () =>
      editSetup(db, caller, 'updatePlayers', {
        tournamentId,
        players: [{ playerId: a, labels: [{ name: 'club', value: 'North' }].slice(round - 1) }],
      }),
    () => editSetup(db, caller, 'addApartRule', { tournamentId, label: 'club', untilRound: round }),
    () =>
      editSetup(db, caller, 'removeUpsets', {
        tournamentId,
        upsetIds: upsets.slice(0, 1).map(({ id }) => id),
      }),
    () =>
      editSetup(db, caller, 'updateTournament', { tournamentId, goal: random.pick(['ALL', 'MAX_WEIGHT']) }),
    () => editSetup(db, caller, 'reorderPlayers', { tournamentId, byRating: true }),
    () => editSetup(db, caller, 'removePlayers', { tournamentId, playerIds: [a, b] }),
    () =>
      editSetup(db, caller, 'updatePlayers', {
        tournamentId,
        players: [{ playerId: a, name, rank: round, rating: random.next() }],
      }),
    () => editSetup(db, caller, 'addUpsets', { tournamentId, upsets: [{ winnerId: a, loserId: b }] }),
    () => editSetup(db, caller, 'addRivalry', { tournamentId, playerIds: [a, b], round }),
    () => editSetup(db, caller, 'addApartRule', { tournamentId, playerIds: [a, b], untilRound: round }),
    () => editSetup(db, caller, 'updateTournament', { tournamentId, seeds: 2 ** round, championId: a }),
  ])();
}

it('stores any problem file, and any other over it, without changing what it means', () =>
  forSeeds(25, async (seed) => {
    const [first, second] = [randomProblem(seed), randomProblem(seed + 1)];
    const tournamentId = await create(first);
    const before = await takeSnapshot(tournamentId);
    expect(meaning(before.problem)).toEqual(meaning(first));

    const setup = await loadSetup(services.db, tournamentId);
    await commitEdit(services.db, differenceOf(setup, fromProblemFile(setup, second)));
    const after = await takeSnapshot(tournamentId);
    expect(meaning(after.problem)).toEqual(meaning(second));
    const shared = Math.min(first.players.length, second.players.length);
    expect(after.playerIds.slice(0, shared)).toEqual(before.playerIds.slice(0, shared));
  }));

it('leaves a valid tournament after every edit, and the same one after a refusal', async () => {
  const seen = { done: 0, refused: 0 };
  await forSeeds(8, async (seed) => {
    const random = new Random(seed);
    let before = await loadSetup(services.db, await create(randomProblem(seed)));
    for (let step = 0; step < 30; step++) {
      const refusal = await randomEdit(random, before).then(
        () => undefined,
        (error: unknown) => error,
      );
      const after = await loadSetup(services.db, before.id);
      if (refusal) expect([refusal, after]).toEqual([expect.any(InputError), before]);
      // An edit checks only a part, and keeps the fingerprint only if the whole one's is unchanged.
      const { fingerprint } = checkSetup({ setup: after });
      expect(['', fingerprint]).toContain(after.fingerprint);
      await services.db.tournament.update({ where: { id: after.id }, data: { fingerprint } });
      seen[refusal ? 'refused' : 'done']++;
      before = { ...after, fingerprint };
    }
  });
  expect(Math.min(seen.done, seen.refused)).toBeGreaterThan(10);
});

it('changes the winner of no pair when it reorders and keeps the predictions', () =>
  forSeeds(15, async (seed) => {
    const before = await loadSetup(services.db, await create(randomProblem(seed)));
    const playerIds = new Random(seed).shuffle(before.players.map(({ id }) => id));
    await editSetup(services.db, caller, 'reorderPlayers', {
      tournamentId: before.id,
      playerIds,
      keepPredictions: true,
    });
    const after = await loadSetup(services.db, before.id);
    const table = (setup: Setup) => {
      const [predictions, rankOf] = [predictionsOf(setup), ranksById(setup.players)];
      return playerIds.map((a) => playerIds.map((b) => predictions.beats(rankOf.get(a)!, rankOf.get(b)!)));
    };
    expect(after.players.map(({ id }) => id)).toEqual(playerIds);
    expect(table(after)).toEqual(table(before));
  }));

it('saves the bracket of a solve during which players were renamed and removed', async () => {
  const { db } = services;
  const tournamentId = await create({ players: names(3) });
  const snapshot = await takeSnapshot(tournamentId);
  await editSetup(db, caller, 'removePlayers', { tournamentId, playerIds: [snapshot.playerIds[0]] });
  await editSetup(db, caller, 'updatePlayers', {
    tournamentId,
    players: [{ playerId: snapshot.playerIds[1], name: 'Bo' }],
  });
  const id = await saveBracket(db, {
    tournamentId,
    snapshot: JSON.stringify(snapshot),
    slots: ['P3', 'P2', null, 'P1'],
    value: 0,
    bound: 0,
  });

  const [{ draw }] = await loadDraws(db, [id]);
  expect(draw.slots.map((rank) => draw.problem.players[rank ?? -1]?.name)).toEqual([
    'P3',
    'Bo',
    undefined,
    'P1',
  ]);
});

it('gives a tournament the fingerprint that its saved brackets were stored with', () => {
  const problem = readProblem({
    players: names(4),
    upsets: [['P4', 'P2']],
    rivalries: [{ players: ['P1', 'P3'], round: 2, weight: 0.5 }],
    seeds: 2,
    champion: 'P1',
  });
  const players = names(4).map((name, rank) => ({ id: `id${rank}`, name, rating: rank || null, labels: {} }));
  expect(fingerprint(players, problem)).toBe('oInBFsJI_CIqJhDJ9HG2psxRAm8_RKRcBnkIFbR8uqA');
});
