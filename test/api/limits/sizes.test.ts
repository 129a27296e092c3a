import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { LIMIT_SETTINGS } from '../../../src/platform/limit-settings';
import { Client, mutation, newUser, type User } from '../../support/client';
import { names } from '../../support/problems';
import { useService } from '../../support/service';

const BODY_BYTES = 300_000;
const service = useService({
  MARQUEE_WORKERS: '0',
  MARQUEE_MAX_BODY_BYTES: String(BODY_BYTES),
  MARQUEE_MAX_ANSWER_VALUES: '500',
  MARQUEE_MAX_SUBSCRIPTIONS: '2',
  MARQUEE_MAX_ACTIVE_JOBS: '1',
});
let ada: User;
beforeAll(async () => {
  ada = await newUser(service);
});

const repeat = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join(' ');
const nest = (count: number, open: string, inner: string, close: string) =>
  open.repeat(count) + inner + close.repeat(count);
const past = (setting: string) => ({ code: 'LIMIT_EXCEEDED', setting: `MARQUEE_MAX_${setting}` });
const pages = (first: string) =>
  `tournaments(first: ${first}) { nodes { brackets(first: ${first}) { nodes { matches { entrants { name } } } } } }`;

describe.each([
  ['HTTP', (query: string, variables?: Record<string, unknown>) => ada.call(query, variables)],
  [
    'WebSocket',
    (query: string, variables?: Record<string, unknown>) => ada.subscribe(query, variables).next(),
  ],
])('over %s', (_, ask) => {
  test.each([
    [
      'deep fields',
      'QUERY_DEPTH',
      `{ solveJob(id: "") { ${nest(6, 'bracket { solveJob {', 'id', '} }')} } }`,
    ],
    [
      'depth hidden in fragments',
      'QUERY_DEPTH',
      `{ solveJob(id: "") { ...J0 } } fragment J6 on SolveJob { id } ${repeat(6, (n) => `fragment J${n} on SolveJob { bracket { solveJob { ...J${n + 1} } } }`)}`,
    ],
    [
      'a chain of fragments',
      'QUERY_DEPTH',
      `{ ...F0 } ${repeat(2400, (n) => `fragment F${n} on Query { ...F${n + 1} }`)}`,
    ],
    ['nesting that would overflow the parser', 'QUERY_DEPTH', nest(6000, '{a', '', '}')],
    [
      'a deep value written in the query',
      'JSON_DEPTH',
      `mutation { createTournament(input: { name: "Cup", problem: ${nest(40, '[', '', ']')} }) { id } }`,
    ],
    ['many aliases', 'QUERY_ALIASES', `{ ${repeat(101, (n) => `a${n}: __typename`)} }`],
    [
      'aliases multiplied by a fragment',
      'QUERY_ALIASES',
      `{ ${repeat(11, (n) => `a${n}: me { ...U }`)} } fragment U on User { ${repeat(10, (n) => `b${n}: id`)} }`,
    ],
    ['a long comment', 'QUERY_LENGTH', `{ __typename } #${'.'.repeat(200_000)}`],
    ['many empty lines', 'QUERY_TOKENS', `${'\n'.repeat(20_000)}{ __typename }`],
    ['a very long query', 'QUERY_TOKENS', `{ ${repeat(20_000, () => 'me')} }`],
    ['pages within pages', 'QUERY_COST', `{ ${pages('100')} }`],
    ["pages sized by a variable's default", 'QUERY_COST', `query ($n: Int = 100) { ${pages('$n')} }`],
    ['a cost offset by a negative page', 'QUERY_COST', `{ ${pages('100')} b: ${pages('-2000000')} }`],
    [
      'fragments that double at each step',
      'QUERY_COST',
      `{ ...F0 } fragment F60 on Query { __typename } ${repeat(60, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)}`,
    ],
    ['one field, many times', 'QUERY_COMPARISONS', `{ ${repeat(4000, () => 'me { id }')} }`],
    [
      'a few within many inline fragments',
      'QUERY_COMPARISONS',
      nest(100, '{ ...', `{ ${repeat(100, () => 'me { id }')} }`, '}'),
    ],
    [
      'a few with long arguments',
      'QUERY_COMPARISONS',
      `{ ${repeat(150, () => `tournament(id: "${'x'.repeat(1000)}") { id }`)} }`,
    ],
    [
      'many fragments side by side',
      'QUERY_COMPARISONS',
      `{ ${repeat(2000, (n) => `...F${n}`)} } ${repeat(2000, (n) => `fragment F${n} on Query { f${n} }`)}`,
    ],
    [
      'fragments that double, and will not run',
      'QUERY_COMPARISONS',
      `{ __typename } fragment Unused on Query { __schema { ...F0 } } fragment F60 on __Schema { description } ${repeat(60, (n) => `fragment F${n} on __Schema { ...F${n + 1} ...F${n + 1} }`)}`,
    ],
  ])('%s: refused under %s', async (_, setting, query) => {
    await expect(ask(query)).rejects.toMatchObject(past(setting));
  });

  test('one query is judged anew for each page size', async () => {
    const query = `query ($n: Int) { ${pages('$n')} }`;
    await ask(query, { n: 20 });
    await expect(ask(query, { n: 100 })).rejects.toMatchObject(past('QUERY_COST'));
  });

  test.each([
    `{ ${pages('20')} }`,
    '{ tournaments(first: 100) { nodes { name problem players { name } rivalries { players { id name } } } } }',
    `{ ${repeat(100, (n) => `a${n}: tournaments(first: 1) { nodes { ...T ...T id players { id } } }`)} }
     fragment T on Tournament { id name champion { id name } }`,
  ])('ordinary read %# is answered', async (query) => {
    expect(await ask(query)).toBeDefined();
  });

  test('a cycle of fragments is bad input', async () => {
    await expect(ask('{ ...A } fragment A on Query { ...A }')).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
    });
  });

  test('an answer that turns out too large is refused whole', async () => {
    const { id } = await ada.mutate('createTournament', { name: 'Cup', problem: { players: names(200) } });
    const players = (fields: string) =>
      ask(`query ($id: ID!) { tournament(id: $id) { players { ${fields} } } }`, { id });
    expect((await players('name')).players).toHaveLength(200);
    await expect(players('id name rank')).rejects.toMatchObject(past('ANSWER_VALUES'));
    await ada.call('mutation ($id: ID!) { deleteTournament(id: $id) }', { id });
  });
});

describe('a body', () => {
  const long = { text: 'x'.repeat(BODY_BYTES) };
  const deep = { list: JSON.parse(nest(40, '[', '', ']')) };

  test('that is too long gets 413, packed or not', async () => {
    const body = JSON.stringify({ query: '{ __typename }', variables: long });
    const headers = {
      'content-type': 'application/json',
      'content-encoding': 'gzip',
      authorization: `Bearer ${ada.token}`,
    };
    const packed = await fetch(`${service.url}/graphql`, { method: 'POST', headers, body: gzipSync(body) });
    for (const response of [await ada.fetch(body), packed]) {
      expect(response.status).toBe(413);
      expect(await response.json()).toMatchObject({ errors: [{ extensions: past('BODY_BYTES') }] });
    }
  });

  test('that is long needs a token, packed or not, over HTTP and WebSocket', async () => {
    const variables = { text: 'x'.repeat(70_000) };
    const body = JSON.stringify({ query: '{ __typename }', variables });
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
    const packed = await fetch(`${service.url}/graphql`, { method: 'POST', headers, body: gzipSync(body) });
    const stranger = new Client(service.url, 'expired');
    for (const response of [await stranger.fetch(body), packed]) {
      expect([response.status, await response.json()]).toMatchObject([
        401,
        { errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] },
      ]);
    }
    await expect(stranger.subscribe('{ __typename }', variables).next()).rejects.toMatchObject({
      code: 4400,
      reason: expect.stringMatching(/^UNAUTHENTICATED/),
    });
    expect(await ada.subscribe('{ __typename }', variables).next()).toBe('Query');
  });

  test.each([
    ['players', 'LIMIT_EXCEEDED', Array(4097).fill({ name: 1 })],
    ['players[0].labels', 'LIMIT_EXCEEDED', [{ name: 'Ada', labels: Array(401).fill(1) }]],
    ['players.labels', 'LIMIT_EXCEEDED', { name: 'Ada', labels: Array(401).fill(1) }],
    ['players[0].name', 'BAD_USER_INPUT', [{ name: { first: { second: 1 } } }, { name: 1 }]],
  ])('with too much at %s is refused before its items are read', async (path, code, players) => {
    await expect(ada.mutate('addPlayers', { tournamentId: '', players })).rejects.toMatchObject({
      code,
      faults: [{ path }],
    });
  });

  test('that is nested too deep is refused', async () => {
    await expect(ada.call('{ __typename }', deep)).rejects.toMatchObject(past('JSON_DEPTH'));
  });

  test('that is too long or too deep closes a WebSocket', async () => {
    await expect(ada.subscribe('{ __typename }', long).next()).rejects.toMatchObject({ code: 1009 });
    await expect(ada.subscribe('{ __typename }', deep).next()).rejects.toMatchObject({
      code: 4400,
      reason: expect.stringMatching(/^LIMIT_EXCEEDED/),
    });
  });
});

test("a user's active jobs and a connection's subscriptions are limited, and ending one makes room", async () => {
  const { id: tournamentId } = await ada.mutate('createTournament', {
    name: 'Cup',
    problem: { players: names(2) },
  });
  const { id } = await ada.mutate('solveTournament', { tournamentId });
  await expect(ada.call(mutation('solveTournament'), { input: { tournamentId } })).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
  });

  const connection = ada.connect();
  const follow = () =>
    ada.subscribe('subscription ($id: ID!) { solveJobChanged(id: $id) { state } }', { id }, connection);
  const open = [follow(), follow()];
  await Promise.all(open.map(({ next }) => next()));
  await expect(follow().next()).rejects.toMatchObject(past('SUBSCRIPTIONS'));
  await open[0].close();
  expect(await follow().next()).toEqual({ state: 'QUEUED' });
  await connection.dispose();
});

test('docs/limits.md gives every setting with its default', () => {
  const rows = readFileSync('docs/limits.md', 'utf8').matchAll(/^\| `(MARQUEE_\w+)` +\| ([\d,]+) /gm);
  const documented = [...rows].map(([, variable, fallback]) => [
    variable,
    Number(fallback.replaceAll(',', '')),
  ]);
  const settings = Object.values(LIMIT_SETTINGS).map(({ variable, fallback }) => [variable, fallback]);
  expect(Object.fromEntries(documented)).toEqual(Object.fromEntries(settings));
});
