import { createLog } from '../../src/platform/log';
import { startMonitor, type Monitor } from '../../src/platform/monitor';
import { solve } from '../../src/solver/solve';
import { claimJob } from '../../src/solve-jobs/claim-job';
import { finishJob } from '../../src/solve-jobs/finish-job';
import { duringOutage, useServices } from '../support/database';
import { eventually } from '../support/eventually';
import { newOrganiser, QUICK } from '../support/jobs';

const services = useServices();
let monitor: Monitor;
beforeAll(async () => {
  monitor = await startMonitor(services, 0);
});
afterAll(() => monitor.close());

const get = (path: string) => fetch(`http://127.0.0.1:${monitor.port}${path}`);

it("serves the queue's depth, waits, solve times and outcomes", async () => {
  const { ask } = await newOrganiser(services);
  const [{ id }] = [await ask(), await ask(), await ask()];
  await finishJob(services, (await claimJob(services, id))!, await solve(QUICK, { algorithm: 'SUBSET_DP' }));
  expect((await (await get('/metrics')).text()).split('\n')).toEqual(
    expect.arrayContaining([
      'marquee_jobs_active{state="QUEUED"} 2',
      'marquee_job_wait_seconds_count 1',
      'marquee_solve_seconds_count{algorithm="SUBSET_DP"} 1',
      'marquee_jobs_ended_total{state="DONE",status="OPTIMAL"} 1',
    ]),
  );
});

it('is unhealthy while the database is away, serves metrics all the same, and recovers', async () => {
  await duringOutage(services.config.databaseUrl!, async () => {
    const health = await get('/healthz');
    expect([health.status, await health.json()]).toEqual([503, { database: false, queue: false }]);
    expect((await get('/metrics')).status).toBe(200);
  });
  await eventually(async () => expect((await get('/healthz')).status).toBe(200));
});

it('says which setting to change when its port is taken', async () => {
  await expect(startMonitor(services, monitor.port)).rejects.toThrow(/is in use.*MARQUEE_METRICS_PORT/);
});

it('logs an error without the secrets that hang on it', () => {
  let line = '';
  const err = Object.assign(new Error('Connection lost'), { code: '57P01', client: { password: 'hunter2' } });
  createLog('info', { write: (text) => (line = text) }).warn({ err, token: 'hunter2' }, 'Trouble');
  expect(JSON.parse(line)).toMatchObject({
    level: 'warn',
    err: { message: 'Connection lost', code: '57P01' },
  });
  expect(line).not.toContain('hunter2');
});
