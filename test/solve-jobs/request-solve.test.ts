import { randomUUID } from 'node:crypto';
import { cancelSolve } from '../../src/solve-jobs/cancel-solve';
import { claimJob } from '../../src/solve-jobs/claim-job';
import { requestSolve } from '../../src/solve-jobs/request-solve';
import { useServices } from '../support/database';
import { ENDLESS, newOrganiser } from '../support/jobs';

const services = useServices({ MARQUEE_MAX_ACTIVE_JOBS: '4' });
const jobsOf = (tournamentId: string) => services.db.solveJob.count({ where: { tournamentId } });

it('stores the tournament as it stands, and queues the job', async () => {
  const { ask, tournamentId } = await newOrganiser(services);
  const before = await services.queue.waiting();
  const { id } = await ask();
  await services.db.rivalry.deleteMany({ where: { tournamentId } });

  expect(await services.db.solveJob.findUnique({ where: { id } })).toMatchObject({
    state: 'QUEUED',
    algorithm: 'AUTO',
    timeLimitSeconds: 30,
    snapshot: { problem: { rivalries: [{ players: ['P1', 'P2'] }, { players: ['P3', 'P6'] }] } },
  });
  expect(await services.queue.waiting()).toBe(before + 1);
});

it.each([
  [{ algorithm: 'SUBSET_DP' }, 'BAD_USER_INPUT', /SUBSET_DP/],
  [{ timeLimitSeconds: 0 }, 'BAD_USER_INPUT', /timeLimitSeconds/],
  [{ timeLimitSeconds: 3601 }, 'LIMIT_EXCEEDED', /3600/],
  [{ stallSeconds: 0 }, 'BAD_USER_INPUT', /stallSeconds/],
  [{ idempotencyKey: '' }, 'BAD_USER_INPUT', /idempotencyKey/],
  [{ idempotencyKey: 'k'.repeat(201) }, 'BAD_USER_INPUT', /idempotencyKey/],
] as const)(
  'refuses a request that cannot be solved before it stores a job (%#)',
  async (request, code, words) => {
    const { ask, tournamentId } = await newOrganiser(services, ENDLESS);
    await expect(ask(request)).rejects.toMatchObject({ code, message: expect.stringMatching(words) });
    expect(await jobsOf(tournamentId)).toBe(0);
  },
);

it('refuses a tournament that has too few players', async () => {
  const { ask, tournamentId } = await newOrganiser(services);
  await services.db.player.deleteMany({ where: { tournamentId, name: { not: 'P1' } } });
  await expect(ask()).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
});

it("treats another's tournament as one that does not exist", async () => {
  const [owner, stranger] = [await newOrganiser(services), await newOrganiser(services)];
  for (const tournamentId of [owner.tournamentId, randomUUID(), 'nonsense']) {
    await expect(requestSolve(services, stranger.caller, { tournamentId })).rejects.toMatchObject({
      code: 'NOT_FOUND',
    });
  }
});

describe('an idempotency key', () => {
  it('gives one job, however many ask at once', async () => {
    const { ask, tournamentId } = await newOrganiser(services);
    const jobs = await Promise.all(Array.from({ length: 8 }, () => ask({ idempotencyKey: 'draw' })));
    expect(new Set(jobs.map(({ id }) => id)).size).toBe(1);
    expect(await jobsOf(tournamentId)).toBe(1);
  });

  it('still returns its job when the user may queue no more', async () => {
    const { ask } = await newOrganiser(services);
    const first = await ask({ idempotencyKey: 'draw' });
    await Promise.all([ask(), ask(), ask()]);
    expect((await ask({ idempotencyKey: 'draw' })).id).toBe(first.id);
  });

  it('is refused for a request that differs', async () => {
    const { ask } = await newOrganiser(services);
    await ask({ idempotencyKey: 'draw', seed: 1 });
    await expect(ask({ idempotencyKey: 'draw', seed: 2 })).rejects.toMatchObject({
      code: 'CONFLICT',
      message: expect.stringContaining('another seed'),
    });
    await expect(ask({ idempotencyKey: 'draw', seed: 1, stallSeconds: 2 })).rejects.toMatchObject({
      message: expect.stringContaining('another stallSeconds'),
    });
  });
});

it('holds the limit on active jobs against requests that arrive together, until one ends', async () => {
  const { ask, caller } = await newOrganiser(services);
  const answers = await Promise.allSettled(Array.from({ length: 9 }, () => ask()));
  const accepted = answers.flatMap((answer) => (answer.status === 'fulfilled' ? [answer.value] : []));
  const codes = answers.flatMap((answer) => (answer.status === 'rejected' ? [answer.reason.code] : []));
  expect([accepted.length, codes]).toEqual([4, Array(5).fill('LIMIT_EXCEEDED')]);

  await cancelSolve(services, caller, accepted[0].id);
  expect((await ask()).state).toBe('QUEUED');
});

it('keeps labels in the snapshot whose names mean something to JavaScript or Prisma', async () => {
  const labels = JSON.parse('{"__proto__": "a", "$type": "DateTime", "value": "b"}');
  const { ask } = await newOrganiser(services, { players: [{ name: 'Ada', labels }, 'Bo'] });
  const snapshot = JSON.parse((await claimJob(services, (await ask()).id)).snapshotJson);
  expect(Object.entries(snapshot.problem.players[0].labels).sort()).toEqual(Object.entries(labels).sort());
});
