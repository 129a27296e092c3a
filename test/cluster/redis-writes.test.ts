import { freePort } from '../../src/platform/free-port';
import { eventually } from '../support/eventually';
import { jobIn, newOrganiser } from '../support/jobs';
import { useFolders } from '../support/process';
import { startService } from '../support/service';
import { TestRedis } from './redis';

const newFolder = useFolders();
let redis: TestRedis;
let service: Awaited<ReturnType<typeof startService>>;
beforeAll(async () => {
  redis = new TestRedis(newFolder());
  await redis.start();
  service = await startService({ REDIS_URL: redis.url });
});
afterAll(async () => {
  await service?.close();
  await redis.kill();
});

const health = async () => (await fetch(`${service.url}/healthz`)).json();
const recovers = () =>
  eventually(async () => expect(await health()).toEqual({ database: true, queue: true }));
const clientIds = async () => String(await redis.command('CLIENT', 'LIST')).match(/^id=\d+/gm)!;

it('is unhealthy while Redis is full', async () => {
  await redis.command('CONFIG', 'SET', 'maxmemory', 1);
  expect(await health()).toEqual({ database: true, queue: false });
  await redis.command('CONFIG', 'SET', 'maxmemory', 0);
  await recovers();
});

it('is unhealthy while Redis is a replica, connects again, and then solves what it accepted', async () => {
  const { ask } = await newOrganiser(service.services);
  // The first is the queue's own connection, which the health check uses.
  const [connection] = await clientIds();
  await redis.command('REPLICAOF', '127.0.0.1', await freePort());
  expect(await health()).toEqual({ database: true, queue: false });
  await eventually(async () => expect(await clientIds()).not.toContain(connection));
  const { id } = await ask();
  await redis.command('REPLICAOF', 'NO', 'ONE');
  await recovers();
  await jobIn(service.services, id, 'DONE');
});
