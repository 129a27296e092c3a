import { newMember, newUser, type User } from '../../support/client';
import { EIGHT, FOUR, namesOf, newCup } from '../../support/cups';
import { names } from '../../support/problems';
import { startService, useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let owner: User;
beforeAll(async () => {
  owner = await newUser(service);
});

describe('editing at once, through two servers', () => {
  let second: Awaited<ReturnType<typeof startService>>;
  beforeAll(async () => {
    second = await startService({ MARQUEE_WORKERS: '0', DATABASE_URL: service.services.config.databaseUrl });
  });
  afterAll(() => second.close());

  async function editors(players = FOUR) {
    const cup = await newCup(owner, { players });
    const users = [owner, await newMember(second, cup.id, 'ORGANISER')];
    const edit = (index: number, name: string, input: object) =>
      users[index % 2].mutate(name, { tournamentId: cup.id, ...input }, '__typename');
    return { cup, edit };
  }
  const outcomes = async (edits: Promise<unknown>[]) =>
    (await Promise.allSettled(edits))
      .map((each) => (each.status === 'rejected' ? each.reason.code : 'done'))
      .sort();

  it('loses no edit', async () => {
    const { cup, edit } = await editors();
    await Promise.all(
      names(24).map((name, index) => edit(index, 'addPlayers', { players: [{ name, rank: 1 }] })),
    );
    const { players, version } = await cup.read('players { name } version');
    expect([namesOf(players).sort(), version]).toEqual([[...FOUR, ...names(24)].sort(), 25]);
    const stored = await service.services.db.player.findMany({
      where: { tournamentId: cup.id },
      orderBy: { rank: 'asc' },
    });
    expect(stored.map(({ rank }) => rank)).toEqual(players.map((_: unknown, index: number) => index + 1));
  });

  it('lets only one of the edits that saw a version through', async () => {
    const { cup, edit } = await editors();
    const edits = FOUR.map((name, index) => edit(index, 'updateTournament', { name, expectedVersion: 1 }));
    expect(await outcomes(edits)).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT', 'done']);
    await expect(cup.edit('updateTournament', { name: 'Late', expectedVersion: 1 })).rejects.toMatchObject({
      code: 'CONFLICT',
      version: 2,
    });
  });

  it('refuses one of two edits that are each sound alone and unsound together', async () => {
    const { cup, edit } = await editors(EIGHT.slice(0, 5));
    const edits = [
      edit(0, 'addRivalry', { playerIds: [cup.ids.Ada, cup.ids.Bo], round: 3 }),
      edit(1, 'removePlayers', { playerIds: [cup.ids.Ed] }),
    ];
    expect(await outcomes(edits)).toEqual(['BAD_USER_INPUT', 'done']);
  });

  it('answers other requests while more edits wait for one tournament than there are connections', async () => {
    const { cup, edit } = await editors();
    const other = await newCup(owner, { players: FOUR });
    const count = service.services.pool.options.max + 5;
    let waiting: Promise<unknown>[] = [];
    await second.services.db.$transaction(async (tx) => {
      await tx.$executeRaw`SELECT FROM "Tournament" WHERE id = ${cup.id}::uuid FOR UPDATE`;
      waiting = names(count).map((name) => edit(0, 'addPlayers', { players: [{ name }] }));
      for (const name of FOUR) {
        expect(await other.edit('updateTournament', { name }, 'name')).toEqual({ name });
      }
    });
    expect(await outcomes(waiting)).toEqual(Array(count).fill('done'));
  });
});
