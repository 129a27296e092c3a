import { readFileSync } from 'node:fs';
import {
  ApolloClient,
  ApolloLink,
  CombinedGraphQLErrors,
  gql,
  HttpLink,
  InMemoryCache,
} from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { Client as Urql, fetchExchange, subscriptionExchange } from '@urql/core';
import { getIntrospectionQuery } from 'graphql';
import { auditServer } from 'graphql-http';
import { createClient } from 'graphql-ws';
import { firstValueFrom } from 'rxjs';
import WebSocket from 'ws';
import { startApi } from '../../src/api/start-api';
import { readConfig } from '../../src/platform/config';
import { Client, newUser, type User } from '../support/client';
import { EIGHT, newCup, published } from '../support/cups';
import { eventually } from '../support/eventually';
import { jobIn } from '../support/jobs';
import { useService } from '../support/service';

const APP = 'https://app.example.org';
const FOLLOW = 'subscription ($id: ID!) { bracketChanged(id: $id) { name } }';
const service = useService({ MARQUEE_ALLOWED_ORIGINS: `http://localhost:5173, ${APP}/` });
let ada: User;
beforeAll(async () => {
  ada = await newUser(service);
});

const endpoint = () => `${service.url}/graphql`;
const headers = () => ({ authorization: `Bearer ${ada.token}` });
const get = (parameters: Record<string, string>) =>
  fetch(`${endpoint()}?${new URLSearchParams(parameters)}`, { headers: headers() });

it("passes graphql-http's audits, but for status 200 on a request that cannot be run", async () => {
  const results = await auditServer({ url: endpoint() });
  expect(results.length).toBeGreaterThan(50);
  const unmet = results.filter(({ status }) => status !== 'ok').map(({ name }) => name);
  const known = /^SHOULD use .*200 .*(parsing|validation|coercion) failure when accepting application\/json$/;
  expect(unmet.filter((name) => !known.test(name))).toEqual([]);
});

it('describes itself to a client that has no token', async () => {
  const query = getIntrospectionQuery({
    specifiedByUrl: true,
    schemaDescription: true,
    inputValueDeprecation: true,
  });
  expect((await new Client(service.url).call(query)).queryType.name).toBe('Query');
});

describe('a GET', () => {
  it('is held to the limits, with its variables', async () => {
    const query =
      'query ($n: Int) { tournaments(first: $n) { nodes { brackets(first: $n) { nodes { matches { entrants { name } } } } } } }';
    expect((await get({ query, variables: '{"n": 1}' })).status).toBe(200);
    const refused = await get({ query, variables: '{"n": 100}' });
    expect(await refused.json()).toMatchObject({ errors: [{ extensions: { code: 'LIMIT_EXCEEDED' } }] });
  });

  it('changes nothing', async () => {
    const refused = await get({ query: 'mutation { logOut }' });
    expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'POST']);
    expect(await ada.call('{ me { name } }')).toEqual({ name: 'Ada' });
  });
});

describe('a page on another origin', () => {
  const preflight = (origin: string) =>
    fetch(endpoint(), {
      method: 'OPTIONS',
      headers: {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'authorization,content-type',
      },
    });

  it('may call, and read refusals too, if it is listed', async () => {
    const answer = await preflight(APP);
    expect([answer.status, Object.fromEntries(answer.headers)]).toMatchObject([
      204,
      { 'access-control-allow-origin': APP, 'access-control-allow-headers': 'authorization,content-type' },
    ]);
    const refusal = await ada.fetch('{', { origin: APP });
    expect([refusal.status, refusal.headers.get('access-control-allow-origin')]).toEqual([400, APP]);
  });

  it('may not otherwise', async () => {
    const answer = await preflight(`${APP}.example.com`);
    expect([answer.status, answer.headers.get('access-control-allow-origin')]).toEqual([204, null]);
  });

  it.each(['app.example.org', `${APP}/path`, 'https://*.example.org'])('cannot be listed as %s', (origin) => {
    expect(() => readConfig({ MARQUEE_ALLOWED_ORIGINS: origin })).toThrow(/^MARQUEE_ALLOWED_ORIGINS must be/);
  });
});

describe('Apollo Client', () => {
  const apollo = () =>
    new ApolloClient({
      cache: new InMemoryCache(),
      link: ApolloLink.split(
        ({ operationType }) => operationType === 'subscription',
        new GraphQLWsLink(ada.connect()),
        new HttpLink({ uri: endpoint(), headers: headers() }),
      ),
    });

  it('queries and subscribes', async () => {
    const { draw } = await published(ada);
    await draw.update({ name: 'Official' });
    expect((await apollo().query({ query: gql('{ me { name } }') })).data).toMatchObject({
      me: { name: 'Ada' },
    });
    const event = await firstValueFrom(
      apollo().subscribe({ query: gql(FOLLOW), variables: { id: draw.id } }),
    );
    expect(event.data).toMatchObject({ bracketChanged: { name: 'Official' } });
  });

  it('gets the code of a refusal that comes before anything runs', async () => {
    const query = gql('query ($n: Int) { tournaments(first: $n) { nodes { id } } }');
    const error = await apollo()
      .query({ query, variables: { n: 'many' } })
      .catch((thrown) => thrown);
    expect(CombinedGraphQLErrors.is(error) && error.errors[0].extensions!.code).toBe('BAD_USER_INPUT');
  });

  it("keeps two jobs' versions of a rivalry apart in its cache", async () => {
    const rivalries = [{ players: ['Ada', 'Cy'], round: 1 }, { players: ['Bo', 'Cy'] }];
    const cup = await newCup(ada, { players: EIGHT, rivalries });
    const [{ id: rivalryId }] = (await cup.read('rivalries { id }')).rivalries;
    const query = gql(
      'query ($id: ID!) { solveJob(id: $id) { id conflict { rivalries { rivalryId latestRound } } } }',
    );
    const client = apollo();
    const jobs = [];
    for (const round of [1, 2]) {
      await cup.edit('updateRivalry', { rivalryId, round });
      const { id } = await jobIn(service.services, (await cup.edit('solveTournament', {}, 'id')).id, 'DONE');
      await client.query({ query, variables: { id } });
      jobs.push({ id });
    }
    expect(
      jobs.map((variables) => client.readQuery({ query, variables }).solveJob.conflict.rivalries[0]),
    ).toMatchObject([
      { rivalryId, latestRound: 1 },
      { rivalryId, latestRound: 2 },
    ]);
  });
});

it('serves urql, which sends a short query by GET', async () => {
  const { draw } = await published(ada);
  const socket = ada.connect();
  const methods: unknown[] = [];
  const urql = new Urql({
    url: endpoint(),
    fetchOptions: { headers: headers() },
    fetch: (url, options) => (methods.push(options?.method), fetch(url, options)),
    exchanges: [
      fetchExchange,
      subscriptionExchange({
        forwardSubscription: (request) => ({
          subscribe: (sink) => ({ unsubscribe: socket.subscribe(request, sink) }),
        }),
      }),
    ],
  });
  expect((await urql.query('{ me { name } }', {})).data).toEqual({ me: { name: 'Ada' } });
  expect((await urql.query('{ me { nmae } }', {})).error?.graphQLErrors[0].extensions.code).toBe(
    'BAD_USER_INPUT',
  );
  expect(methods).toEqual(['GET', 'GET']);
  const events: unknown[] = [];
  const { unsubscribe } = urql
    .subscription(FOLLOW, { id: draw.id })
    .subscribe(({ data }) => events.push(data));
  await eventually(() => expect(events).toEqual([{ bracketChanged: { name: null } }]));
  unsubscribe();
});

it('is followed through a restart by the graphql-ws client of docs/api.md', async () => {
  const { draw } = await published(ada);
  const first = await startApi(service.services);
  const { host, port } = new URL(first.url);
  const [code] = /const client = createClient\([^]*?\n\}\);/.exec(readFileSync('docs/api.md', 'utf8'))!;
  let attempts = 0;
  const counting = (options) =>
    createClient({
      ...options,
      webSocketImpl: WebSocket,
      on: { ...options.on, connecting: () => attempts++ },
    });
  const client = new Function(
    'createClient',
    'token',
    `${code.replace('127.0.0.1:4000', host)} return client;`,
  )(counting, ada.token);
  const events = client.iterate({ query: FOLLOW, variables: { id: draw.id } });
  await events.next();

  await first.close();
  await draw.update({ name: 'Meanwhile' });
  // The third begins only once the second has been refused.
  await eventually(() => expect(attempts).toBeGreaterThanOrEqual(3));
  const { services } = service;
  const second = await startApi({ ...services, config: { ...services.config, port: Number(port) } });
  try {
    expect((await events.next()).value.data).toEqual({ bracketChanged: { name: 'Meanwhile' } });
  } finally {
    await client.dispose();
    await second.close();
  }
});
