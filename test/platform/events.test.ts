import { announce } from '../../src/platform/events';
import { cutConnections, useServices } from '../support/database';

const services = useServices();

/** Once this resolves, every event that was sent before it has been delivered. */
async function settle() {
  const marker = services.events.watch('marker');
  await marker.next();
  await announce(services.db, 'marker');
  await marker.next();
  marker.close();
}

/** A watch that counts its wake-ups, past the opening one. */
async function counted(topics: string | string[]) {
  // The first wake-up may be that of the connection coming up.
  await settle();
  await settle();
  const changes = services.events.watch(topics);
  await changes.next();
  const watch = { wakeUps: 0 };
  void (async () => {
    while (!(await changes.next()).done) watch.wakeUps++;
  })();
  return watch;
}

it('wakes those who watch a topic, and no others', async () => {
  const [one, either, other] = [await counted('a'), await counted(['b', 'a']), await counted('c')];
  await announce(services.db, 'a');
  await settle();
  expect([one.wakeUps, either.wakeUps, other.wakeUps]).toEqual([1, 1, 0]);
});

it('wakes them when a transaction commits, and never for one that is rolled back', async () => {
  const watch = await counted('d');
  const failing = services.db.$transaction(async (tx) => {
    await announce(tx, 'd');
    throw new Error('rolled back');
  });
  await expect(failing).rejects.toThrow('rolled back');
  await services.db.$transaction(async (tx) => {
    await announce(tx, 'd');
    await settle();
    expect(watch.wakeUps).toBe(0);
  });
  await settle();
  expect(watch.wakeUps).toBe(1);
});

it('ends a watch that is waiting when its signal aborts', async () => {
  await settle();
  const stop = new AbortController();
  const changes = services.events.watch('e', stop.signal);
  await changes.next();
  const waiting = changes.next();
  stop.abort();
  expect((await waiting).done).toBe(true);
});

it('wakes everyone after its connection was cut, and hears events again', async () => {
  await settle();
  const changes = services.events.watch('f');
  await changes.next();
  await cutConnections(services.config.databaseUrl!);
  expect((await changes.next()).done).toBe(false);
  await announce(services.db, 'f');
  expect((await changes.next()).done).toBe(false);
});
