import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import WebSocket from 'ws';
import { startApi, type Api } from '../../src/api/start-api';
import { createLog } from '../../src/platform/log';
import { Client, mutation, newUser, PASSWORD, type User } from '../support/client';
import { useServices } from '../support/database';
import { eventually } from '../support/eventually';

const services = useServices();
const lines: Record<string, unknown>[] = [];
const log = createLog('info', { write: (line) => lines.push(JSON.parse(line)) });
let api: Api;
let ada: User;
beforeAll(async () => {
  api = await startApi({ ...services, log });
  ada = await newUser({ url: api.url, services });
});
afterAll(() => api.close());

const CREATE = mutation('createTournament', 'id');
const badInput = { code: 'BAD_USER_INPUT', faults: [{ message: expect.any(String) }] };

describe('bad input', () => {
  test.each([
    ['broken JSON', '{"query":'],
    ['no query', '{}'],
    ['a batch', '[{"query": "{ __typename }"}]'],
    ['an empty query', '{"query": ""}'],
    ['bad syntax', '{"query": "{ me {"}'],
    ['an unknown field', '{"query": "{ you }"}'],
    ['an unknown operation', '{"query": "{ __typename }", "operationName": "Other"}'],
    ['variables that are no object', '{"query": "{ __typename }", "variables": 3}'],
    ['a missing variable', JSON.stringify({ query: CREATE })],
    ['a subscription', '{"query": "subscription { solveJobChanged(id: 1) { id } }"}'],
  ])('%s gets 400 and BAD_USER_INPUT', async (_, body) => {
    const response = await ada.fetch(body);
    expect(await response.json()).toMatchObject({ errors: [{ extensions: badInput }] });
    expect(response.status).toBe(400);
  });

  test('a null that reaches a required argument is bad input too', async () => {
    await expect(
      ada.call('query ($id: ID = "") { tournament(id: $id) { id } }', { id: null }),
    ).rejects.toMatchObject(badInput);
  });

  test('variables of the wrong type are reported by path, and their neighbours are not repeated', async () => {
    const input = { name: 7, emial: 'ada@example.com', password: PASSWORD };
    const { errors } = await ada.post(mutation('signUp'), { input });
    expect(errors![0].extensions.faults).toEqual([
      { path: 'name', message: expect.stringContaining('String') },
      { path: '', message: expect.stringContaining('"email"') },
      { path: '', message: expect.stringContaining('Did you mean "email"') },
    ]);
    expect(JSON.stringify(errors)).not.toContain(PASSWORD);
  });

  test('a huge value is not repeated in full', async () => {
    const { errors } = await ada.post(CREATE, { input: { name: ['x'.repeat(100_000)] } });
    expect(JSON.stringify(errors).length).toBeLessThan(5000);
  });

  test.each(['\u0000', '\u001b', '\u0085', '\ud800'])(
    '%j is refused in any text, with its path',
    async (character) => {
      const faultAt = (path: string) => ({ code: 'BAD_USER_INPUT', faults: [{ path }] });
      const text = `a${character}`;
      await expect(ada.mutate('logIn', { email: text, password: '' }, 'token')).rejects.toMatchObject(
        faultAt('email'),
      );
      await expect(
        ada.mutate('addPlayers', { tournamentId: '', players: [{ name: 'Bo' }, { name: text }] }),
      ).rejects.toMatchObject(faultAt('players[1].name'));
      await expect(
        ada.call('query ($text: String) { tournaments(nameContains: $text) { nodes { id } } }', { text }),
      ).rejects.toMatchObject(faultAt('nameContains'));
    },
  );

  test('other addresses get an error of the same form', async () => {
    for (const [path, status] of [
      ['/nowhere', 404],
      ['/draws/%E0', 400],
      ['/graphql', 400],
    ] as const) {
      const response = await fetch(api.url + path);
      expect([response.status, await response.json()]).toMatchObject([
        status,
        { errors: [{ extensions: { code: expect.any(String) } }] },
      ]);
    }
  });
});

describe('pages', () => {
  const PAGE = `query ($first: Int, $after: String) {
    tournaments(first: $first, after: $after) { nodes { id name } edges { cursor } pageInfo { hasNextPage endCursor } }
  }`;

  test('go on from a cursor though rows come and go, its own included', async () => {
    const bo = await newUser({ url: api.url, services });
    for (const name of ['A', 'B', 'C', 'D']) await bo.call(CREATE, { input: { name } });
    const first = await bo.call(PAGE, { first: 2 });
    expect(first).toMatchObject({
      nodes: [{ name: 'D' }, { name: 'C' }],
      pageInfo: { hasNextPage: true, endCursor: first.edges[1].cursor },
    });

    await bo.call(CREATE, { input: { name: 'E' } });
    await bo.call('mutation ($id: ID!) { deleteTournament(id: $id) }', first.nodes[1]);
    expect(await bo.call(PAGE, { first: 2, after: first.pageInfo.endCursor })).toMatchObject({
      nodes: [{ name: 'B' }, { name: 'A' }],
      pageInfo: { hasNextPage: false },
    });
  });

  test.each([
    [{ first: 101 }, 'LIMIT_EXCEEDED'],
    [{ first: -1 }, 'BAD_USER_INPUT'],
    [{ after: 'the second page' }, 'BAD_USER_INPUT'],
  ])('%j is refused', async (variables, code) => {
    await expect(ada.call(PAGE, variables)).rejects.toMatchObject({
      code,
      faults: [{ path: Object.keys(variables)[0] }],
    });
  });
});

test('a request that offers an upgrade to HTTP/2 is answered as any other', async () => {
  const headers = { 'content-type': 'application/json', connection: 'Upgrade', upgrade: 'h2c' };
  const sent = request(`${api.url}/graphql`, { method: 'POST', headers }).end('{"query": "{ __typename }"}');
  const [response] = await once(sent, 'response');
  expect(await json(response)).toEqual({ data: { __typename: 'Query' } });
});

test('a WebSocket without a token cannot stay open, and one with a token can', async () => {
  const open = async (authorization?: string) => {
    const socket = new WebSocket(`${api.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    await once(socket, 'open');
    socket.send(JSON.stringify({ type: 'connection_init', payload: { Authorization: authorization } }));
    await once(socket, 'message');
    return socket;
  };
  const [known, unknown] = [await open(`Bearer ${ada.token}`), await open()];
  expect((await once(unknown, 'close'))[0]).toBe(4403);
  known.send(JSON.stringify({ type: 'subscribe', id: '1', payload: { query: '{ me { name } }' } }));
  expect(String((await once(known, 'message'))[0])).toContain('Ada');
  known.close();
});

test('each mutation of a request answers with what stands after it', async () => {
  const { id } = await ada.call(CREATE, { input: { name: 'Cup' } });
  const rename = (name: string) =>
    `${name}: updateTournament(input: { tournamentId: "${id}", name: "${name}" }) { name }`;
  expect((await ada.post(`mutation { ${rename('a')} ${rename('b')} }`)).data).toEqual({
    a: { name: 'a' },
    b: { name: 'b' },
  });
});

test('a request is logged under its id, without its secrets', async () => {
  const query = `mutation { logIn(input: { email: "${ada.email}", password: "${PASSWORD}" }) { token } }`;
  const requestId = (await ada.fetch(JSON.stringify({ query }))).headers.get('x-request-id');
  await fetch(`${api.url}/draws/a-secret-address`);
  await eventually(() =>
    expect(lines).toContainEqual(expect.objectContaining({ route: '/draws/:publicId' })),
  );
  expect(lines).toContainEqual(
    expect.objectContaining({ requestId, userId: ada.id, operation: 'mutation logIn', status: 200 }),
  );
  expect(JSON.stringify(lines)).not.toMatch(new RegExp(`${PASSWORD}|mql_|a-secret-address`));
});

describe.each([
  ['a resolver', 'Membership'],
  ['the check of the token', 'Token'],
])('a failure in %s', (_, table) => {
  beforeAll(() => services.pool.query(`ALTER TABLE "${table}" RENAME TO "Mislaid"`));
  afterAll(() => services.pool.query(`ALTER TABLE "Mislaid" RENAME TO "${table}"`));
  const query = '{ tournaments { nodes { id } } }';

  test.each([
    ['HTTP', (client: Client) => client.post(query)],
    ['WebSocket', (client: Client) => client.subscribe(query).answer()],
  ])('shows an id and nothing else over %s, and is logged under that id', async (_, send) => {
    const [{ message, extensions }] = (await send(ada))!.errors!;
    const { errorId } = extensions;
    expect(extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR', errorId });
    expect(message).toBe(`Something went wrong on the server. Give the operator this id: ${errorId}`);
    expect(lines.find((line) => line.errorId === errorId)).toMatchObject({
      requestId: expect.any(String),
      err: { message: expect.stringContaining(table) },
    });
  });
});

test('closing lets a request in hand finish, and tells WebSocket clients to connect again', async () => {
  const closing = await startApi(services);
  const client = new Client(closing.url, ada.token);
  const { id: tournamentId } = await client.call(CREATE, {
    input: { name: 'Cup', problem: { players: ['A', 'B'] } },
  });
  const events = client.subscribe(
    'subscription ($id: ID!) { solveJobChanged(id: $id) { id } }',
    await client.mutate('solveTournament', { tournamentId }),
  );
  await events.next();

  const blocker = await services.pool.connect();
  await blocker.query('BEGIN; SELECT FROM "Tournament" FOR UPDATE');
  const attempts = jest.spyOn(services.db, '$transaction');
  const renamed = client.mutate('updateTournament', { tournamentId, name: 'Late' }, 'name');
  await eventually(() => expect(attempts).toHaveBeenCalled());
  attempts.mockRestore();
  const closed = closing.close();
  await expect(events.next()).rejects.toMatchObject({ code: 1001 });
  await blocker.query('COMMIT');
  blocker.release();
  expect(await renamed).toEqual({ name: 'Late' });
  await closed;
});
