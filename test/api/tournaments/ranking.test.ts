import { newUser, type User } from '../../support/client';
import { EIGHT, faultAt, FOUR, namesOf, newCup, type Cup } from '../../support/cups';
import { names } from '../../support/problems';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let owner: User;
beforeAll(async () => {
  owner = await newUser(service);
});

const ranking = async (cup: Cup) => namesOf((await cup.read('players { name }')).players);
const idsOf = (cup: Cup, ...players: string[]) => players.map((name) => cup.ids[name]);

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
