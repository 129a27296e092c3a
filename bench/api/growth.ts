import { withConnection } from '../../src/platform/connection';
import { copyBrackets } from './copy-brackets';
import type { Lab } from './lab';
import { inTurns, median, ms, timeEach, type Action, type Figure } from './load';
import { Organiser } from './organiser';
import { playable } from './problems';

const BRACKET = 'query ($id: ID!) { bracket(id: $id) { slots { name } matches { entrants { name } } } }';
const JOB = 'query ($id: ID!) { solveJob(id: $id) { status bracket { value } } }';
const TOURNAMENTS = '{ tournaments { nodes { name players { name } } } }';
const listOf = (field: string): string =>
  `query ($id: ID!) { tournament(id: $id) { ${field} { nodes { id } } } }`;

/** The reads to time, on a service with this many saved brackets. */
async function startFilled(lab: Lab, count: number): Promise<Record<string, Action>> {
  const database = await lab.newDatabase();
  const { url } = await lab.start('serve', database, 1);
  const [ada, bo] = [await Organiser.signUp(url), await Organiser.signUp(url, 'Bo')];
  await bo.create(playable(4));
  const id = await ada.create(playable(4));
  await ada.solve(id);
  await copyBrackets(database, id, count);

  const { rows } = await withConnection(database, (client) =>
    client.query<{ id: string; solveJobId: string }>(
      'SELECT id, "solveJobId" FROM "Bracket" ORDER BY random() LIMIT 2000',
    ),
  );
  let turn = 0;
  const any = (): (typeof rows)[number] => rows[turn++ % rows.length];
  return {
    'A bracket with its matches': () => ada.call(BRACKET, { id: any().id }),
    'A job with its bracket': () => ada.call(JOB, { id: any().solveJobId }),
    'A page of brackets': () => ada.call(listOf('brackets'), { id }),
    'A page of jobs': () => ada.call(listOf('solveJobs'), { id }),
    'The unfinished jobs': () => ada.call(listOf('solveJobs(states: [QUEUED, RUNNING])'), { id }),
    'A page of tournaments, for a member of all': () => ada.call(TOURNAMENTS),
    'A page of tournaments, for a member of one': () => bo.call(TOURNAMENTS),
  };
}

export async function* growth(lab: Lab): AsyncGenerator<Figure> {
  const [large, small] = [await startFilled(lab, 100_000), await startFilled(lab, 10_000)];
  for (const name of Object.keys(large)) {
    const times = await inTurns(
      10,
      () => timeEach(30, large[name]),
      () => timeEach(30, small[name]),
    );
    const [many, few] = times.map(median);
    yield {
      name: `${name}: 100,000 brackets, to 10,000`,
      measured: `${ms(many)} and ${ms(few)}`,
      ratio: many / few,
      target: { atMost: 1.5 },
    };
  }
}
