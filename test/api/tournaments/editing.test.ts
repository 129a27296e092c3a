import { newUser, type User } from '../../support/client';
import { EIGHT, faultAt, FOUR, namesOf, newCup } from '../../support/cups';
import { names } from '../../support/problems';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let owner: User;
beforeAll(async () => {
  owner = await newUser(service);
});

type Cup = Awaited<ReturnType<typeof newCup>>;
const ranking = async (cup: Cup) => namesOf((await cup.read('players { name }')).players);
const idsOf = (cup: Cup, ...players: string[]) => players.map((name) => cup.ids[name]);

describe('players', () => {
  it('are added to an empty tournament, last or at a rank', async () => {
    const cup = await newCup(owner);
    expect(await cup.edit('addPlayers', { players: [{ name: 'Cy' }] }, 'rank')).toEqual([{ rank: 1 }]);
    const players = [
      { name: 'Di' },
      { name: 'Bo', rank: 2, labels: [{ name: 'club', value: 'North' }] },
      { name: 'Ada', rank: 1, rating: 1900 },
    ];
    expect(await cup.edit('addPlayers', { players }, 'rank')).toEqual([
      { rank: 4 },
      { rank: 2 },
      { rank: 1 },
    ]);
    expect((await cup.problem()).players).toEqual([
      { name: 'Ada', rating: 1900 },
      { name: 'Bo', labels: { club: 'North' } },
      { name: 'Cy' },
      { name: 'Di' },
    ]);
  });

  it('are added all or not at all, with every fault named', async () => {
    const cup = await newCup(owner, { players: FOUR });
    const players = [{ name: 'Ed' }, { name: ' ADA' }, { name: 'ed' }, { name: 'A\nB', rank: 9 }];
    await expect(cup.edit('addPlayers', { players })).rejects.toMatchObject({
      faults: [
        { path: 'players[1].name', message: expect.stringContaining('already a player called "Ada"') },
        { path: 'players[2].name' },
        { path: 'players[3].name' },
        { path: 'players[3].rank' },
      ],
    });
    expect(await ranking(cup)).toEqual(FOUR);
  });

  it.each([
    ['players[0].rating', { rating: 1e9 }],
    [
      'players[0].labels',
      {
        labels: [
          { name: 'club', value: 'a' },
          { name: 'club', value: 'b' },
        ],
      },
    ],
    [
      'players[0].labels',
      {
        labels: [
          { name: 'club', value: 'a' },
          { name: 'CLUB', value: 'b' },
        ],
      },
    ],
    ['players[0].labels.club', { labels: [{ name: 'club', value: '' }] }],
    ['players[0].name', { name: 'bo' }],
    ['players[0].rank', { rank: 0 }],
  ])('have a fault pointed out in the input, at %s', async (path, change) => {
    const cup = await newCup(owner, { players: FOUR });
    const players = [{ playerId: cup.ids.Cy, ...change }];
    await expect(cup.edit('updatePlayers', { players })).rejects.toMatchObject(faultAt(path));
  });

  it('can swap names and ranks, and keep their ids and rules', async () => {
    const cup = await newCup(owner, {
      players: FOUR,
      rivalries: [{ players: ['Ada', 'Di'] }],
      champion: 'Ada',
    });
    const players = [
      { playerId: cup.ids.Ada, name: 'Bo', rank: 3 },
      { playerId: cup.ids.Bo, name: 'Ada' },
    ];
    expect(await cup.edit('updatePlayers', { players }, 'id rank')).toEqual([
      { id: cup.ids.Ada, rank: 3 },
      { id: cup.ids.Bo, rank: 1 },
    ]);
    expect(await ranking(cup)).toEqual(['Ada', 'Cy', 'Bo', 'Di']);
    expect(await cup.problem()).toMatchObject({ rivalries: [{ players: ['Bo', 'Di'] }], champion: 'Bo' });
  });

  it('lose a rating or labels to null, and keep what is left out', async () => {
    const details = { rating: 1500, labels: { club: 'North' } };
    const cup = await newCup(owner, {
      players: [
        { name: 'Ada', ...details },
        { name: 'Bo', ...details },
      ],
    });
    await cup.edit('updatePlayers', {
      players: [
        { playerId: cup.ids.Ada, rating: null },
        { playerId: cup.ids.Bo, labels: null },
      ],
    });
    expect((await cup.problem()).players).toEqual([
      { name: 'Ada', labels: details.labels },
      { name: 'Bo', rating: 1500 },
    ]);
  });

  it('of another tournament are out of reach', async () => {
    const [cup, other] = [await newCup(owner, { players: FOUR }), await newCup(owner, { players: FOUR })];
    const playerIds = [cup.ids.Ada, other.ids.Bo];
    const attempts = {
      updatePlayers: { players: [{ playerId: other.ids.Bo, name: 'X' }] },
      removePlayers: { playerIds },
      reorderPlayers: { playerIds },
      addRivalry: { playerIds },
      addApartRule: { playerIds, untilRound: 2 },
      addUpsets: { upsets: [{ winnerId: other.ids.Bo, loserId: 'not an id' }] },
    };
    for (const [mutation, input] of Object.entries(attempts)) {
      await expect(cup.edit(mutation, input)).rejects.toMatchObject({ code: 'NOT_FOUND' });
    }
  });
});

describe('removing players', () => {
  it('takes with them what was about them, and closes the ranking', async () => {
    const cup = await newCup(owner, {
      players: EIGHT,
      upsets: [
        ['Cy', 'Ada'],
        ['Hal', 'Cy'],
        ['Ed', 'Bo'],
      ],
      rivalries: [{ players: ['Cy', 'Di'] }, { players: ['Ada', 'Bo'] }],
      apart: [
        { players: ['Bo', 'Cy'], untilRound: 2 },
        { players: ['Ada', 'Cy', 'Di'], untilRound: 2 },
      ],
      champion: 'Cy',
    });
    const { players, problem } = await cup.edit(
      'removePlayers',
      { playerIds: [cup.ids.Cy] },
      'players { rank } problem',
    );
    expect(players.at(-1)).toEqual({ rank: 7 });
    expect(problem).not.toHaveProperty('champion');
    expect(problem).toMatchObject({
      upsets: [['Ed', 'Bo']],
      rivalries: [{ players: ['Ada', 'Bo'] }],
      apart: [{ players: ['Ada', 'Di'], untilRound: 2 }],
    });
  });

  it('can empty the tournament', async () => {
    const cup = await newCup(owner, { players: FOUR, rivalries: [{ players: ['Ada', 'Bo'], round: 2 }] });
    await cup.edit('removePlayers', { playerIds: Object.values(cup.ids) });
    expect(await cup.problem()).toMatchObject({ players: [], rivalries: [] });
  });

  it('is refused, naming each rule, if others would no longer fit', async () => {
    const cup = await newCup(owner, {
      players: [...EIGHT.slice(0, 7), { name: 'Hal', labels: { club: 'North' } }],
      rivalries: [{ players: ['Ada', 'Bo'], round: 3 }],
      seeds: 8,
      apart: [
        { players: ['Cy', 'Di'], untilRound: 3 },
        { label: 'club', untilRound: 2 },
      ],
    });
    const before = await cup.read('problem version');
    const refusal = await cup
      .edit('removePlayers', { playerIds: idsOf(cup, ...EIGHT.slice(4)) })
      .catch((error) => error);
    expect(refusal.faults.map(({ message }: Error) => message.split(' first,')[0])).toEqual([
      'Change the rivalry "Ada" v "Bo"',
      'Change the number of seeds',
      'Change the keep-apart rule for "Cy" and "Di"',
      'Change the keep-apart rule for "club"',
    ]);
    expect(await cup.read('problem version')).toEqual(before);
  });
});

describe('the ranking', () => {
  it('keeps a stated upset through any order, and lets the other pairs follow', async () => {
    const cup = await newCup(owner, { players: FOUR, upsets: [['Di', 'Bo']] });
    const reorder = (...order: string[]) =>
      cup.edit(
        'reorderPlayers',
        { playerIds: idsOf(cup, ...order) },
        'upsetCount upsets { nodes { isAgainstRanking } }',
      );
    expect(await reorder('Di', 'Cy', 'Bo', 'Ada')).toEqual({
      upsetCount: 0,
      upsets: { nodes: [{ isAgainstRanking: false }] },
    });
    expect(await reorder(...FOUR)).toEqual({
      upsetCount: 1,
      upsets: { nodes: [{ isAgainstRanking: true }] },
    });
  });

  it('can follow the ratings, with the unrated last', async () => {
    const players = ['Ada', { name: 'Bo', rating: -5 }, 'Cy', { name: 'Di', rating: 1200 }];
    const cup = await newCup(owner, { players });
    await cup.edit('reorderPlayers', { byRating: true });
    expect(await ranking(cup)).toEqual(['Di', 'Bo', 'Ada', 'Cy']);
  });

  it('must name every player once', async () => {
    const cup = await newCup(owner, { players: FOUR });
    const reorder = (input: object) => cup.edit('reorderPlayers', { ...input });
    await expect(reorder({ playerIds: idsOf(cup, 'Ada', 'Bo') })).rejects.toMatchObject(
      faultAt('playerIds', /"Cy" and "Di"/),
    );
    await expect(reorder({ playerIds: idsOf(cup, ...FOUR, 'Bo') })).rejects.toMatchObject(
      faultAt('playerIds[4]', /twice/),
    );
    await expect(reorder({})).rejects.toMatchObject(faultAt('playerIds', /either/));
  });

  it('with the fewest upsets is found, and can be adopted', async () => {
    const upsets: [string, string][] = [
      ['Ed', 'Ada'],
      ['Ed', 'Bo'],
      ['Ed', 'Cy'],
      ['Ed', 'Di'],
      ['Di', 'Ada'],
    ];
    const cup = await newCup(owner, { players: EIGHT.slice(0, 5), upsets });
    const { upsetCount, fewestUpsets } = await cup.read(
      'upsetCount fewestUpsets { players { id name } upsetCount isExact }',
    );
    expect([upsetCount, fewestUpsets.upsetCount, fewestUpsets.isExact]).toEqual([5, 1, true]);
    expect(namesOf(fewestUpsets.players)).toEqual(['Ed', ...FOUR]);

    const playerIds = fewestUpsets.players.map(({ id }: { id: string }) => id);
    const adopted = await cup.edit(
      'reorderPlayers',
      { playerIds, keepPredictions: true },
      'upsetCount problem',
    );
    expect(adopted).toMatchObject({ upsetCount: 1, problem: { upsets: [['Di', 'Ada']] } });
    await expect(cup.read('fewestUpsets(timeLimitSeconds: 60) { isExact }')).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
    });
  });

  it('is refused if keeping the predictions would take too many upsets', async () => {
    const cup = await newCup(owner, { players: names(800) });
    const input = { playerIds: Object.values(cup.ids).reverse(), keepPredictions: true };
    await expect(cup.edit('reorderPlayers', input)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  });
});

describe('upsets', () => {
  const state = (cup: Cup, ...pairs: string[][]) =>
    cup.edit(
      'addUpsets',
      { upsets: pairs.map(([a, b]) => ({ winnerId: cup.ids[a], loserId: cup.ids[b] })) },
      'id',
    );

  it('are added once, turned round by their opposite, and removed', async () => {
    const cup = await newCup(owner, { players: FOUR });
    const [first, second] = await state(cup, ['Di', 'Bo'], ['Cy', 'Ada']);
    expect(await state(cup, ['Di', 'Bo'], ['Ada', 'Cy'])).toEqual([first, second]);
    expect((await cup.problem()).upsets).toEqual([
      ['Di', 'Bo'],
      ['Ada', 'Cy'],
    ]);
    expect(await cup.edit('removeUpsets', { upsetIds: [first.id] }, 'problem')).toMatchObject({
      problem: { upsets: [['Ada', 'Cy']] },
    });
  });

  it('cannot contradict each other, or pit a player against themselves', async () => {
    const cup = await newCup(owner, { players: FOUR });
    await expect(state(cup, ['Di', 'Bo'], ['Bo', 'Di'])).rejects.toMatchObject(
      faultAt('upsets[1]', /both beats and loses/),
    );
    await expect(state(cup, ['Di', 'Di'])).rejects.toMatchObject(faultAt('upsets[0]', /themselves/));
  });

  it('are paged and filtered by player', async () => {
    const cup = await newCup(owner, {
      players: FOUR,
      upsets: [
        ['Di', 'Bo'],
        ['Cy', 'Ada'],
        ['Bo', 'Ada'],
      ],
    });
    const page = async (args: string) =>
      (
        await cup.read(
          `upsets(playerId: "${cup.ids.Bo}", first: 1, ${args}) { nodes { winner { name } } pageInfo { hasNextPage endCursor } }`,
        )
      ).upsets;
    const first = await page('');
    expect(first).toMatchObject({ nodes: [{ winner: { name: 'Di' } }], pageInfo: { hasNextPage: true } });
    expect(await page(`after: "${first.pageInfo.endCursor}"`)).toMatchObject({
      nodes: [{ winner: { name: 'Bo' } }],
      pageInfo: { hasNextPage: false },
    });
  });
});

describe('rivalries', () => {
  it('are added, changed field by field, and removed', async () => {
    const cup = await newCup(owner, { players: EIGHT });
    const { id: rivalryId } = await cup.edit(
      'addRivalry',
      { playerIds: idsOf(cup, 'Bo', 'Ada'), round: 2, weight: 3 },
      'id',
    );
    const change = async (input: object) => {
      await cup.edit('updateRivalry', { rivalryId, ...input });
      return (await cup.problem()).rivalries;
    };
    const players = ['Bo', 'Ada'];
    expect(await change({ required: true })).toEqual([{ players, round: 2, weight: 3, required: true }]);
    expect(await change({ latestRound: null, required: false })).toEqual([
      { players, earliestRound: 2, weight: 3 },
    ]);
    expect(await change({ round: null, weight: 1, playerIds: idsOf(cup, 'Ada', 'Cy') })).toEqual([
      { players: ['Ada', 'Cy'] },
    ]);
    expect(await cup.edit('removeRivalries', { rivalryIds: [rivalryId] }, 'rivalries { id }')).toEqual({
      rivalries: [],
    });
  });

  it.each([
    ['playerIds', /already rivals/, ['Bo', 'Ada'], {}],
    ['playerIds', /themselves/, ['Cy', 'Cy'], {}],
    ['playerIds', /two players/, ['Cy'], {}],
    ['round', /from 1 to 2/, ['Cy', 'Di'], { round: 3 }],
    ['round', /not both/, ['Cy', 'Di'], { round: 1, latestRound: 2 }],
    ['earliestRound', /comes after/, ['Cy', 'Di'], { earliestRound: 2, latestRound: 1 }],
    ['weight', /positive/, ['Cy', 'Di'], { weight: 0 }],
  ])('have a fault at %s that says %s', async (path, message, players, terms) => {
    const cup = await newCup(owner, { players: FOUR, rivalries: [{ players: ['Ada', 'Bo'] }] });
    await expect(
      cup.edit('addRivalry', { playerIds: idsOf(cup, ...players), ...terms }),
    ).rejects.toMatchObject(faultAt(path, message));
  });
});

describe('keep-apart rules', () => {
  const players = [{ name: 'Ada', labels: { club: 'North' } }, ...EIGHT.slice(1)];

  it('are added, changed between a group and a label, and removed', async () => {
    const cup = await newCup(owner, { players });
    const { id: ruleId } = await cup.edit(
      'addApartRule',
      { playerIds: idsOf(cup, 'Cy', 'Bo'), untilRound: 2 },
      'id',
    );
    const change = async (input: object) => {
      await cup.edit('updateApartRule', { ruleId, ...input });
      return (await cup.problem()).apart;
    };
    expect(await change({ untilRound: 3 })).toEqual([{ players: ['Bo', 'Cy'], untilRound: 3 }]);
    expect(await change({ label: 'club' })).toEqual([{ label: 'club', untilRound: 3 }]);
    expect(await cup.edit('removeApartRules', { ruleIds: [ruleId] }, 'apartRules { id }')).toEqual({
      apartRules: [],
    });
  });

  it('need someone to keep apart, and a round that the bracket has', async () => {
    const cup = await newCup(owner, { players });
    const add = (input: object) => cup.edit('addApartRule', { untilRound: 2, ...input });
    await expect(add({})).rejects.toMatchObject(faultAt('playerIds', /either/));
    await expect(add({ playerIds: [cup.ids.Ada] })).rejects.toMatchObject(
      faultAt('playerIds', /two players/),
    );
    await expect(add({ label: 'clubs' })).rejects.toMatchObject(faultAt('label', /Did you mean "club"/));
    await expect(add({ label: 'club', untilRound: 4 })).rejects.toMatchObject(faultAt('untilRound'));
  });
});

describe('importing a file', () => {
  const RESULTS = 'Winner,Loser,Court\nAda,Bo,1\nAda,Cy,2\nBo,Cy,1\nCy,Di,3\n';
  const send = (cup: Cup, text: string, options = {}, fields = 'warnings') =>
    cup.edit(
      'importFile',
      { fileName: 'upload.csv', contentBase64: Buffer.from(text).toString('base64'), ...options },
      fields,
    );

  it('rates and ranks the players, and reports how it read the file', async () => {
    const report = await send(
      await newCup(owner),
      RESULTS,
      {},
      'kind columns { letter role } tournament { version players { name rating } }',
    );
    expect(report).toMatchObject({
      kind: 'RESULTS',
      columns: [{ role: 'WINNER' }, { role: 'LOSER' }, { letter: 'C', role: 'IGNORED' }],
    });
    expect(report.tournament).toEqual({
      version: 2,
      players: FOUR.map((name) => ({ name, rating: expect.any(Number) })),
    });
  });

  it('previews in a dry run exactly what it then does', async () => {
    const cup = await newCup(owner);
    const preview = await send(
      cup,
      RESULTS,
      { dryRun: true },
      'problem tournament { version players { name } }',
    );
    expect(preview.tournament).toEqual({ version: 1, players: [] });
    await send(cup, RESULTS);
    expect(await cup.problem()).toEqual(preview.problem);
  });

  it('keeps the ids of what stays, and adds nothing the second time', async () => {
    const cup = await newCup(owner, { players: FOUR.toReversed(), rivalries: [{ players: ['Ada', 'Di'] }] });
    const { rivalries } = await cup.read('rivalries { id }');
    await send(cup, RESULTS);
    await send(cup, RESULTS);
    expect(await cup.read('version players { id } rivalries { id }')).toEqual({
      version: 2,
      players: FOUR.map((name) => ({ id: cup.ids[name] })),
      rivalries,
    });
  });

  it('passes the options on', async () => {
    const cup = await newCup(owner, { players: ['Ada', 'Bo'] });
    const columns = [
      { column: 'A', role: 'LOSER' },
      { column: 'B', role: 'WINNER' },
    ];
    await send(cup, 'x;y\nAda;Bo\nBo;Cy\n', {
      kind: 'RESULTS',
      columns,
      separator: ';',
      addPlayers: true,
      sheet: null,
    });
    expect((await ranking(cup)).slice(0, 1)).toEqual(['Cy']);
  });

  it('changes nothing when it fails', async () => {
    const cup = await newCup(owner, { players: FOUR });
    await expect(send(cup, '{"players": ["Ada", "ada"]}')).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      faults: [{}],
    });
    await expect(send(cup, RESULTS, { expectedVersion: 5 })).rejects.toMatchObject({ code: 'CONFLICT' });
    for (const contentBase64 of ['data:text/csv;base64,QWRh', 'QQ==QWRh']) {
      await expect(send(cup, '', { contentBase64 })).rejects.toMatchObject(faultAt('contentBase64'));
    }
    expect(await cup.read('version')).toEqual({ version: 1 });
  });

  it('loses nothing to other imports at the same time', async () => {
    const cup = await newCup(owner);
    await Promise.all([0, 2, 4, 6].map((from) => send(cup, EIGHT.slice(from, from + 2).join('\n'))));
    expect((await ranking(cup)).sort()).toEqual(EIGHT);
  });
});
