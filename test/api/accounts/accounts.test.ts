import { createApiToken } from '../../../src/accounts/api-tokens';
import { authenticate } from '../../../src/accounts/authenticate';
import { forgetExpired } from '../../../src/accounts/forget-expired';
import { resetPassword } from '../../../src/accounts/reset-password';
import { Client, newUser, PASSWORD } from '../../support/client';
import { faultAt, newCup } from '../../support/cups';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
const ME = '{ me { id name email } }';
const DAY = 24 * 60 * 60 * 1000;
const nobody = () => new Client(service.url);

async function logIn(email: string, password = PASSWORD) {
  return new Client(service.url, (await nobody().mutate('logIn', { email, password }, 'token')).token);
}

async function apiToken(user: Client, input = {}) {
  const made = await user.mutate('createApiToken', { name: 'Scoreboard', ...input }, 'token apiToken { id }');
  return Object.assign(new Client(service.url, made.token), { id: made.apiToken.id });
}

const accept = async (invitation: { code: string }) =>
  (await newUser(service)).mutate('acceptInvitation', invitation);

describe('signing up', () => {
  test('logs the new account in, and stores neither its password nor its token', async () => {
    const input = { name: ' Zoë ', email: 'Zoe@Example.com', password: PASSWORD };
    const { token, user } = await nobody().mutate('signUp', input, 'token user { id }');
    expect(await new Client(service.url, token).call(ME)).toEqual({
      id: user.id,
      name: 'Zoë',
      email: 'Zoe@Example.com',
    });
    const stored = JSON.stringify(await service.services.db.user.findMany({ include: { tokens: true } }));
    expect(stored).toContain(user.id);
    expect(stored).not.toContain(PASSWORD);
    expect(stored).not.toContain(token.slice(4));
  });

  test('gives an address to one of two who ask at once, whatever its case', async () => {
    const signUp = (email: string) =>
      nobody().mutate('signUp', { name: 'Bo', email, password: PASSWORD }, 'token');
    const results = await Promise.allSettled([signUp('bo@example.com'), signUp(' BO@example.com')]);
    expect(results.filter(({ status }) => status === 'rejected')).toMatchObject([
      { reason: { code: 'CONFLICT' } },
    ]);
  });

  test('reports every fault at once', async () => {
    await expect(
      nobody().mutate('signUp', { name: ' ', email: 'ada', password: 'short' }, 'token'),
    ).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      faults: [{ path: 'name' }, { path: 'email' }, { path: 'password' }],
    });
  });
});

describe('logging in and out', () => {
  test('a wrong password and an unknown address get the same answer', async () => {
    const { email } = await newUser(service);
    const [wrong, unknown] = await Promise.all(
      [logIn(email, 'not the password'), logIn('nobody@example.com')].map((attempt) =>
        attempt.catch((error) => error),
      ),
    );
    expect(wrong.code).toBe('UNAUTHENTICATED');
    expect([unknown.code, unknown.message]).toEqual([wrong.code, wrong.message]);
  });

  test('logging out ends that token alone, even for the rest of the request', async () => {
    const ada = await newUser(service);
    const other = await logIn(ada.email.toUpperCase());
    const { errors } = await other.post(
      'mutation { logOut createTournament(input: { name: "Cup" }) { id } }',
    );
    expect(errors).toMatchObject([{ path: ['createTournament'], extensions: { code: 'UNAUTHENTICATED' } }]);
    expect(await other.call(ME)).toBeNull();
    expect(await ada.call(ME)).toMatchObject({ id: ada.id });
  });

  test('use keeps a log-in alive, and one that has run out is refused and then forgotten', async () => {
    const { db } = service.services;
    const ada = await newUser(service);
    const where = { userId: ada.id };
    await db.token.updateMany({
      where,
      data: { lastUsedAt: new Date(Date.now() - 29 * DAY), expiresAt: new Date(Date.now() + DAY) },
    });
    await ada.call(ME);
    await forgetExpired(db);
    expect((await db.token.findFirstOrThrow({ where })).expiresAt!.getTime()).toBeGreaterThan(
      Date.now() + 29 * DAY,
    );

    await db.token.updateMany({ where, data: { expiresAt: new Date(Date.now() - 1000) } });
    expect(await ada.call(ME)).toBeNull();
    await forgetExpired(db);
    expect(await db.token.count({ where })).toBe(0);
  });
});

describe('passwords', () => {
  test('a change ends the other log-ins, and keeps this one and the API tokens', async () => {
    const ada = await newUser(service);
    const [other, program] = [await logIn(ada.email), await apiToken(ada)];
    await ada.mutate('changePassword', { currentPassword: PASSWORD, newPassword: 'a new password' });
    expect(await other.call(ME)).toBeNull();
    for (const client of [ada, program, await logIn(ada.email, 'a new password')]) {
      expect(await client.call(ME)).toMatchObject({ id: ada.id });
    }
    await expect(logIn(ada.email)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  test('a change needs the current password', async () => {
    const ada = await newUser(service);
    await expect(
      ada.mutate('changePassword', { currentPassword: 'a guess', newPassword: 'a new password' }),
    ).rejects.toMatchObject({
      faults: [{ path: 'currentPassword' }],
    });
  });

  test("the operator's reset gives a new password, and ends every token and invitation", async () => {
    const ada = await newUser(service);
    const [program, cup] = [await apiToken(ada), await newCup(ada)];
    const invitation = await cup.edit('createInvitation', { role: 'OWNER' }, 'code');
    const password = await resetPassword(service.services.db, ada.email.toUpperCase());
    expect([await ada.call(ME), await program.call(ME)]).toEqual([null, null]);
    await expect(accept(invitation)).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect(await (await logIn(ada.email, password)).call(ME)).toMatchObject({ id: ada.id });
    await expect(resetPassword(service.services.db, 'nobody@example.com')).rejects.toThrow(
      'No account has the address',
    );
  });
});

describe('API tokens', () => {
  const LIST = '{ apiTokens { nodes { name lastUsedAt expiresAt } } }';

  test('are listed with their last use, and stop working when revoked', async () => {
    const ada = await newUser(service);
    const program = await apiToken(ada);
    expect((await ada.call(LIST)).nodes).toEqual([{ name: 'Scoreboard', lastUsedAt: null, expiresAt: null }]);
    expect(await program.call(ME)).toMatchObject({ id: ada.id });
    expect((await ada.call(LIST)).nodes).toEqual([
      { name: 'Scoreboard', lastUsedAt: expect.any(String), expiresAt: null },
    ]);

    await ada.call('mutation ($id: ID!) { revokeApiToken(id: $id) { id } }', { id: program.id });
    expect(await program.call(ME)).toBeNull();
    expect((await ada.call(LIST)).nodes).toEqual([]);
  });

  test('keep their expiry when they are used', async () => {
    const ada = await newUser(service);
    await (await apiToken(ada, { expiresInDays: 1 })).call(ME);
    const [{ expiresAt }] = (await ada.call(LIST)).nodes;
    expect(Math.round((Date.parse(expiresAt) - Date.now()) / DAY)).toBe(1);
  });

  test('take their invitations with them when they end, as a log-in does not', async () => {
    const ada = await newUser(service);
    const { id: tournamentId } = await newCup(ada);
    const invite = (by: Client) => by.mutate('createInvitation', { tournamentId, role: 'OWNER' }, 'code');
    const [revoked, loggedOut, kept] = [await apiToken(ada), await apiToken(ada), await apiToken(ada)];
    const [gone, open] = [
      [await invite(revoked), await invite(loggedOut)],
      [await invite(kept), await invite(ada)],
    ];
    await ada.call(`mutation { revokeApiToken(id: "${revoked.id}") { id } }`);
    for (const client of [loggedOut, ada]) await client.call('mutation { logOut }');

    for (const invitation of gone) {
      await expect(accept(invitation)).rejects.toMatchObject({ code: 'NOT_FOUND' });
    }
    for (const invitation of open) expect(await accept(invitation)).toEqual({ id: tournamentId });
  });

  test('make no invitation that lasts longer than they do', async () => {
    const ada = await newUser(service);
    const cup = await newCup(await apiToken(ada, { expiresInDays: 2 }));
    const expiry = async (expiresInDays: number) =>
      (await cup.edit('createInvitation', { role: 'VIEWER', expiresInDays }, 'expiresAt')).expiresAt;
    const [{ expiresAt }] = (await ada.call(LIST)).nodes;
    expect(await expiry(30)).toBe(expiresAt);
    expect(Date.parse(await expiry(1))).toBeLessThan(Date.parse(expiresAt));
  });

  test('are not made by a request that was under way when the password was reset', async () => {
    const { db, pool } = service.services;
    const ada = await newUser(service);
    const caller = (await authenticate(pool, `Bearer ${ada.token}`))!;
    await resetPassword(db, ada.email);
    await expect(createApiToken(db, caller, { name: 'Late' })).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
  });

  test('cannot make more tokens', async () => {
    await expect(apiToken(await apiToken(await newUser(service)))).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  });
});

describe('changing an account', () => {
  const update = (user: Client, input: Record<string, unknown>) =>
    user.mutate('updateAccount', input, 'name email');

  test('a new name needs no password, and is checked as at sign-up', async () => {
    const ada = await newUser(service);
    expect(await update(ada, { name: ' Ada L. ' })).toEqual({ name: 'Ada L.', email: ada.email });
    expect(await update(ada, { name: null, email: null })).toEqual({ name: 'Ada L.', email: ada.email });
    await expect(update(ada, { name: ' ' })).rejects.toMatchObject(faultAt('name'));
  });

  test('a new address needs the password, and replaces the old one for logging in', async () => {
    const ada = await newUser(service);
    const email = 'Countess@Example.com';
    for (const currentPassword of [undefined, 'a guess']) {
      await expect(update(ada, { email, currentPassword })).rejects.toMatchObject(faultAt('currentPassword'));
    }
    await expect(update(ada, { email: '', currentPassword: PASSWORD })).rejects.toMatchObject(
      faultAt('email'),
    );
    expect(await update(ada, { email, currentPassword: PASSWORD })).toEqual({ name: 'Ada', email });
    expect(await (await logIn(email.toLowerCase())).call(ME)).toMatchObject({ id: ada.id });
    await expect(logIn(ada.email)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  test("another's address is refused, and nothing changes", async () => {
    const [ada, bo] = [await newUser(service), await newUser(service)];
    const input = { name: 'Eve', email: bo.email.toUpperCase(), currentPassword: PASSWORD };
    await expect(update(ada, input)).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(await ada.call(ME)).toMatchObject({ name: 'Ada', email: ada.email });
  });

  test('an API token can neither change nor delete it', async () => {
    const program = await apiToken(await newUser(service));
    await expect(update(program, { name: 'Eve' })).rejects.toMatchObject({ code: 'FORBIDDEN' });
    await expect(
      program.call(`mutation { deleteAccount(input: { currentPassword: "${PASSWORD}" }) }`),
    ).rejects.toMatchObject({ code: 'FORBIDDEN' });
  });
});
