import { daysFromNow } from '../../../src/accounts/lifetime';
import { purgeExpiredTournaments } from '../../../src/tournaments/deleted-tournaments';
import { newMember, newUser, type Client } from '../../support/client';
import { finished, newCup } from '../../support/cups';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
const NOT_FOUND = { code: 'NOT_FOUND' };

const remove = (user: Client, id: string) => user.call(`mutation { deleteTournament(id: "${id}") }`);
const purge = (user: Client, id: string) => user.call(`mutation { purgeTournament(id: "${id}") }`);
const restore = (user: Client, id: string) =>
  user.call(`mutation { restoreTournament(id: "${id}") { myRole } }`);
const listDeleted = async (user: Client) =>
  (await user.call('{ deletedTournaments { nodes { id name deletedAt restorableUntil } } }')).nodes;

test('a deleted tournament is gone from lists, pages and downloads, and comes back whole', async () => {
  const owner = await newUser(service);
  const { cup, draw } = await finished(owner, true);
  const viewer = await newMember(service, cup.id, 'VIEWER');
  const whole = () =>
    cup.read(`version updatedAt problem members { nodes { role } }
      publishedBracket { publicUrl matches { id winner { id } } resultChanges { nodes { id by { id } } } }`);
  const before = await whole();
  const { publicUrl } = before.publishedBracket;
  const headers = { authorization: `Bearer ${owner.token}` };
  const statuses = () =>
    Promise.all(
      [publicUrl, `${publicUrl}/json`, `${service.url}/brackets/${draw.id}/csv`].map(
        async (url) => (await fetch(url, { headers })).status,
      ),
    );
  expect(await statuses()).toEqual([200, 200, 200]);
  const events = viewer.subscribe(`subscription { bracketChanged(id: "${draw.id}") { id } }`);
  await events.next();

  await remove(owner, cup.id);
  await expect(events.next()).rejects.toMatchObject(NOT_FOUND);
  expect(await statuses()).toEqual([404, 404, 404]);
  for (const user of [owner, viewer]) {
    expect(await user.call('{ tournaments { nodes { id } } }')).toEqual({ nodes: [] });
  }
  const [listed] = await listDeleted(owner);
  expect(listed).toMatchObject({ id: cup.id, name: 'Cup' });
  expect(Date.parse(listed.restorableUntil) - Date.parse(listed.deletedAt)).toBe(30 * 86_400_000);

  expect(await restore(owner, cup.id)).toEqual({ myRole: 'OWNER' });
  expect(await whole()).toEqual(before);
  expect(await statuses()).toEqual([200, 200, 200]);
  expect(await listDeleted(owner)).toEqual([]);
});

test('its invitations and unfinished jobs do not come back', async () => {
  const owner = await newUser(service);
  const cup = await newCup(owner, { players: ['Ada', 'Bo'] });
  const invitation = await cup.edit('createInvitation', { role: 'OWNER' }, 'code');
  await cup.edit('solveTournament', {});
  await remove(owner, cup.id);
  await expect((await newUser(service)).mutate('acceptInvitation', invitation)).rejects.toMatchObject(
    NOT_FOUND,
  );
  await restore(owner, cup.id);
  expect(await cup.read('invitations { nodes { id } } solveJobs { nodes { id } }')).toEqual({
    invitations: { nodes: [] },
    solveJobs: { nodes: [] },
  });
});

test('only an owner can restore or purge it, and only once it is deleted', async () => {
  const owner = await newUser(service);
  const cup = await newCup(owner);
  const others = [await newMember(service, cup.id, 'ORGANISER'), await newUser(service)];
  await expect(purge(owner, cup.id)).rejects.toMatchObject(NOT_FOUND);
  await remove(owner, cup.id);
  for (const user of others) {
    expect(await listDeleted(user)).toEqual([]);
    for (const act of [restore, purge]) await expect(act(user, cup.id)).rejects.toMatchObject(NOT_FOUND);
  }
  expect(await purge(owner, cup.id)).toBe(cup.id);
  await expect(restore(owner, cup.id)).rejects.toMatchObject(NOT_FOUND);
});

test('after 30 days it is past restoring, and the sweep erases it', async () => {
  const { db } = service.services;
  const owner = await newUser(service);
  const ids = [];
  for (const days of [29.9, 30.1, 31]) {
    const { id } = await newCup(owner);
    await db.tournament.update({ where: { id }, data: { deletedAt: daysFromNow(-days) } });
    ids.push(id);
  }
  expect(await listDeleted(owner)).toMatchObject([{ id: ids[0] }]);
  await expect(restore(owner, ids[1])).rejects.toMatchObject(NOT_FOUND);
  await purgeExpiredTournaments(db);
  expect(await db.tournament.findMany({ where: { id: { in: ids } } })).toMatchObject([{ id: ids[0] }]);
});
