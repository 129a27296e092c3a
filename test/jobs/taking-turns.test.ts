import { EventEmitter, once } from 'node:events';
import { answerTasks } from '../../jobs/answer-tasks';
import { SolverThread } from '../../jobs/solver-thread';
import { SolverThreads } from '../../jobs/solver-threads';
import { ORDERS } from '../../jobs/thread-messages';

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

it('runs one thread to a core: the newest first, and then each in turn', async () => {
  jest.useFakeTimers();
  const setPaused = jest.spyOn(SolverThread.prototype, 'setPaused');
  const threads = new SolverThreads(1, {});
  const held: SolverThread[] = [];
  const ends: ((result?: unknown) => void)[] = [];
  const uses = [0, 1, 2].map(() =>
    threads.use((thread) => {
      held.push(thread);
      return new Promise((end) => ends.push(end));
    }),
  );
  const isRunning = (user: number) =>
    !setPaused.mock.calls[setPaused.mock.contexts.lastIndexOf(held[user])][0];

  const turns = [];
  for (let turn = 0; turn < 4; turn++) {
    turns.push([0, 1, 2].filter(isRunning));
    jest.advanceTimersToNextTimer();
  }
  expect(turns).toEqual([[2], [0], [1], [2]]);

  ends[0]();
  await uses[0];
  expect([1, 2].filter(isRunning)).toHaveLength(1);
  for (const end of ends) end();
  await Promise.all(uses);
  await threads.close();
});

it("stops a solve's clock for as long as it is paused", async () => {
  let now = 0;
  const order = Int32Array.of(ORDERS.pause);
  jest.spyOn(performance, 'now').mockImplementation(() => now);
  jest.spyOn(Atomics, 'wait').mockImplementation(() => {
    now += 60_000;
    order[0] = ORDERS.run;
    return 'ok';
  });
  const port = Object.assign(new EventEmitter(), { postMessage: (report) => port.emit('report', report) });
  answerTasks(port, async (_, { isCancelled }) => {
    now += 3;
    isCancelled();
    now += 4;
    return { solveMs: performance.now() };
  });

  port.emit('message', { given: { file: {} }, options: {}, order });
  const [{ outcome }] = await once(port, 'report');
  expect([now, outcome.solveMs]).toEqual([60_007, 7]);
});
