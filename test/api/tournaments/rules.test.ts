import { newUser, type User } from '../../support/client';
import { EIGHT, faultAt, FOUR, newCup, type Cup } from '../../support/cups';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let owner: User;
beforeAll(async () => {
  owner = await newUser(service);
});

const idsOf = (cup: Cup, ...players: string[]) => players.map((name) => cup.ids[name]);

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

  it('have a fault in their rounds pointed out at the end that was changed', async () => {
    const cup = await newCup(owner, { players: EIGHT, rivalries: [{ players: ['Ada', 'Bo'], round: 3 }] });
    const [{ id: rivalryId }] = (await cup.read('rivalries { id }')).rivalries;
    await expect(cup.edit('updateRivalry', { rivalryId, latestRound: 2 })).rejects.toMatchObject(
      faultAt('latestRound', /comes after/),
    );
  });

  it.each([
    ['playerIds', /already rivals/, ['Bo', 'Ada'], {}],
    ['playerIds', /themselves/, ['Cy', 'Cy'], {}],
    ['playerIds', /two players/, ['Cy'], {}],
    ['round', /from 1 to 2/, ['Cy', 'Di'], { round: 3 }],
    ['round', /not both/, ['Cy', 'Di'], { round: 1, latestRound: 2 }],
    ['earliestRound', /comes after/, ['Cy', 'Di'], { earliestRound: 2, latestRound: 1 }],
    ['earliestRound', /from 1 to 2/, ['Cy', 'Di'], { earliestRound: 3, latestRound: 3 }],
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
