import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../../src/platform/package-path';
import { newUser, type User } from '../../support/client';
import { eventually } from '../../support/eventually';
import { ENDLESS } from '../../support/jobs';
import { names, versus } from '../../support/problems';
import { useService } from '../../support/service';

// This process serves the API and solves nothing: every job here is run by another.
const service = useService({ MARQUEE_WORKERS: '0' });
let ada: User;
beforeAll(async () => {
  ada = await newUser(service);
});

const newTournament = (problem: object) =>
  ada.mutate('createTournament', { name: 'Cup', problem }, 'id rivalries { id }');
const CANCEL = 'mutation ($id: ID!) { cancelSolveJob(id: $id) { state } }';

test("a tournament's jobs are listed newest first, and filtered by state", async () => {
  const { id } = await newTournament({ players: names(4) });
  const solve = (idempotencyKey: string) =>
    ada.mutate('solveTournament', { tournamentId: id, idempotencyKey });
  const [first, second] = [await solve('first'), await solve('second')];
  expect(await solve('first')).toEqual(first);
  await ada.call(CANCEL, first);

  const list = async (filter: string) =>
    (await ada.call(`{ tournament(id: "${id}") { solveJobs${filter} { nodes { id } } } }`)).solveJobs.nodes;
  expect(await list('')).toEqual([second, first]);
  expect(await list('(states: [CANCELLED, FAILED])')).toEqual([first]);
  expect(await list('(statuses: [OPTIMAL])')).toEqual([]);
});

describe('with a worker in another process', () => {
  let worker: ReturnType<typeof spawn>;
  beforeAll(() => {
    const env = { DATABASE_URL: service.services.config.databaseUrl, MARQUEE_LOG_LEVEL: 'silent' };
    worker = spawn(process.execPath, [packagePath('dist/cli/marquee.js'), 'worker', '--workers', '1'], {
      env,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  });
  afterAll(async () => {
    if (worker.kill()) await once(worker, 'exit');
  });

  test('a job with stallSeconds ends once its search has stopped improving', async () => {
    const { id: tournamentId } = await newTournament(ENDLESS);
    const job = await ada.mutate('solveTournament', {
      tournamentId,
      timeLimitSeconds: 3600,
      stallSeconds: 0.1,
    });
    await eventually(async () =>
      expect(
        await ada.call('query ($id: ID!) { solveJob(id: $id) { state status stallSeconds } }', job),
      ).toEqual({
        state: 'DONE',
        status: 'FEASIBLE',
        stallSeconds: 0.1,
      }),
    );
  });

  test('a graphql-ws client sees progress, and the best bracket after cancelling', async () => {
    const players = names(64).map((name, rank) => ({ name, rating: 2200 - 7 * rank }));
    const rivalries = Array.from({ length: 60 }, (_, index) => versus(1 + index, 1 + ((index + 3) % 64)));
    const { id: tournamentId } = await newTournament({ players, rivalries, goal: 'MAX_EXPECTED_WEIGHT' });
    const job = await ada.mutate('solveTournament', { tournamentId, timeLimitSeconds: 60 });
    const events = ada.subscribe(
      'subscription ($id: ID!) { solveJobChanged(id: $id) { state status progress { phase elapsedMs value slots bound } bracket { value } } }',
      job,
    );

    let running = await events.next();
    while (!running.progress?.value) running = await events.next();
    expect(running).toMatchObject({ state: 'RUNNING', status: null, bracket: null });
    expect(running.progress.slots.toSorted()).toEqual(names(64).toSorted());
    expect(running.progress.bound).toBeGreaterThanOrEqual(running.progress.value);

    await ada.call(CANCEL, job);
    let last = running;
    for (let event = running; event; event = await events.next()) last = event;
    expect(last).toMatchObject({ state: 'CANCELLED', status: 'FEASIBLE', progress: null });
    expect(last.bracket.value).toBeGreaterThan(running.progress.value - 1e-9);
  });

  test('a conflict names the kinds of rule that take part, and no other', async () => {
    const { id: tournamentId } = await newTournament({
      players: names(8),
      rivalries: [versus(1, 2, { round: 1 })],
      seeds: 2,
      apart: [{ players: ['P7', 'P8'], untilRound: 2 }],
    });
    const job = await ada.mutate('solveTournament', { tournamentId });
    const query = 'query ($id: ID!) { solveJob(id: $id) { conflict { rules } } }';
    await eventually(async () =>
      expect(await ada.call(query, job)).toEqual({ conflict: { rules: ['SEEDS'] } }),
    );
  });

  test('a conflict names its rivalries as they stood, though they have since been removed', async () => {
    const tournament = await newTournament({
      players: names(8),
      rivalries: [versus(4, 5), versus(1, 3, { round: 2 }), versus(2, 3)],
    });
    const job = await ada.mutate('solveTournament', {
      tournamentId: tournament.id,
      algorithm: 'EXIT_ROUNDS',
    });
    const [, second, third] = tournament.rivalries;
    await ada.mutate('removeRivalries', { tournamentId: tournament.id, rivalryIds: [second.id] });

    const query = `query ($id: ID!) { solveJob(id: $id) {
      state status settledBy requestedBy { name } bracket { id }
      conflict { reason minimal rivalries { id playerNames earliestRound latestRound } }
    } }`;
    await eventually(async () => expect(await ada.call(query, job)).toMatchObject({ state: 'DONE' }));
    expect(await ada.call(query, job)).toMatchObject({
      status: 'INFEASIBLE',
      settledBy: 'EXIT_ROUNDS',
      requestedBy: { name: 'Ada' },
      bracket: null,
      conflict: {
        reason: expect.stringContaining('P3'),
        minimal: true,
        rivalries: [
          { id: second.id, playerNames: ['P1', 'P3'], earliestRound: 2, latestRound: 2 },
          { id: third.id, playerNames: ['P2', 'P3'], earliestRound: null, latestRound: null },
        ],
      },
    });
  });
});
