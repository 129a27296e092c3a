import type { Lab } from './lab';
import { inTurns, median, perSecond, type Figure } from './load';
import { Organiser } from './organiser';
import { crowded } from './problems';

/** Returns a function that measures jobs a second, on an API with this many worker processes. */
async function startCluster(lab: Lab, workers: number): Promise<() => Promise<number>> {
  const database = await lab.newDatabase();
  const ada = await Organiser.signUp((await lab.start('serve', database)).url);
  for (let count = 0; count < workers; count++) await lab.start('worker', database, 1);
  // A fixed amount of work, far more than the queue's own. Jobs that ran to a time limit would scale
  // on any number of cores.
  const id = await ada.create(crowded(128, 'MAX_WEIGHT'));
  const measure = (): Promise<number> =>
    perSecond(4 * workers, 2 * workers, () => ada.solve(id, { algorithm: 'EXIT_ROUNDS' }));
  await measure();
  return measure;
}

export async function* scaling(lab: Lab): AsyncGenerator<Figure> {
  const [two, one] = (await inTurns(3, await startCluster(lab, 2), await startCluster(lab, 1))).map(median);
  yield {
    name: 'CPU-bound jobs with two workers, to one',
    measured: `${two.toFixed(2)} and ${one.toFixed(2)} a second`,
    ratio: two / one,
    target: { atLeast: 1.6 },
  };
}
