import { randomUUID } from 'node:crypto';
import { getNamedType, isLeafType, isObjectType, isRequiredArgument, type GraphQLNamedType } from 'graphql';
import { apiSchema } from '../../../src/api/schema';
import { Role } from '../../../src/platform/database';
import { Client, newUser, type Answer, type User } from '../../support/client';
import { useService } from '../../support/service';
import { newCup, PLAYERS } from './cup';
import { ACCOUNT_FIELDS, OPEN_FIELDS, TOURNAMENT_FIELDS } from './matrix';

const service = useService({
  MARQUEE_WORKERS: '0',
  MARQUEE_MAX_QUERY_DEPTH: '50',
  MARQUEE_MAX_QUERY_COST: '1000000000',
});
const schema = apiSchema();
const ROLES = Object.values(Role);
const ROOT_FIELDS = [
  schema.getQueryType()!,
  schema.getMutationType()!,
  schema.getSubscriptionType()!,
].flatMap((root) =>
  Object.values(root.getFields()).map((field) => ({ kind: root.name.toLowerCase(), field })),
);
const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

const members = {} as Record<Role, User>;
let [partner, stranger] = [] as User[];
beforeAll(async () => {
  for (const role of ROLES) members[role] = await newUser(service, role);
  [partner, stranger] = [await newUser(service), await newUser(service)];
});
const cupOfMembers = () => newCup(service, members, partner);

/** Calls a root field by its name; a subscription, up to its first event. */
async function ask(client: Client, name: string, variables: Record<string, unknown>): Promise<Answer> {
  const { kind, field } = ROOT_FIELDS.find(({ field }) => field.name === name)!;
  const given = field.args.filter((arg) => arg.name in variables);
  const list = (parts: string[]) => (parts.length > 0 ? `(${parts.join(', ')})` : '');
  const selection = isLeafType(getNamedType(field.type)) ? '' : '{ __typename }';
  const call = `${name}${list(given.map((arg) => `${arg.name}: $${arg.name}`))} ${selection}`;
  const query = `${kind} ${list(given.map((arg) => `$${arg.name}: ${arg.type}`))} { ${call} }`;
  if (kind !== 'subscription') return client.post(query, variables);
  const events = client.subscribe(query, variables);
  return (await events.answer().finally(events.close))!;
}

function verdict({ data, errors }: Answer) {
  return errors ? errors[0].extensions.code : Object.values(data)[0] === null ? 'NOT_FOUND' : 'ALLOWED';
}

/** Every row that the API can change, but for the counters that any request moves. */
async function everything() {
  const { pool } = service.services;
  const tables = await pool.query(
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename NOT IN ('RateLimit', 'Token')`,
  );
  const digests = tables.rows.map(
    ({ tablename }) => `(SELECT sum(hashtext(t::text)) FROM "${tablename}" t) AS "${tablename}"`,
  );
  return (await pool.query(`SELECT ${digests.join(', ')}`)).rows;
}

test('every query, mutation and subscription has one entry in the matrix', () => {
  const entries = [TOURNAMENT_FIELDS, ACCOUNT_FIELDS, OPEN_FIELDS].flatMap(Object.keys);
  expect(entries.sort()).toEqual(ROOT_FIELDS.map(({ field }) => field.name).sort());
});

test.each(Object.entries(TOURNAMENT_FIELDS))('%s is for its roles alone', async (name, { roles, args }) => {
  const variables = await args(await cupOfMembers());
  const withIds = (id: () => string) => JSON.parse(JSON.stringify(variables).replace(UUID, id));
  const before = await everything();

  expect(verdict(await ask(new Client(service.url), name, variables))).toBe('UNAUTHENTICATED');
  const toStranger = await ask(stranger, name, variables);
  expect(verdict(toStranger)).toBe('NOT_FOUND');
  expect(
    await ask(
      stranger,
      name,
      withIds(() => randomUUID()),
    ),
  ).toEqual(toStranger);
  expect(
    await ask(
      members.OWNER,
      name,
      withIds(() => "\\u0000'?"),
    ),
  ).toEqual(toStranger);
  for (const role of ROLES.filter((role) => !roles.includes(role))) {
    expect([role, verdict(await ask(members[role], name, variables))]).toEqual([role, 'FORBIDDEN']);
  }
  expect(await everything()).toEqual(before);

  const isRead = !schema.getMutationType()!.getFields()[name];
  for (const role of roles) {
    const fresh = isRead || role === roles[0] ? variables : await args(await cupOfMembers());
    const answer = await ask(members[role], name, fresh);
    expect([role, answer.errors, verdict(answer)]).toEqual([role, undefined, 'ALLOWED']);
  }
});

test('to its owner, all of a deleted tournament is as it is to a stranger', async () => {
  const cup = await cupOfMembers();
  const calls = [];
  for (const [name, { args }] of Object.entries(TOURNAMENT_FIELDS)) {
    calls.push([name, await args(cup)] as const);
  }
  await ask(members.OWNER, 'deleteTournament', { id: cup.id });
  const before = await everything();
  for (const [name, variables] of calls) {
    expect([name, await ask(members.OWNER, name, variables)]).toEqual([
      name,
      await ask(stranger, name, variables),
    ]);
  }
  expect(await everything()).toEqual(before);
});

test("a stranger's own tournament is no handle on the rows of another", async () => {
  const cup = await cupOfMembers();
  const own = await stranger.mutate('createTournament', {
    name: 'Mine',
    problem: { players: ['A', 'B', 'C', 'D'] },
  });
  const tried = [];
  for (const [name, { args }] of Object.entries(TOURNAMENT_FIELDS)) {
    const text = JSON.stringify(await args(cup));
    if (!text.includes(cup.id) || text.match(UUID)!.length === 1) continue;
    const before = await everything();
    const answer = await ask(stranger, name, JSON.parse(text.replace(cup.id, own.id)));
    expect([name, verdict(answer)]).toEqual([name, expect.stringMatching(/^(NOT_FOUND|BAD_USER_INPUT)$/)]);
    expect(JSON.stringify(answer)).not.toMatch(new RegExp(PLAYERS.join('|')));
    expect(await everything()).toEqual(before);
    tried.push(name);
  }
  expect(tried).toEqual(expect.arrayContaining(['addRivalry', 'removePlayers', 'removeMember']));
});

test.each(Object.entries(ACCOUNT_FIELDS))('%s needs an account, and no role', async (name, variables) => {
  for (const token of [undefined, 'mql_unknown']) {
    expect(verdict(await ask(new Client(service.url, token), name, variables))).toBe('UNAUTHENTICATED');
  }
  expect(verdict(await ask(await newUser(service), name, variables))).toMatch(
    /^(ALLOWED|NOT_FOUND|BAD_USER_INPUT)$/,
  );
});

test('the open fields answer without a token', async () => {
  for (const [name, variables] of Object.entries(OPEN_FIELDS)) {
    expect((await ask(new Client(service.url), name, variables)).errors).toBeUndefined();
  }
});

test("lists hold nothing of others', and a token is its owner's to revoke", async () => {
  await cupOfMembers();
  const { apiToken } = await members.OWNER.mutate(
    'createApiToken',
    { name: 'Scoreboard' },
    'apiToken { id }',
  );
  const newcomer = await newUser(service);
  expect((await newcomer.post('{ tournaments { nodes { id } } apiTokens { nodes { id } } }')).data).toEqual({
    tournaments: { nodes: [] },
    apiTokens: { nodes: [] },
  });
  expect(verdict(await ask(newcomer, 'revokeApiToken', apiToken))).toBe('NOT_FOUND');
});

test('all that a viewer can reach from a tournament holds no address, secret or invitation', async () => {
  const expanded = new Set<GraphQLNamedType>();
  function select(type: GraphQLNamedType): string {
    if (!isObjectType(type)) return '';
    if (expanded.has(type)) return '{ __typename }';
    expanded.add(type);
    const fields = Object.values(type.getFields()).filter(({ args }) => !args.some(isRequiredArgument));
    return `{ ${fields.map((field) => `${field.name} ${select(getNamedType(field.type))}`).join(' ')} }`;
  }
  const cup = await cupOfMembers();
  await Promise.all([cup.job(), cup.played(), cup.invitation()]);
  const { data, errors } = await members.VIEWER.post(
    `{ tournament(id: "${cup.id}") ${select(schema.getType('Tournament')!)} }`,
  );

  expect(errors).toMatchObject([{ path: ['tournament', 'invitations'], extensions: { code: 'FORBIDDEN' } }]);
  expect(data.tournament.members.nodes).toHaveLength(5);
  expect(JSON.stringify(data)).not.toMatch(/@example\.com|mq[lai]_|scrypt/);
  const reached = [...expanded].map(({ name }) => name);
  expect(reached.filter((name) => ['User', 'Session', 'ApiToken', 'Invitation'].includes(name))).toEqual([]);
});
