import { measureStorage } from '../../../src/accounts/storage/measure-storage';
import { Client, newMember, newUser } from '../../support/client';
import { EIGHT, newCup, published } from '../../support/cups';
import { useService } from '../../support/service';

const FULL = { code: 'LIMIT_EXCEEDED', setting: 'MARQUEE_MAX_STORAGE_MB', limit: 1 };
const field = (length: number) => ({ players: Array.from({ length }, (_, rank) => `Player ${rank}`) });

describe('an allowance of 1 MB', () => {
  const service = useService({ MARQUEE_WORKERS: '0', MARQUEE_MAX_STORAGE_MB: '1' });
  const storageOf = async (user: Client) =>
    (await user.call('{ me { storage { usedBytes allowedBytes } } }')).storage;
  const fillUp = (user: Client) => newCup(user, field(4096));

  test('once it is used up, nothing is added, and all can be read until a purge makes room', async () => {
    const ada = await newUser(service);
    const { cup, draw } = await published(ada, EIGHT);
    const organiser = await newMember(service, cup.id, 'ORGANISER');
    const { contentBase64 } = await ada.call(`{ exportTournament(id: "${cup.id}") { contentBase64 } }`);
    const entrantId = (await draw.read('slots { id }')).slots[0].id;
    const large = await fillUp(ada);
    await organiser.mutate('withdrawEntrant', { entrantId });
    await ada.mutate('allowEmbedding', { bracketId: draw.id, sites: [] });
    const { usedBytes, allowedBytes } = await storageOf(ada);
    expect([allowedBytes, usedBytes > allowedBytes]).toEqual([2 ** 20, true]);

    const additions = [
      () => newCup(ada),
      () => cup.draw(),
      () => cup.edit('addPlayers', { players: [{ name: 'Ivy' }] }),
      () => cup.edit('createInvitation', { role: 'VIEWER' }),
      () => organiser.mutate('solveTournament', { tournamentId: cup.id }),
      () => organiser.mutate('prepareLot', { tournamentId: cup.id }),
      () => organiser.mutate('reinstateEntrant', { entrantId }),
      () => organiser.mutate('swapLines', { bracketId: draw.id, lines: [3, 5] }),
      () => ada.mutate('createApiToken', { name: 'Scoreboard' }, 'token'),
      () => ada.mutate('copyTournament', { sourceId: cup.id }),
      () => ada.mutate('importTournament', { contentBase64 }),
    ];
    for (const add of additions) await expect(add()).rejects.toMatchObject(FULL);
    expect((await large.problem()).players).toHaveLength(4096);
    expect((await fetch((await draw.read('publicUrl')).publicUrl)).status).toBe(200);
    expect(await organiser.mutate('copyTournament', { sourceId: cup.id }, 'name')).toEqual({ name: 'Cup' });
    const stranger = await newUser(service);
    await expect(stranger.mutate('solveTournament', { tournamentId: cup.id })).rejects.toMatchObject({
      code: 'NOT_FOUND',
    });

    await ada.call(`mutation { deleteTournament(id: "${large.id}") }`);
    await expect(newCup(ada)).rejects.toMatchObject(FULL);
    await ada.call(`mutation { purgeTournament(id: "${large.id}") }`);
    for (const add of additions) await add();
  });

  test("an event can be played to its end, but a match's history cannot grow for ever", async () => {
    const ada = await newUser(service);
    const { draw } = await published(ada);
    await fillUp(ada);
    for (let count = 0; count < 20; count++) await draw.report(1, 0, 'Ada', { score: `${count}-0` });
    await expect(draw.report(1, 0, 'Di')).rejects.toMatchObject(FULL);
    await draw.report(1, 1, 'Bo');
    expect(await draw.report(2, 0, 'Bo')).toMatchObject({ state: 'PLAYED' });
  });

  test('an account that is full can join a tournament, but be handed none', async () => {
    const [ada, full] = [await newUser(service), await newUser(service)];
    await fillUp(full);
    const cup = await newCup(ada);
    const join = async (role: string) =>
      full.mutate('acceptInvitation', await cup.edit('createInvitation', { role }, 'code'));
    await expect(join('OWNER')).rejects.toMatchObject(FULL);
    await join('VIEWER');
    await cup.edit('changeMemberRole', { userId: full.id, role: 'ORGANISER' });
    await expect(cup.edit('changeMemberRole', { userId: full.id, role: 'OWNER' })).rejects.toMatchObject(
      FULL,
    );
    await full.mutate('addPlayers', { tournamentId: cup.id, players: [{ name: 'Ivy' }] });
  });
});

describe('with the usual allowance', () => {
  const service = useService({ MARQUEE_WORKERS: '0' });

  test('the estimate is within a factor of two of what the tables grow by', async () => {
    const { db, pool } = service.services;
    const onDisk = async () =>
      (
        await pool.query(
          `SELECT sum(pg_total_relation_size(relid))::float8 FROM pg_stat_user_tables WHERE schemaname = 'public'`,
        )
      ).rows[0].sum;
    const ada = await newUser(service);
    const before = await onDisk();
    const cup = await newCup(ada, field(1024));
    for (let count = 0; count < 4; count++) await cup.draw();
    const ratio = (await measureStorage(db, ada.id)) / ((await onDisk()) - before);
    expect(Math.abs(Math.log2(ratio))).toBeLessThan(1);
  });

  test('a full disk is named as the cause, and the change is not half made', async () => {
    const { pool } = service.services;
    const ada = await newUser(service);
    const { cup, draw } = await published(ada);
    await pool.query(`
      CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
      CREATE TRIGGER no_room BEFORE INSERT OR UPDATE ON "Match" EXECUTE FUNCTION no_room();
      CREATE TRIGGER no_room BEFORE UPDATE ON "Token" EXECUTE FUNCTION no_room()`);
    const refusal = { code: 'LIMIT_EXCEEDED', message: expect.stringContaining('disk is full') };
    await expect(draw.report(1, 0, 'Ada')).rejects.toMatchObject(refusal);
    await expect(cup.draw()).rejects.toMatchObject(refusal);
    const { token } = await ada.mutate('createApiToken', { name: 'Never used' }, 'token');
    expect(await new Client(service.url, token).call('{ me { name } }')).toEqual({ name: 'Ada' });
    expect(await cup.read('brackets { nodes { resultChanges { nodes { id } } } }')).toEqual({
      brackets: { nodes: [{ resultChanges: { nodes: [] } }] },
    });

    await pool.query('DROP FUNCTION no_room CASCADE');
    expect(await draw.report(1, 0, 'Ada')).toMatchObject({ state: 'PLAYED' });
  });
});
