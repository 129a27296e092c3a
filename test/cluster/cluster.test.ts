import { setTimeout as sleep } from 'node:timers/promises';
import { cutConnections, duringOutage } from '../support/database';
import { eventually } from '../support/eventually';
import { ENDLESS, jobIn, jobWithProgress, newOrganiser, QUICK, storedJob } from '../support/jobs';
import { names } from '../support/problems';
import { useFolders } from '../support/process';
import { Cluster } from './cluster';
import { TestRedis } from './redis';

const AN_HOUR = { timeLimitSeconds: 3600 };
/** Half a million upsets: a sound problem, but not in 80 MB. */
const HUNGRY = {
  players: names(1024),
  upsets: names(1024).flatMap((winner, rank, all) => all.slice(0, rank).map((loser) => [winner, loser])),
};
const CANCEL = 'mutation ($id: ID!) { cancelSolveJob(id: $id) { state } }';
const DELETE = 'mutation ($id: ID!) { deleteTournament(id: $id) }';
const FOLLOW =
  'subscription ($id: ID!) { solveJobChanged(id: $id) { state progress { value } bracket { id } } }';

const newFolder = useFolders();

describe.each(['PostgreSQL', 'Redis'])('with the queue in %s', (backend) => {
  const redis = backend === 'Redis' ? new TestRedis(newFolder()) : undefined;
  const cluster = new Cluster(redis);
  const jobs = () => cluster.services.db.solveJob;
  const health = () =>
    Promise.all(cluster.apis.map(async ({ url }) => (await fetch(`${url}/healthz`)).status));
  const bothWorkersBusy = () =>
    eventually(async () =>
      expect(await jobs().count({ where: { state: 'RUNNING' } })).toBeGreaterThanOrEqual(2),
    );

  beforeAll(() => cluster.start());
  afterAll(() => cluster.stop());
  afterEach(async () => {
    await cluster.services.db.tournament.deleteMany();
    expect([...cluster.apis, ...cluster.workers].filter((each) => !each.isRunning)).toEqual([]);
  });

  it('ends each of 200 jobs with one bracket, while processes are killed and the stores go away', async () => {
    const users = await Promise.all([0, 1, 2, 3].map(() => cluster.newOrganiser(QUICK, ENDLESS)));
    const accepted: string[] = [];
    /** Asks as a careful client would: until it has an answer, with one key, at either API. */
    const submit = async (number: number) => {
      const { ask, tournamentIds } = users[number % 4];
      const input = { tournamentId: tournamentIds[number % 3 ? 0 : 1], timeLimitSeconds: 0.1 };
      let tries = number;
      accepted.push(await eventually(() => ask({ ...input, idempotencyKey: `${number}` }, tries++)));
    };

    const killWorkers = async () => {
      await Promise.all(
        [users[0], users[1]].map((user) =>
          user.ask({ tournamentId: user.tournamentIds[1], timeLimitSeconds: 1 }),
        ),
      );
      await bothWorkersBusy();
      await Promise.all(cluster.workers.map((worker) => worker.stop('SIGKILL')));
      cluster.workers = await Promise.all([cluster.startWorker(), cluster.startWorker()]);
    };
    const killApi = async () => {
      await cluster.apis[0].stop('SIGKILL');
      cluster.apis[0] = await cluster.startApi();
    };
    const loseDatabase = () =>
      duringOutage(cluster.databaseUrl, async () => {
        expect(await health()).toEqual([503, 503]);
        await sleep(1500);
      });
    const restartRedis = async () => {
      await redis!.kill();
      expect(await health()).toEqual([503, 503]);
      await sleep(1000);
      await redis!.start();
    };
    const cutRepeatedly = async () => {
      for (let cuts = 0; cuts < 3; cuts++) await cutConnections(cluster.databaseUrl).then(() => sleep(200));
    };
    const emptyQueue = () =>
      redis
        ? redis.command('FLUSHALL')
        : eventually(() => cluster.services.pool.query('DELETE FROM bullmq.job'));
    const faults = [killWorkers, killApi, loseDatabase, redis ? restartRedis : cutRepeatedly, emptyQueue];

    // Each fault strikes when half of its 40 jobs have been accepted, and the rest are being asked for.
    for (const [wave, fault] of faults.entries()) {
      const submitHalf = (half: number) =>
        Promise.all(Array.from({ length: 20 }, (_, index) => submit(40 * wave + 20 * half + index)));
      await submitHalf(0);
      await Promise.all([submitHalf(1), fault()]);
    }

    const unfinished = { state: { in: ['QUEUED' as const, 'RUNNING' as const] } };
    await eventually(async () => expect(await jobs().count({ where: unfinished })).toBe(0), 300);
    const all = await jobs().findMany({
      omit: { snapshot: true },
      include: { bracket: { select: { id: true } } },
    });
    const keyed = all.filter(({ idempotencyKey }) => idempotencyKey !== null);
    expect(keyed.map(({ id }) => id).sort()).toEqual(accepted.sort());
    expect(accepted).toHaveLength(200);
    // On a busy machine a tenth of a second may pass before the first bracket is found.
    const solved = all.filter(({ status }) => status !== 'UNKNOWN');
    expect(all.filter(({ state }) => state !== 'DONE')).toEqual([]);
    expect(solved.filter(({ bracket }) => !bracket)).toEqual([]);
    expect(await cluster.services.db.bracket.count()).toBe(solved.length);
    // Or the workers were idle when they were killed, and this has shown less than it claims.
    expect(all.filter(({ crashes }) => crashes > 0)).not.toEqual([]);
    expect(await health()).toEqual([200, 200]);
  });

  it('solves a job whose process died between storing and enqueuing it', async () => {
    const queue = Object.create(cluster.services.queue, { add: { value: async () => {} } });
    const { id } = await (await newOrganiser({ ...cluster.services, queue })).ask();
    expect((await jobIn(cluster.services, id, 'DONE')).bracket).not.toBeNull();
  });

  it('gives both APIs the same job for one idempotency key', async () => {
    const { ask } = await cluster.newOrganiser(QUICK);
    const ids = await Promise.all([0, 1, 2, 3, 4, 5].map((api) => ask({ idempotencyKey: 'draw' }, api)));
    expect([new Set(ids).size, await jobs().count()]).toEqual([1, 1]);
  });

  it('cancels queued and running jobs from the other API, and tells a subscriber', async () => {
    const { ask, via } = await cluster.newOrganiser(ENDLESS);
    const [running] = [await ask(AN_HOUR), await ask(AN_HOUR)];
    await bothWorkersBusy();
    const queued = await ask(AN_HOUR);
    expect(await via(1).call(CANCEL, { id: queued })).toEqual({ state: 'CANCELLED' });

    const subscription = via(0).subscribe(FOLLOW, { id: running });
    let seen = await subscription.next();
    while (typeof seen.progress?.value !== 'number') seen = await subscription.next();
    await via(1).call(CANCEL, { id: running });
    while (seen.state === 'RUNNING') seen = await subscription.next();
    expect(seen).toMatchObject({ state: 'CANCELLED', bracket: { id: expect.any(String) } });
  });

  it('frees the workers when their tournament is deleted in mid-solve', async () => {
    // Another user's job would be solved beside the long ones. This user's own has to wait for them.
    const { ask, via, tournamentIds } = await cluster.newOrganiser(ENDLESS, QUICK);
    for (const id of [await ask(AN_HOUR), await ask(AN_HOUR)]) await jobWithProgress(cluster.services, id);
    const waiting = await ask({ tournamentId: tournamentIds[1] });
    await via(1).call(DELETE, { id: tournamentIds[0] });
    await jobIn(cluster.services, waiting, 'DONE');
  });

  it("does not keep a short job behind another user's hundred long ones", async () => {
    const [busy, other] = [await cluster.newOrganiser(ENDLESS), await cluster.newOrganiser(QUICK)];
    await Promise.all(Array.from({ length: 100 }, (_, api) => busy.ask(AN_HOUR, api)));
    const { createdAt, startedAt } = await jobIn(cluster.services, await other.ask(), 'DONE');
    // One job may go first by right, and each worker may have been in the middle of taking another.
    expect(
      await jobs().count({ where: { startedAt: { gt: createdAt, lt: startedAt! } } }),
    ).toBeLessThanOrEqual(3);
    expect(await jobs().count({ where: { state: 'QUEUED' } })).toBeGreaterThan(50);
  });

  it('hands solves back on SIGTERM, and fails those that crash or outgrow the next worker', async () => {
    const { ask, via, tournamentIds } = await cluster.newOrganiser(ENDLESS, QUICK);
    const long = await ask(AN_HOUR);
    await jobIn(cluster.services, long, 'RUNNING');
    expect(await Promise.all(cluster.workers.map((worker) => worker.stop('SIGTERM')))).toEqual([0, 0]);
    expect(await storedJob(cluster.services, long)).toMatchObject({ state: 'QUEUED', crashes: 0 });
    await via(0).call(CANCEL, { id: long });

    const askQuick = () => ask({ tournamentId: tournamentIds[1] });
    const askWith = async (snapshot: unknown) => {
      const id = await askQuick();
      const update = 'UPDATE "SolveJob" SET snapshot = $2 WHERE id = $1';
      await cluster.services.pool.query(update, [id, JSON.stringify(snapshot)]);
      return id;
    };
    const failures = [
      [await askWith('damaged'), 3, /crashed/],
      [await askWith({ problem: HUNGRY }), 3, /more than 80 MB/],
      [await askWith({ problem: { players: ['Ada', 'Ada'] } }), 1, /is the same name/],
    ] as const;
    const sound = await askQuick();
    cluster.workers = [await cluster.startWorker({ MARQUEE_SOLVE_MEMORY_MB: '80' })];
    for (const [id, attempt, reason] of failures) {
      const job = await jobIn(cluster.services, id, 'FAILED');
      expect(job).toMatchObject({ attempt, failure: expect.stringMatching(reason) });
    }
    await jobIn(cluster.services, sound, 'DONE');
  });
});
