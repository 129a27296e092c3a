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

/** A watch that counts its rings, past the opening one. */
async function counted(topics: string | string[]) {
  // The first ring may be that of the connection coming up.
  await settle();
  await settle();
  const bell = services.events.watch(topics);
  await bell.next();
  const watch = { rings: 0 };
  void (async () => {
    while (!(await bell.next()).done) watch.rings++;
  })();
  return watch;
}

it('rings those who watch a topic, and no others', async () => {
  const [one, either, other] = [await counted('a'), await counted(['b', 'a']), await counted('c')];
  await announce(services.db, 'a');
  await settle();
  expect([one.rings, either.rings, other.rings]).toEqual([1, 1, 0]);
});

it('rings when a transaction commits, and never for one that is rolled back', async () => {
  const watch = await counted('d');
  const failing = services.db.$transaction(async (tx) => {
    await announce(tx, 'd');
    throw new Error('rolled back');
  });
  await expect(failing).rejects.toThrow('rolled back');
  await services.db.$transaction(async (tx) => {
    await announce(tx, 'd');
    await settle();
    expect(watch.rings).toBe(0);
  });
  await settle();
  expect(watch.rings).toBe(1);
});

it('ends a watch that is waiting when its signal aborts', async () => {
  await settle();
  const stop = new AbortController();
  const bell = services.events.watch('e', stop.signal);
  await bell.next();
  const waiting = bell.next();
  stop.abort();
  expect((await waiting).done).toBe(true);
});

it('rings everyone after its connection was cut, and hears events again', async () => {
  await settle();
  const bell = services.events.watch('f');
  await bell.next();
  await cutConnections(services.config.databaseUrl!);
  expect((await bell.next()).done).toBe(false);
  await announce(services.db, 'f');
  expect((await bell.next()).done).toBe(false);
});
