import { newMember, newUser, type User } from '../../support/client';
import { drawOf, finished, FOUR, published } from '../../support/cups';
import { startService, useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let second: Awaited<ReturnType<typeof startService>>;
let owner: User;
beforeAll(async () => {
  second = await startService({ MARQUEE_WORKERS: '0', DATABASE_URL: service.services.config.databaseUrl });
  owner = await newUser(service, 'Olive');
});
afterAll(() => second.close());

describe('a draw under way', () => {
  it('shows a new name and keeps every result, and stays whole when that player is removed', async () => {
    const { cup, draw } = await finished(owner);
    const sheet = ['Ada v Diana: Diana', 'Bo v Cy: Bo', 'Diana v Bo: Diana'];
    await cup.edit('updatePlayers', { players: [{ playerId: cup.ids.Di, name: 'Diana' }] });
    expect(await draw.sheet()).toEqual(sheet);
    await cup.edit('removePlayers', { playerIds: [cup.ids.Di] });
    expect(await draw.sheet()).toEqual(sheet);
    expect((await draw.read('slots { playerId }')).slots.slice(0, 2)).toEqual([
      { playerId: cup.ids.Ada },
      { playerId: null },
    ]);
  });

  it('still works when a player takes the name of a removed one', async () => {
    const { cup, draw } = await finished(owner);
    await cup.edit('removePlayers', { playerIds: [cup.ids.Di] });
    await cup.edit('updatePlayers', { players: [{ playerId: cup.ids.Ada, name: 'Di' }] });
    expect((await draw.sheet())[0]).toBe('Di v Di: Di');
  });

  it('says of each rivalry whether it was played, is possible or is lost', async () => {
    const players = FOUR.map((name) => ({ name, rating: 1500 }));
    const rivals: [string, string][] = [
      ['Ada', 'Di'],
      ['Di', 'Bo'],
      ['Ada', 'Bo'],
    ];
    const { draw } = await published(owner, players, {
      goal: 'MAX_WEIGHT',
      rivalries: rivals.map((pair) => ({ players: pair })),
    });
    await draw.report(1, 0, 'Di');
    expect((await draw.read('rivalries { state chance chanceNow }')).rivalries).toEqual([
      { state: 'PLAYED', chance: 1, chanceNow: 1 },
      { state: 'POSSIBLE', chance: expect.closeTo(0.25), chanceNow: expect.closeTo(0.5) },
      { state: 'LOST', chance: expect.closeTo(0.25), chanceNow: 0 },
    ]);
    expect((await draw.read('chances { ofWinning ofReachingNow ofWinningNow }')).chances[3]).toEqual({
      ofWinning: expect.closeTo(0.25),
      ofReachingNow: [1, 1],
      ofWinningNow: expect.closeTo(0.5),
    });
  });
});

describe('the history of results', () => {
  it('says who changed which result and when, newest first', async () => {
    const { cup, draw } = await finished(owner);
    const reporter = await newMember(service, cup.id, 'REPORTER', 'Rhys');
    for (let times = 0; times < 2; times++) {
      await drawOf(reporter, draw.id).report(1, 0, 'Ada', { clearLaterResults: true });
    }
    const history = async (args: string) =>
      (
        await draw.read(
          `resultChanges(${args}) { nodes { action by { name } match { roundName } winner { name } score createdAt } }`,
        )
      ).resultChanges.nodes;

    const all = await history('first: 10');
    expect(all).toMatchObject([
      {
        action: 'CORRECTED',
        by: { name: 'Rhys' },
        match: { roundName: 'Semi-finals' },
        winner: { name: 'Ada' },
      },
      { action: 'CLEARED', by: { name: 'Rhys' }, match: { roundName: 'Final' }, winner: null },
      { action: 'REPORTED', by: { name: 'Olive' }, match: { roundName: 'Final' }, winner: { name: 'Di' } },
      { action: 'REPORTED', winner: { name: 'Bo' }, score: '3-0' },
      { action: 'REPORTED', winner: { name: 'Di' } },
    ]);
    expect(Date.parse(all[0].createdAt)).toBeGreaterThan(Date.parse(all[4].createdAt));
    expect(await history(`userId: "${reporter.id}"`)).toEqual(all.slice(0, 2));
    expect(await history(`matchId: "${(await draw.match(2, 0)).id}"`)).toEqual(all.slice(1, 3));
  });
});

describe('following a bracket', () => {
  it('brings results, names and withdrawal from another server, and ends when it is deleted', async () => {
    const { cup, draw } = await published(owner);
    const viewer = await newMember(second, cup.id, 'VIEWER');
    const events = viewer.subscribe(
      'subscription ($id: ID!) { bracketChanged(id: $id) { publicUrl matches(state: PLAYED) { winner { name } } } }',
      { id: draw.id },
    );
    expect(await events.next()).toEqual({ publicUrl: expect.any(String), matches: [] });
    await draw.report(1, 0, 'Di');
    expect((await events.next()).matches).toEqual([{ winner: { name: 'Di' } }]);
    await cup.edit('updatePlayers', { players: [{ playerId: cup.ids.Di, name: 'Diana' }] });
    expect((await events.next()).matches).toEqual([{ winner: { name: 'Diana' } }]);
    await draw.withdraw();
    expect((await events.next()).publicUrl).toBeNull();
    await draw.remove();
    await expect(events.next()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });
});

describe('following a tournament', () => {
  it('brings edits and its published draw from another server, and ends for one who leaves', async () => {
    const { cup, draw } = await published(owner);
    const viewer = await newMember(second, cup.id, 'VIEWER');
    const events = viewer.subscribe(
      'subscription ($id: ID!) { tournamentChanged(id: $id) { name publishedBracket { id } } }',
      { id: cup.id },
    );
    expect((await events.next()).publishedBracket).toEqual({ id: draw.id });
    await cup.edit('updateTournament', { name: 'Plate' });
    expect((await events.next()).name).toBe('Plate');
    await draw.withdraw();
    expect((await events.next()).publishedBracket).toBeNull();
    await owner.call('mutation ($id: ID!) { publishBracket(id: $id) { id } }', { id: draw.id });
    expect((await events.next()).publishedBracket).toEqual({ id: draw.id });
    await viewer.call('mutation ($id: ID!) { leaveTournament(id: $id) { role } }', { id: cup.id });
    await expect(events.next()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });
});
