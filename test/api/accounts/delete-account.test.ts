import { purgeExpiredTournaments } from '../../../src/tournaments/deleted-tournaments';
import { Client, newMember, newUser, PASSWORD } from '../../support/client';
import { drawOf, faultAt, FOUR, newCup, published } from '../../support/cups';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
const deleteAccount = (user: Client, password = PASSWORD) =>
  user.call(`mutation { deleteAccount(input: { currentPassword: "${password}" }) }`);

test("it takes the account's own tournaments with it, and frees its address", async () => {
  const { db } = service.services;
  const ada = await newUser(service);
  const { cup, draw } = await published(ada);
  const { publicUrl } = await draw.read('publicUrl');
  const deleted = await newCup(ada);
  await newMember(service, deleted.id, 'VIEWER');
  await ada.call(`mutation { deleteTournament(id: "${deleted.id}") }`);

  await expect(deleteAccount(ada, 'a guess')).rejects.toMatchObject(faultAt('currentPassword'));
  expect(await deleteAccount(ada)).toBe(ada.id);
  expect(await ada.call('{ me { id } }')).toBeNull();
  expect((await fetch(publicUrl)).status).toBe(404);
  await purgeExpiredTournaments(db);
  expect(await db.tournament.count({ where: { id: { in: [cup.id, deleted.id] } } })).toBe(0);
  const again = { name: 'Ada', email: ada.email, password: PASSWORD };
  expect((await new Client(service.url).mutate('signUp', again, 'user { id }')).user.id).not.toBe(ada.id);
});

test("what it did in another's tournament stays, without its name", async () => {
  const { cup, draw } = await published(await newUser(service));
  const bo = await newMember(service, cup.id, 'OWNER');
  await drawOf(bo, draw.id).report(1, 0, 'Di');
  const ended = await bo.mutate('solveTournament', { tournamentId: cup.id });
  await bo.call(`mutation { cancelSolveJob(id: "${ended.id}") { id } }`);
  await bo.mutate('solveTournament', { tournamentId: cup.id });
  await bo.mutate('createInvitation', { tournamentId: cup.id, role: 'OWNER' });

  await deleteAccount(bo);
  expect(await draw.read('resultChanges { nodes { winner { name } by { name } } }')).toEqual({
    resultChanges: { nodes: [{ winner: { name: 'Di' }, by: null }] },
  });
  expect(
    await cup.read(
      'solveJobs { nodes { id requestedBy { id } } } members { nodes { role } } invitations { nodes { id } }',
    ),
  ).toEqual({
    solveJobs: { nodes: [{ id: ended.id, requestedBy: null }] },
    members: { nodes: [{ role: 'OWNER' }] },
    invitations: { nodes: [] },
  });
});

test('the last owner of a tournament that others use is refused, and loses nothing', async () => {
  const ada = await newUser(service);
  const [own, shared] = [await newCup(ada, { players: FOUR }), await newCup(ada, undefined, 'Club Cup')];
  await newMember(service, shared.id, 'VIEWER');
  await expect(deleteAccount(ada)).rejects.toMatchObject({
    code: 'CONFLICT',
    message: expect.stringContaining('"Club Cup"'),
    tournamentIds: [shared.id],
  });
  expect(await own.read('id')).toEqual({ id: own.id });
});

test('of two owners who go at once, one stays for the other members', async () => {
  const ada = await newUser(service);
  const cup = await newCup(ada);
  const [bo] = [await newMember(service, cup.id, 'OWNER'), await newMember(service, cup.id, 'VIEWER')];
  const attempts = await Promise.allSettled([deleteAccount(ada), deleteAccount(bo)]);
  expect(attempts.filter(({ status }) => status === 'rejected')).toMatchObject([
    { reason: { code: 'CONFLICT' } },
  ]);
});
