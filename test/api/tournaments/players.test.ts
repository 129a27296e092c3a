import { newUser, type User } from '../../support/client';
import { EIGHT, faultAt, FOUR, namesOf, newCup, type Cup } from '../../support/cups';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let owner: User;
beforeAll(async () => {
  owner = await newUser(service);
});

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

  it('cannot come without a rating, or lose it, under a goal of chances', async () => {
    const rated = FOUR.map((name) => ({ name, rating: 1500 }));
    const cup = await newCup(owner, { players: rated, goal: 'MAX_CHANCE_OF_ALL' });
    const added = [{ name: 'Ed', rating: 1400 }, { name: 'Flo' }];
    await expect(cup.edit('addPlayers', { players: added })).rejects.toMatchObject(
      faultAt('players[1].rating', /MAX_CHANCE_OF_ALL needs a rating/),
    );
    const changed = [{ playerId: cup.ids.Cy, rating: null }];
    await expect(cup.edit('updatePlayers', { players: changed })).rejects.toMatchObject(
      faultAt('players[0].rating'),
    );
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
