import path from 'node:path';
import { startSweeper } from '../../jobs/start-sweeper';
import { startWorker } from '../../jobs/start-worker';
import { cancelSolve } from '../../src/solve-jobs/cancel-solve';
import { requestSolve } from '../../src/solve-jobs/request-solve';
import { createTournament } from '../../src/tournaments/create-tournament';
import { cutConnections, useServices } from '../support/database';
import { ENDLESS, jobIn, jobWithProgress, newOrganiser, QUICK, storedJob } from '../support/jobs';
import { versus } from '../support/problems';
import SEEDS from './threads/seeds.json';

const services = useServices({ MARQUEE_SOLVE_MEMORY_MB: '64', MARQUEE_SOLVE_ATTEMPTS: '2' });
const AN_HOUR = { timeLimitSeconds: 3600 };

let running: { close(): Promise<void> }[] = [];
const start = async () => {
  running = [
    await startWorker(services, { script: path.join(__dirname, 'threads/misbehaving.js') }),
    startSweeper(services),
  ];
};
const stop = () => Promise.all(running.splice(0).map((part) => part.close()));

describe('a worker', () => {
  beforeAll(start);
  afterAll(stop);

  it('stores a bracket with the outcome', async () => {
    const { id } = await (await newOrganiser(services)).ask();
    const job = await jobIn(services, id, 'DONE');
    expect(job).toMatchObject({
      status: 'OPTIMAL',
      attempt: 1,
      progress: null,
      bracket: { value: 2, bound: 2 },
    });
    expect(job.bracket?.entrants).toHaveLength(6);
  });

  it('stores the conflict of an impossible list, and no bracket', async () => {
    const { ask } = await newOrganiser(services, { ...QUICK, rivalries: [versus(1, 3), versus(2, 3)] });
    expect(await jobIn(services, (await ask()).id, 'DONE')).toMatchObject({
      status: 'INFEASIBLE',
      conflict: { rivalries: [0, 1], minimal: true, rules: [], reason: expect.stringContaining('P3') },
      bracket: null,
    });
  });

  it('shows its progress, and on cancellation keeps a bracket at least as good', async () => {
    const { ask, caller } = await newOrganiser(services, ENDLESS);
    const { id, progress } = await jobWithProgress(services, (await ask(AN_HOUR)).id);
    await cancelSolve(services, caller, id);
    const job = await jobIn(services, id, 'CANCELLED');
    expect(job.status).toBe('FEASIBLE');
    expect(job.bracket?.value).toBeGreaterThanOrEqual((progress as { value: number }).value - 1e-9);
  });

  it("solves another user's short job beside a long one, which goes on in its first attempt", async () => {
    const busy = await newOrganiser(services, ENDLESS);
    const long = [await busy.ask(AN_HOUR), await busy.ask(AN_HOUR), await busy.ask(AN_HOUR)];
    await jobWithProgress(services, long[0].id);
    await jobIn(services, (await (await newOrganiser(services)).ask()).id, 'DONE');
    expect(await Promise.all(long.map(({ id }) => storedJob(services, id)))).toMatchObject([
      { state: 'RUNNING', attempt: 1 },
      { state: 'QUEUED' },
      { state: 'QUEUED' },
    ]);
    for (const { id } of long.toReversed()) await cancelSolve(services, busy.caller, id);
    expect(await jobIn(services, long[0].id, 'CANCELLED')).toMatchObject({ status: 'FEASIBLE' });
  });

  it('gives solves that share a core the whole of their time limits', async () => {
    const users = [await newOrganiser(services, ENDLESS), await newOrganiser(services, ENDLESS)];
    const asked = await Promise.all(users.map(({ ask }) => ask({ timeLimitSeconds: 2 })));
    const jobs = await Promise.all(asked.map(({ id }) => jobIn(services, id, 'DONE')));
    for (const job of jobs) {
      expect(job).toMatchObject({ attempt: 1, status: 'FEASIBLE' });
      expect(job.solveMs).toBeGreaterThanOrEqual(2000);
    }
  });

  it('drops the solve of a tournament that is deleted, and takes the next job', async () => {
    const { ask, caller, tournamentId } = await newOrganiser(services, ENDLESS);
    await jobIn(services, (await ask(AN_HOUR)).id, 'RUNNING');
    // Another user's job would be solved beside the long one.
    const next = await createTournament(services.db, caller, { name: 'Plate', problem: QUICK });
    await services.db.tournament.delete({ where: { id: tournamentId } });
    await jobIn(services, (await ask({ tournamentId: next.id })).id, 'DONE');
  });

  it.each([
    ['throws', /^The solver crashed\./],
    ['typedArrays', /^The solve needed more than 64 MB/],
  ] as const)('fails a job after two attempts (%s), says why, and goes on', async (way, reason) => {
    const { ask } = await newOrganiser(services);
    const job = await jobIn(services, (await ask({ seed: SEEDS[way] })).id, 'FAILED');
    expect(job).toMatchObject({ attempt: 2, bracket: null, failure: expect.stringMatching(reason) });
    expect(job.failure).not.toContain('secret');
    await jobIn(services, (await ask()).id, 'DONE');
  });

  it('solves a job that was stored and never enqueued', async () => {
    const { caller, tournamentId } = await newOrganiser(services);
    const away = Object.create(services.queue, { add: { value: () => Promise.reject(new Error('away')) } });
    const { id } = await requestSolve({ ...services, queue: away }, caller, { tournamentId });
    await jobIn(services, id, 'DONE');
  });

  it('keeps its solve, and still hears a cancellation, when its connections are cut', async () => {
    const { ask, caller } = await newOrganiser(services, ENDLESS);
    const { id } = await jobWithProgress(services, (await ask(AN_HOUR)).id);
    await cutConnections(services.config.databaseUrl!);
    await jobWithProgress(services, id);
    await cancelSolve(services, caller, id);
    expect(await jobIn(services, id, 'CANCELLED')).toMatchObject({ attempt: 1, status: 'FEASIBLE' });
  });
});

describe('workers that come and go', () => {
  afterEach(stop);

  it('hand a running solve back, for the next to take up', async () => {
    const { ask, caller } = await newOrganiser(services, ENDLESS);
    await start();
    const { id } = await jobIn(services, (await ask(AN_HOUR)).id, 'RUNNING');
    await stop();
    expect(await storedJob(services, id)).toMatchObject({ state: 'QUEUED', crashes: 0, bracket: null });
    await start();
    expect((await jobIn(services, id, 'RUNNING')).attempt).toBe(2);
    await cancelSolve(services, caller, id);
    await jobIn(services, id, 'CANCELLED');
  });

  it("take a second user's job after one of the first user's, not after them all", async () => {
    const [busy, other] = [await newOrganiser(services), await newOrganiser(services)];
    const ids = [];
    for (let count = 0; count < 5; count++) ids.push((await busy.ask()).id);
    const { id } = await other.ask();
    await start();
    await jobIn(services, ids[4], 'DONE');
    const inOrder = await services.db.solveJob.findMany({
      where: { id: { in: [...ids, id] } },
      orderBy: { startedAt: 'asc' },
    });
    expect(inOrder.map((job) => job.id)).toEqual([ids[0], id, ...ids.slice(1)]);
  });
});
