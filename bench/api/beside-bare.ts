import type { Lab } from './lab';
import { inTurns, median, ms, percentile, perSecond, timeEach, type Action, type Figure } from './load';
import { Organiser } from './organiser';
import { crowded, playable } from './problems';

const READ = 'query ($id: ID!) { tournament(id: $id) { id name } }';
const CONNECTIONS = 16;

async function throughput(read: Action, bareRead: Action): Promise<Figure> {
  const sample = (action: Action) => () => perSecond(1500, CONNECTIONS, action);
  const [ours, bare] = (await inTurns(7, sample(read), sample(bareRead))).map(median);
  return {
    name: 'Authenticated reads by id, to bare reads',
    measured: `${ours.toFixed(0)} and ${bare.toFixed(0)} a second`,
    ratio: ours / bare,
    target: { atLeast: 0.7 },
  };
}

async function readsWhileSolving(ada: Organiser, read: Action): Promise<Figure> {
  const endless = await ada.create(crowded(128, 'MAX_EXPECTED_WEIGHT'));
  const sample = (): Promise<number[]> => timeEach(1000, read);
  const sampleWhileSolving = async (): Promise<number[]> => {
    const id = await ada.ask(endless, { timeLimitSeconds: 120 });
    await ada.until(id, 'RUNNING');
    const times = await sample();
    await ada.call('mutation ($id: ID!) { cancelSolveJob(id: $id) { id } }', { id });
    // Only a job that was still running can end this way.
    await ada.until(id, 'CANCELLED');
    return times;
  };
  const [busy, idle] = (await inTurns(4, sampleWhileSolving, sample)).map((times) => percentile(times, 0.99));
  return {
    name: 'p99 of reads while a solve runs, to idle',
    measured: `${ms(busy)} and ${ms(idle)}`,
    ratio: busy / idle,
    target: { atMost: 3 },
  };
}

async function solveTime(ada: Organiser, bareRead: Action): Promise<Figure> {
  const id = await ada.create(playable(64));
  const solve = (): Promise<void> => ada.solve(id);
  await timeEach(60, solve);
  const [solving, bare] = (
    await inTurns(
      5,
      () => timeEach(20, solve),
      () => timeEach(300, bareRead),
    )
  ).map(median);
  return {
    name: 'A 64-player solve, mutation to bracket, to a bare read',
    measured: `${ms(solving)} and ${ms(bare)}`,
    ratio: solving / bare,
    target: { atMost: 50 },
  };
}

/** One `marquee serve` with one solver, beside the bare stack on the same database. */
export async function* besideBare(lab: Lab): AsyncGenerator<Figure> {
  const database = await lab.newDatabase();
  const ada = await Organiser.signUp((await lab.start('serve', database, 1)).url);
  const bare = new Organiser((await lab.start('bare', database)).url);
  const id = await ada.create();
  const [read, bareRead] = [ada, bare].map((client) => () => client.call(READ, { id }));
  for (const action of [read, bareRead]) await perSecond(3000, CONNECTIONS, action);

  yield await throughput(read, bareRead);
  yield await solveTime(ada, bareRead);
  yield await readsWhileSolving(ada, read);
}
