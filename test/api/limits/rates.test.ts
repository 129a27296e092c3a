import { RateLimit } from '../../../src/api/limits/rate-limit';
import type { Server } from '../../../cli/start-server';
import { Client, newUser, PASSWORD } from '../../support/client';
import { eventually } from '../../support/eventually';
import { startService, useService } from '../../support/service';

const settings = {
  MARQUEE_WORKERS: '0',
  MARQUEE_TRUST_PROXY: '1',
  MARQUEE_MAX_REQUESTS_PER_MINUTE: '6',
  MARQUEE_MAX_ANONYMOUS_REQUESTS_PER_MINUTE: '20',
  MARQUEE_MAX_LOG_IN_ATTEMPTS: '2',
  MARQUEE_MAX_SIGN_UPS_PER_HOUR: '2',
};
const first = useService(settings);
let second: Server;
beforeAll(async () => {
  second = await startService({ ...settings, DATABASE_URL: first.services.config.databaseUrl });
});
afterAll(() => second.close());

const PING = JSON.stringify({ query: '{ __typename }' });
const either = (turn: number) => (turn % 2 ? first : second).url;
/** A client at this address, who claims another each time in the part of the header that it can write. */
const from = (address: string, turn = 0) =>
  new Client(either(turn), undefined, { 'x-forwarded-for': `203.0.113.${turn}, ${address}` });
const times = <Result>(count: number, act: (turn: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, turn) => act(turn)));
const codeOf = (attempt: Promise<unknown>) =>
  attempt.then(
    () => 'OK',
    ({ code }) => code,
  );

test("an account's requests are counted across servers, and spare other accounts", async () => {
  const [ada, bo] = [await newUser(first), await newUser(first)];
  const responses = await times(10, (turn) => new Client(either(turn), ada.token).fetch(PING));
  const refused = responses.filter(({ status }) => status === 429);
  expect(refused).toHaveLength(4);
  expect(await refused[0].json()).toMatchObject({
    errors: [
      {
        extensions: {
          code: 'RATE_LIMITED',
          retryAfterSeconds: Number(refused[0].headers.get('retry-after')),
        },
      },
    ],
  });
  await expect(ada.subscribe('{ __typename }').next()).rejects.toMatchObject({ code: 'RATE_LIMITED' });
  expect((await bo.fetch(PING)).status).toBe(200);
});

test('requests without a token are counted by the address that the proxy saw', async () => {
  const responses = await times(23, (turn) => from('192.0.2.1', turn).fetch(PING));
  expect(responses.filter(({ ok }) => ok)).toHaveLength(20);
  expect((await from('192.0.2.2').fetch(PING)).status).toBe(200);
  const headers = { 'x-forwarded-for': '192.0.2.1' };
  expect((await fetch(`${first.url}/draws/unknown`, { headers })).status).toBe(429);
  expect((await fetch(`${first.url}/healthz`, { headers })).status).toBe(200);
});

test('wrong passwords lock an account for their address alone, even in a burst', async () => {
  const { email } = await newUser(first);
  const logIn = (client: Client, password: string) =>
    codeOf(client.mutate('logIn', { email, password }, 'token'));
  const codes = await times(5, (turn) => logIn(from('192.0.2.3', turn), `guess ${turn}`));
  expect(codes.sort()).toEqual([...Array(3).fill('RATE_LIMITED'), ...Array(2).fill('UNAUTHENTICATED')]);
  expect(await logIn(from('192.0.2.3'), PASSWORD)).toBe('RATE_LIMITED');
  for (let turn = 0; turn < 3; turn++) expect(await logIn(from('192.0.2.4', turn), PASSWORD)).toBe('OK');
});

test('sign-ups are counted by address, aliases included', async () => {
  const signUp = (name: string) =>
    `${name}: signUp(input: { name: "${name}", email: "${name}@example.com", password: "${PASSWORD}" }) { token }`;
  await from('192.0.2.5').call(`mutation { ${signUp('a')} }`);
  const { errors } = await from('192.0.2.5', 1).post(`mutation { ${signUp('b')} ${signUp('c')} }`);
  expect(errors).toMatchObject([{ path: ['c'], extensions: { code: 'RATE_LIMITED' } }]);
});

test('a large allowance is reserved in parts, and never overspent', async () => {
  const rate = { name: 'large', most: 1001, seconds: 60, what: 'calls' };
  const limits = [first, second].map(({ services }) => new RateLimit(services.pool, rate));
  const codes = await times(2400, (turn) => codeOf(limits[turn % 2].spend('key')));
  expect(codes.filter((code) => code === 'OK')).toHaveLength(1001);
});

test('an allowance returns when its window ends', async () => {
  const limit = new RateLimit(first.services.pool, { name: 'brief', most: 1, seconds: 1, what: 'calls' });
  expect(await times(2, () => codeOf(limit.spend('key')))).toEqual(['OK', 'RATE_LIMITED']);
  await eventually(() => limit.spend('key'));
});
