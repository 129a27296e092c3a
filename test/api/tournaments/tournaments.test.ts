import { newUser, type User } from '../../support/client';
import { faultAt, FOUR, namesOf, newCup } from '../../support/cups';
import { names } from '../../support/problems';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let owner: User;
beforeAll(async () => {
  owner = await newUser(service);
});

const WHOLE = {
  players: [
    { name: 'Ada', rating: 2100.5, labels: { club: 'North', country: 'Wales' } },
    { name: 'Bo', rating: 0, labels: { club: 'North' } },
    { name: 'Cy' },
    { name: 'Di' },
    { name: 'Zoë "Z" \\ 李娜' },
  ],
  upsets: [['Di', 'Bo']] as [string, string][],
  rivalries: [
    { players: ['Bo', 'Ada'] as [string, string], round: 3, weight: 0.1, required: true },
    { players: ['Cy', 'Di'] as [string, string], latestRound: 2 },
  ],
  goal: 'MAX_WEIGHT' as const,
  champion: 'Ada',
  seeds: 2,
  apart: [
    { label: 'club', untilRound: 3 },
    { players: ['Cy', 'Di'], untilRound: 2 },
  ],
  byes: 'ANY' as const,
};

describe('creating a tournament', () => {
  it('gives back the problem file that it was made from', async () => {
    expect(await (await newCup(owner, WHOLE)).problem()).toStrictEqual(WHOLE);
  });

  it('shows each part of the problem file as a field', async () => {
    const cup = await newCup(owner, WHOLE);
    const fields = `version goal byes seeds champion { name } upsetCount
      players(nameContains: "AD") { rank rating labels { name value } }
      rivalries(playerId: "${cup.ids.Di}") { players { name } earliestRound latestRound weight required }
      apartRules { label players { name } untilRound }`;
    expect(await cup.read(fields)).toEqual({
      ...{ version: 1, goal: 'MAX_WEIGHT', byes: 'ANY', seeds: 2, champion: { name: 'Ada' }, upsetCount: 1 },
      players: [
        {
          rank: 1,
          rating: 2100.5,
          labels: [
            { name: 'club', value: 'North' },
            { name: 'country', value: 'Wales' },
          ],
        },
      ],
      rivalries: [
        {
          players: [{ name: 'Cy' }, { name: 'Di' }],
          earliestRound: null,
          latestRound: 2,
          weight: 1,
          required: false,
        },
      ],
      apartRules: [
        { label: 'club', players: null, untilRound: 3 },
        { label: null, players: [{ name: 'Cy' }, { name: 'Di' }], untilRound: 2 },
      ],
    });
  });

  it('resolves other spellings of a name, and keeps an upset that is stated twice once', async () => {
    const cup = await newCup(owner, {
      players: FOUR,
      upsets: [
        ['DI', ' bo'],
        ['Di', 'Bo'],
      ],
      champion: 'ada',
    });
    expect(await cup.problem()).toMatchObject({ upsets: [['Di', 'Bo']], champion: 'Ada' });
  });

  it('takes null for absent, and gives none back', async () => {
    const problem = JSON.parse(`{ "players": [{ "name": "Ada", "rating": null, "labels": null }, "Bo"],
      "upsets": null, "champion": null, "seeds": null, "rivalries": [{ "players": ["Ada", "Bo"], "round": null }],
      "apart": [{ "players": ["Ada", "Bo"], "label": null, "untilRound": 1 }] }`);
    expect(JSON.stringify(await (await newCup(owner, problem)).problem())).not.toContain('null');
  });

  it('keeps labels whose names mean something to JavaScript or Prisma', async () => {
    const labels = JSON.parse('{"__proto__": "a", "$type": "DateTime", "value": "b", "constructor": "c"}');
    const cup = await newCup(owner, { players: [{ name: 'Ada', labels }, 'Bo'] });
    const expected = Object.entries(labels).sort();
    expect(Object.entries((await cup.problem()).players[0].labels).sort()).toEqual(expected);
    const { problem } = await (await cup.draw()).read('problem');
    expect(Object.entries(problem.players[0].labels).sort()).toEqual(expected);
  });

  it('names every fault of a bad problem file, and stores nothing', async () => {
    const user = await newUser(service);
    await expect(newCup(user, { players: FOUR, champion: 'Adda', seeds: 5 })).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      faults: [
        { path: 'problem.seeds' },
        { path: 'problem.champion', message: expect.stringContaining('"Ada"') },
      ],
    });
    await expect(newCup(user, undefined, ' ')).rejects.toMatchObject(faultAt('name', /blank/));
    expect((await user.call('{ tournaments { nodes { id } } }')).nodes).toEqual([]);
  });

  it('takes the largest field, and then no more players', async () => {
    const cup = await newCup(owner, { players: names(4096) });
    expect(Object.keys(cup.ids)).toEqual(names(4096));
    await expect(cup.edit('addPlayers', { players: [{ name: 'Extra' }] })).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
    });
  });
});

describe('listing tournaments', () => {
  it('pages newest first, and filters by name, role and publication', async () => {
    const user = await newUser(service);
    const cups = [];
    for (const name of ['Spring Open', '100% Cup', 'Autumn OPEN']) {
      cups.push(await newCup(user, { players: FOUR }, name));
    }
    await (await cups[0].draw()).publish();
    const { id: tournamentId } = await newCup(owner, undefined, 'Away');
    await service.services.db.membership.create({ data: { tournamentId, userId: user.id, role: 'VIEWER' } });
    const list = (args: string) =>
      user.call(`{ tournaments(${args}) { nodes { name } pageInfo { hasNextPage endCursor } } }`);
    const listed = async (args: string) => namesOf((await list(args)).nodes);

    const first = await list('first: 3');
    expect([namesOf(first.nodes), first.pageInfo.hasNextPage]).toEqual([
      ['Away', 'Autumn OPEN', '100% Cup'],
      true,
    ]);
    expect(await listed(`after: "${first.pageInfo.endCursor}"`)).toEqual(['Spring Open']);
    expect(await listed('nameContains: "open"')).toEqual(['Autumn OPEN', 'Spring Open']);
    expect(await listed('nameContains: "%"')).toEqual(['100% Cup']);
    expect(await listed('nameContains: "\\\\"')).toEqual([]);
    expect(await listed('role: VIEWER')).toEqual(['Away']);
    expect(await listed('isPublished: true')).toEqual(['Spring Open']);
    expect(await listed('isPublished: false, role: OWNER')).toEqual(['Autumn OPEN', '100% Cup']);
  });
});

describe('changing a tournament', () => {
  it('changes what is given, clears what is null, and keeps the rest', async () => {
    const cup = await newCup(owner, WHOLE);
    const fields = 'name goal byes seeds champion { name } version';
    expect(
      await cup.edit('updateTournament', { name: 'Shield', seeds: null, championId: cup.ids.Cy }, fields),
    ).toEqual({
      ...{
        name: 'Shield',
        goal: 'MAX_WEIGHT',
        byes: 'ANY',
        seeds: null,
        champion: { name: 'Cy' },
        version: 2,
      },
    });
    expect(
      await cup.edit('updateTournament', { goal: 'ALL', championId: null }, 'goal champion { name }'),
    ).toEqual({
      goal: 'ALL',
      champion: null,
    });
  });

  it('refuses settings that do not fit the players', async () => {
    const cup = await newCup(owner, { players: FOUR });
    const other = await newCup(owner, { players: FOUR });
    await expect(cup.edit('updateTournament', { seeds: 8 })).rejects.toMatchObject(
      faultAt('seeds', /up to the number of players/),
    );
    await expect(cup.edit('updateTournament', { goal: 'MAX_CHANCE_OF_ALL' })).rejects.toMatchObject(
      faultAt('goal', /needs a rating/),
    );
    await expect(cup.edit('updateTournament', { championId: other.ids.Ada })).rejects.toMatchObject({
      code: 'NOT_FOUND',
    });
  });

  it('keeps the version when nothing changes', async () => {
    const cup = await newCup(owner, WHOLE);
    await cup.edit('updatePlayers', { players: [{ playerId: cup.ids.Ada, rank: 1, rating: 2100.5 }] });
    expect(await cup.edit('updateTournament', { name: 'Cup', seeds: 2 }, 'version')).toEqual({ version: 1 });
  });
});

describe('deleting and purging a tournament', () => {
  const remove = (id: string, version: number | null = null) =>
    owner.call(`mutation ($id: ID!) { deleteTournament(id: $id, expectedVersion: ${version}) }`, { id });

  it('takes all that is under it, and nothing of another', async () => {
    const { db } = service.services;
    const tables = [
      db.player,
      db.upset,
      db.rivalry,
      db.apartRule,
      db.apartMember,
      db.solveJob,
      db.bracket,
      db.entrant,
      db.match,
      db.resultChange,
      db.publication,
      db.membership,
    ];
    const counts = () => Promise.all(tables.map((table) => (table as typeof db.player).count()));
    const before = await counts();
    const cup = await newCup(owner, WHOLE);
    const draw = await cup.draw();
    await draw.publish();
    await draw.report(1, 1, 'Di');
    await cup.edit('solveTournament', {});
    expect((await counts()).filter((count, index) => count === before[index])).toEqual([]);

    await expect(remove(cup.id, 7)).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(await remove(cup.id, 1)).toBe(cup.id);
    await owner.call(`mutation { purgeTournament(id: "${cup.id}") }`);
    expect(await counts()).toEqual(before);
    await expect(remove(cup.id)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });
});
