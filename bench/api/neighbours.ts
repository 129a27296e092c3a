import { setTimeout as sleep } from 'node:timers/promises';
import type { Lab } from './lab';
import { ms, timeEach, type Action, type Figure } from './load';
import { Organiser } from './organiser';
import { crowded, largest, overRuled, playable } from './problems';

const PROMISED_MS = 1000;
const list = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index));
const aliases = (count: number, field: (index: number) => string): string =>
  list(count, (index) => `a${index}: ${field(index)}`).join(' ');

const against = (name: string, tookMs: number, promisedMs: number): Figure => ({
  name: `${name}, to ${promisedMs / 1000} s`,
  measured: ms(tookMs),
  ratio: tookMs / promisedMs,
  target: { atMost: 1 },
});

/** The longest that `probe` takes, tried again and again while `work` goes on. */
async function longestWait(
  name: string,
  work: Action,
  probe: Action,
  promisedMs = PROMISED_MS,
): Promise<Figure> {
  await probe();
  let isWorking = true;
  let longest = 0;
  const watch = async (): Promise<void> => {
    while (isWorking) {
      longest = Math.max(longest, ...(await timeEach(1, probe)));
      await sleep(20);
    }
  };
  await Promise.all([work().finally(() => (isWorking = false)), watch()]);
  return against(name, longest, promisedMs);
}

/** How long one user is kept waiting while another does the heaviest things that the limits allow. */
export async function* neighbours(lab: Lab): AsyncGenerator<Figure> {
  const { url } = await lab.start('serve', await lab.newDatabase(), 1);
  const [heavy, bo] = [await Organiser.signUp(url), await Organiser.signUp(url, 'Bo')];
  const small = await bo.create(playable(8));
  const read: Action = () =>
    bo.call('query ($id: ID!) { tournament(id: $id) { players { name } } }', { id: small });
  const beside = (name: string, work: Action): Promise<Figure> =>
    longestWait(`A read beside ${name}`, work, read);

  const problem = largest();
  const id = await heavy.create(problem);
  const ask = (fields: string): Promise<void> => heavy.discard(`{ tournament(id: "${id}") { ${fields} } }`);
  yield await beside('saving draws of the largest tournament', () =>
    timeEach(3, () => heavy.saveDraw(id, problem)),
  );
  yield await beside('100 exports of one', () =>
    ask(`brackets(first: 1) { nodes { ${aliases(100, () => 'export(format: SVG)')} } }`),
  );
  yield await beside('a page of their SVGs and chances', () =>
    ask('brackets { nodes { export(format: SVG) chances { ofWinning } } }'),
  );
  yield await beside('100 lists of its rivalries', () =>
    ask(aliases(100, () => 'rivalries { players { name } }')),
  );

  const ruled = overRuled();
  const ruledId = await heavy.saveDraw(await heavy.create(ruled), ruled);
  yield await beside('the missed preferences of a draw under 51,200 groups', () =>
    heavy.call(
      `{ bracket(id: "${ruledId}") { clashes brokenRules { message } missedPreferences { message } } }`,
    ),
  );
  yield await beside('amendments of that draw', () =>
    timeEach(3, () =>
      heavy.call(
        `mutation { swapLines(input: { bracketId: "${ruledId}", lines: [1, 4096] }) { misplaced } }`,
      ),
    ),
  );
  const field = await heavy.create({ players: problem.players });
  yield await beside('a lot of 4,096 players, compared with others and copied', async () => {
    const bracketId = await heavy.drawByLot(field);
    await heavy.call(`{ bracket(id: "${bracketId}") { comparedWithLots { entrants { title { lots } } } } }`);
    await heavy.call(`mutation { copyTournament(input: { sourceId: "${field}" }) { id } }`);
  });

  const endless = await heavy.create(crowded(128, 'MAX_EXPECTED_WEIGHT'));
  const rank = (): Promise<void> =>
    ask(aliases(2, (index) => `fewestUpsets(timeLimitSeconds: ${1 + index}) { isExact }`));
  const preview =
    'mutation ($id: ID!) { importFile(input: { tournamentId: $id, fileName: "a.txt", contentBase64: "QQpCCg==", dryRun: true }) { kind } }';
  yield await longestWait(
    'An import beside four rankings',
    () => Promise.all(list(2, rank)),
    () => bo.call(preview, { id: small }),
  );
  const solveLong: Action = () =>
    Promise.all([...list(8, () => heavy.ask(endless, { timeLimitSeconds: 3600 })), sleep(5000)]);
  yield await longestWait('A short solve beside eight long ones', solveLong, () => bo.solve(small), 2000);

  const cancelled = await bo.ask(await bo.create(crowded(128, 'MAX_EXPECTED_WEIGHT')), {
    timeLimitSeconds: 3600,
  });
  await bo.until(cancelled, 'RUNNING');
  await sleep(1000);
  const [stopMs] = await timeEach(1, async () => {
    await bo.call('mutation ($id: ID!) { cancelSolveJob(id: $id) { id } }', { id: cancelled });
    await bo.until(cancelled, 'CANCELLED');
  });
  yield against('Cancelling a long solve beside them', stopMs, 2000);
}
