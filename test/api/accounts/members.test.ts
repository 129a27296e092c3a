import { setTimeout as sleep } from 'node:timers/promises';
import { withConnection } from '../../../src/platform/connection';
import { Client, newMember, newUser, PASSWORD } from '../../support/client';
import { startService, useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
const LEAVE = 'mutation ($id: ID!) { leaveTournament(id: $id) { role } }';
const PEOPLE = `query ($id: ID!) {
  tournament(id: $id) { members { nodes { role user { name } } } invitations { nodes { role } } }
}`;

async function newTournament() {
  const owner = await newUser(service, 'Ada');
  const { id: tournamentId } = await owner.mutate('createTournament', { name: 'Cup' });
  const invite = (role: string, by: Client = owner) =>
    by.mutate('createInvitation', { tournamentId, role }, 'id code');
  return { owner, tournamentId, invite };
}

const accept = (user: Client, { code }: { code: string }) =>
  user.mutate('acceptInvitation', { code }, 'myRole');
const ownersOf = (tournamentId: string) =>
  service.services.db.membership.count({ where: { tournamentId, role: 'OWNER' } });
const successes = async (attempts: Promise<unknown>[]) =>
  (await Promise.allSettled(attempts)).filter(({ status }) => status === 'fulfilled').length;

describe('an invitation', () => {
  test('gives its role, and leaves the list when it is used', async () => {
    const { owner, tournamentId, invite } = await newTournament();
    const [invitation] = [await invite('REPORTER'), await invite('VIEWER')];
    expect(await accept(await newUser(service, 'Bo'), { code: ` ${invitation.code}\n` })).toEqual({
      myRole: 'REPORTER',
    });
    expect(await owner.call(PEOPLE, { id: tournamentId })).toEqual({
      members: {
        nodes: [
          { role: 'OWNER', user: { name: 'Ada' } },
          { role: 'REPORTER', user: { name: 'Bo' } },
        ],
      },
      invitations: { nodes: [{ role: 'VIEWER' }] },
    });
  });

  test('admits one of several who use it at once', async () => {
    const invitation = await (await newTournament()).invite('VIEWER');
    const users = await Promise.all([1, 2, 3, 4, 5].map(() => newUser(service)));
    expect(await successes(users.map((user) => accept(user, invitation)))).toBe(1);
  });

  test('is not found once it is revoked or expired', async () => {
    const { owner, invite } = await newTournament();
    const [revoked, expired] = [await invite('VIEWER'), await invite('VIEWER')];
    await owner.call('mutation ($id: ID!) { revokeInvitation(id: $id) { id } }', { id: revoked.id });
    await service.services.db.invitation.update({
      where: { id: expired.id },
      data: { expiresAt: new Date(Date.now() - 1000) },
    });
    for (const invitation of [revoked, expired]) {
      await expect(accept(await newUser(service), invitation)).rejects.toMatchObject({ code: 'NOT_FOUND' });
    }
  });

  test.each([0, -1, 91])('cannot last %d days', async (expiresInDays) => {
    const { owner, tournamentId } = await newTournament();
    await expect(
      owner.mutate('createInvitation', { tournamentId, role: 'VIEWER', expiresInDays }),
    ).rejects.toMatchObject({
      faults: [{ path: 'expiresInDays' }],
    });
  });

  test('can raise a member but never lower one, and is not spent by the attempt', async () => {
    const { owner, tournamentId, invite } = await newTournament();
    const invitation = await invite('ORGANISER');
    await expect(accept(owner, invitation)).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(await accept(await newMember(service, tournamentId, 'VIEWER'), invitation)).toEqual({
      myRole: 'ORGANISER',
    });
  });

  test.each([
    ['removeMember', {}],
    ['changeMemberRole', { role: 'VIEWER' }],
  ])('is no way back for an owner after %s', async (name, rest) => {
    const { owner, tournamentId, invite } = await newTournament();
    const rival = await newMember(service, tournamentId, 'OWNER');
    const invitation = await invite('OWNER', rival);
    await owner.mutate(name, { tournamentId, userId: rival.id, ...rest }, 'role');
    await expect(accept(rival, invitation)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });
});

describe('the last owner', () => {
  test('cannot leave, be removed or step down until there is another', async () => {
    const { owner, tournamentId } = await newTournament();
    const heir = await newMember(service, tournamentId, 'ORGANISER');
    const self = { tournamentId, userId: owner.id };
    const conflict = { code: 'CONFLICT' };
    await expect(owner.call(LEAVE, { id: tournamentId })).rejects.toMatchObject(conflict);
    await expect(owner.mutate('removeMember', self, 'role')).rejects.toMatchObject(conflict);
    await expect(owner.mutate('changeMemberRole', { ...self, role: 'VIEWER' }, 'role')).rejects.toMatchObject(
      conflict,
    );

    await owner.mutate('changeMemberRole', { tournamentId, userId: heir.id, role: 'OWNER' }, 'role');
    await owner.call(LEAVE, { id: tournamentId });
    expect(await owner.call(PEOPLE, { id: tournamentId })).toBeNull();
  });

  test('remains when all owners leave at once', async () => {
    const { owner, tournamentId } = await newTournament();
    const others = await Promise.all([1, 2, 3, 4, 5].map(() => newMember(service, tournamentId, 'OWNER')));
    expect(await successes([owner, ...others].map((user) => user.call(LEAVE, { id: tournamentId })))).toBe(5);
    expect(await ownersOf(tournamentId)).toBe(1);
  });

  test('remains when two owners demote each other at once', async () => {
    for (let trial = 0; trial < 5; trial++) {
      const { owner, tournamentId } = await newTournament();
      const rival = await newMember(service, tournamentId, 'OWNER');
      const demote = (by: Client, userId: string) =>
        by.mutate('changeMemberRole', { tournamentId, userId, role: 'VIEWER' }, 'role');
      expect(await successes([demote(owner, rival.id), demote(rival, owner.id)])).toBe(1);
      expect(await ownersOf(tournamentId)).toBe(1);
    }
  });
});

describe('where sign-up is restricted', () => {
  async function signUpUnder(policy: string, invitationCode?: string) {
    const restricted = await startService({
      MARQUEE_WORKERS: '0',
      MARQUEE_SIGN_UP: policy,
      DATABASE_URL: service.services.config.databaseUrl,
    });
    const input = { name: 'Cy', email: `${policy}@example.com`, password: PASSWORD, invitationCode };
    return new Client(restricted.url).mutate('signUp', input, 'token').finally(() => restricted.close());
  }

  test('"closed" admits nobody', async () => {
    const { code } = await (await newTournament()).invite('VIEWER');
    await expect(signUpUnder('closed', code)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  });

  test('"invited" admits those with a good code, straight into the tournament', async () => {
    const { code } = await (await newTournament()).invite('REPORTER');
    await expect(signUpUnder('invited')).rejects.toMatchObject({ code: 'FORBIDDEN' });
    await expect(signUpUnder('invited', 'a guess')).rejects.toMatchObject({ code: 'NOT_FOUND' });
    const cy = new Client(service.url, (await signUpUnder('invited', code)).token);
    expect(await cy.call('{ tournaments { nodes { myRole } } }')).toEqual({
      nodes: [{ myRole: 'REPORTER' }],
    });
  });
});

test('the operator can name the accounts whose invitations admit newcomers', async () => {
  const [trusted, other] = [await newTournament(), await newTournament()];
  const strict = await startService({
    DATABASE_URL: service.services.config.databaseUrl,
    MARQUEE_WORKERS: '0',
    MARQUEE_SIGN_UP: 'invited',
    MARQUEE_INVITERS: `${(await newUser(service)).id}, ${trusted.owner.id}`,
  });
  const signUp = ({ code }: { code: string }) =>
    new Client(strict.url).mutate(
      'signUp',
      { name: 'Cy', email: 'newcomer@example.com', password: PASSWORD, invitationCode: code },
      'token',
    );
  try {
    const invitation = await other.invite('REPORTER');
    await expect(signUp(invitation)).rejects.toMatchObject({ code: 'FORBIDDEN' });
    const { token } = await signUp(await trusted.invite('VIEWER'));
    expect(await accept(new Client(strict.url, token), invitation)).toEqual({ myRole: 'REPORTER' });
  } finally {
    await strict.close();
  }
});

test('calls that wait for a locked tournament leave the connections to others', async () => {
  const { owner, tournamentId, invite } = await newTournament();
  const { config, db } = service.services;
  const many = <Item>(make: () => Promise<Item>) =>
    Promise.all(Array.from({ length: config.databaseConnections }, make));
  const owners = await many(() => newMember(service, tournamentId, 'OWNER'));
  const guests = await many(async () => ({
    user: await newUser(service),
    accepted: await invite('VIEWER'),
    revoked: await invite('VIEWER'),
    member: { tournamentId, userId: (await newMember(service, tournamentId, 'VIEWER')).id },
    leaver: await newMember(service, tournamentId, 'VIEWER'),
  }));

  const calls = await withConnection(config.databaseUrl!, async (client) => {
    await client.query(`BEGIN; SELECT FROM "Tournament" WHERE id = '${tournamentId}' FOR UPDATE`);
    const waiting = guests.flatMap(({ user, accepted, revoked, member, leaver }, index) => [
      invite('VIEWER', owners[index]),
      owners[index].call(`mutation { revokeInvitation(id: "${revoked.id}") { id } }`),
      owners[index].mutate('changeMemberRole', { ...member, role: 'REPORTER' }, 'role'),
      accept(user, accepted),
      leaver.call(LEAVE, { id: tournamentId }),
    ]);
    // Long enough for them to reach the lock. Were they slower, the test would only be weaker.
    await sleep(500);
    expect(await owner.call('{ me { name } }')).toEqual({ name: 'Ada' });
    expect(await db.invitation.count({ where: { tournamentId } })).toBe(2 * guests.length);
    return waiting;
  });
  expect(await successes(calls)).toBe(calls.length);
});
