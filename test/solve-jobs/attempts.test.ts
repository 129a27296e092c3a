import { solve } from '../../src/solver/solve';
import { cancelSolve } from '../../src/solve-jobs/cancel-solve';
import { claimJob } from '../../src/solve-jobs/claim-job';
import { finishJob } from '../../src/solve-jobs/finish-job';
import { heartbeat } from '../../src/solve-jobs/heartbeat';
import { LEASE_MS } from '../../src/solve-jobs/job';
import { releaseJob } from '../../src/solve-jobs/release-job';
import { reclaimAbandonedJobs } from '../../src/solve-jobs/sweep';
import { useServices } from '../support/database';
import { newOrganiser, QUICK, storedJob } from '../support/jobs';

const services = useServices({ MARQUEE_SOLVE_ATTEMPTS: '2' });

async function runningJob() {
  const organiser = await newOrganiser(services);
  const { id } = await organiser.ask();
  return { ...organiser, id, first: (await claimJob(services, id))!, outcome: await solve(QUICK) };
}

async function letLeaseRunOut(id: string) {
  const heartbeatAt = new Date(Date.now() - LEASE_MS - 1000);
  await services.db.solveJob.update({ where: { id }, data: { heartbeatAt } });
  await Promise.all([reclaimAbandonedJobs(services), reclaimAbandonedJobs(services)]);
}

it('gives a job to one of the workers that claim it at once', async () => {
  const { id } = await (await newOrganiser(services)).ask();
  const claims = await Promise.all([1, 2, 3, 4].map(() => claimJob(services, id)));
  expect(claims.filter(Boolean)).toMatchObject([{ id, attempt: 1, state: 'RUNNING' }]);
});

it('stores one outcome and one bracket, however often the write is repeated', async () => {
  const { id, first, outcome, tournamentId } = await runningJob();
  const wins = await Promise.all([1, 2, 3].map(() => finishJob(services, first, outcome)));
  expect(wins.sort()).toEqual([false, false, true]);
  expect(await storedJob(services, id)).toMatchObject({
    state: 'DONE',
    status: 'OPTIMAL',
    bracket: { value: 2 },
  });
  expect(await services.db.bracket.count({ where: { tournamentId } })).toBe(1);
});

it('stores no outcome if its bracket cannot be stored', async () => {
  const { id, first, outcome } = await runningJob();
  await expect(finishJob(services, first, { ...outcome, slots: ['nobody', null] })).rejects.toThrow();
  expect(await storedJob(services, id)).toMatchObject({ state: 'RUNNING', status: null, bracket: null });
});

it('leaves a job with a worker whose lease holds', async () => {
  const { id, first } = await runningJob();
  expect(await heartbeat(services.db, first, { phase: 'searching', elapsedMs: 5 })).toBe('held');
  await reclaimAbandonedJobs(services);
  expect(await storedJob(services, id)).toMatchObject({ state: 'RUNNING', progress: { phase: 'searching' } });
});

it('voids every write of a worker that was taken for dead', async () => {
  const { id, first, outcome } = await runningJob();
  await letLeaseRunOut(id);
  const second = (await claimJob(services, id))!;

  expect(await heartbeat(services.db, first)).toBe('lost');
  expect(await finishJob(services, first, outcome)).toBe(false);
  await releaseJob(services, first, 'It crashed.');
  expect(await storedJob(services, id)).toMatchObject({
    state: 'RUNNING',
    attempt: 2,
    crashes: 1,
    bracket: null,
  });
  expect(await finishJob(services, second, outcome)).toBe(true);
});

it('gives up on a job that keeps losing its worker', async () => {
  const { id } = await runningJob();
  await letLeaseRunOut(id);
  await claimJob(services, id);
  await letLeaseRunOut(id);
  expect(await storedJob(services, id)).toMatchObject({
    state: 'FAILED',
    failure: expect.stringContaining('stopped answering'),
    finishedAt: expect.anything(),
  });
});

it('does not count being handed back against a job', async () => {
  const { id, first } = await runningJob();
  await releaseJob(services, first);
  for (let turn = 0; turn < 3; turn++) await releaseJob(services, (await claimJob(services, id))!);
  expect(await storedJob(services, id)).toMatchObject({ state: 'QUEUED', attempt: 4, crashes: 0 });
});

describe('cancelling', () => {
  it('ends a queued job at once, and no worker can then claim it', async () => {
    const { ask, caller } = await newOrganiser(services);
    const { id } = await ask();
    expect(await cancelSolve(services, caller, id)).toMatchObject({ state: 'CANCELLED', status: null });
    expect(await claimJob(services, id)).toBeUndefined();
  });

  it("reaches a running job's worker, whose bracket is kept", async () => {
    const { id, caller, first, outcome } = await runningJob();
    expect((await cancelSolve(services, caller, id)).state).toBe('RUNNING');
    expect(await heartbeat(services.db, first)).toBe('cancelled');
    await finishJob(services, first, outcome);
    expect(await storedJob(services, id)).toMatchObject({ state: 'CANCELLED', bracket: { value: 2 } });
  });

  it('ends a job whose worker has died, without another attempt', async () => {
    const { id, caller } = await runningJob();
    await cancelSolve(services, caller, id);
    await letLeaseRunOut(id);
    expect(await storedJob(services, id)).toMatchObject({ state: 'CANCELLED', attempt: 1 });
  });

  it('leaves a finished job as it is', async () => {
    const { id, caller, first, outcome } = await runningJob();
    await finishJob(services, first, outcome);
    expect(await cancelSolve(services, caller, id)).toMatchObject({ state: 'DONE', cancelRequestedAt: null });
  });
});
