import type { Lab } from './lab';
import { perSecond, type Figure } from './load';
import { Organiser } from './organiser';
import { playable } from './problems';

const megabytes = (bytes: number): string => (bytes / 2 ** 20).toFixed(1);

/** One process takes, solves and reports 1,000 jobs, after 300 in which its code is compiled and its pools fill. */
export async function* memory(lab: Lab): AsyncGenerator<Figure> {
  const server = await lab.start('serve', await lab.newDatabase(), 1);
  const ada = await Organiser.signUp(server.url);
  const id = await ada.create(playable(64));
  const after = async (jobs: number): Promise<NodeJS.MemoryUsage> => {
    await perSecond(jobs, 4, () => ada.solve(id));
    return server.memory();
  };
  const [first, last] = [await after(300), await after(1000)];

  for (const [kind, key] of [
    ['Live heap', 'heapUsed'],
    ['Resident memory', 'rss'],
  ] as const) {
    yield {
      name: `${kind} after 1,000 jobs, to before`,
      measured: `${megabytes(last[key])} and ${megabytes(first[key])} MB`,
      ratio: last[key] / first[key],
      target: { atMost: 1.1 },
    };
  }
}
