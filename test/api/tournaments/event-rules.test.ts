import type { ProblemFile } from '../../../src/model/problem-file';
import { newUser, type User } from '../../support/client';
import { EIGHT, faultAt, FOUR, namesOf, newCup, type Cup } from '../../support/cups';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let owner: User;
beforeAll(async () => {
  owner = await newUser(service);
});

const idsOf = (cup: Cup, ...players: string[]) => players.map((name) => cup.ids[name]);

/** The weaker in the ranking, the higher rated. */
const RATED = EIGHT.map((name, rank) => ({ name, rating: 1500 + 10 * rank }));

/** Every kind of rule, as `Tournament.problem` writes it. */
const EVENT: ProblemFile = {
  players: RATED.slice(0, 7).map((player, rank) => ({
    ...player,
    labels: { club: rank === 0 ? ['North', 'Quay'] : rank % 2 ? 'North' : 'Quay' },
  })),
  predictions: 'RATINGS',
  upsets: [['Ada', 'Bo']],
  rivalries: [],
  goal: 'ALL',
  seeds: 3,
  tiers: [1, 2, 4],
  places: [
    { players: ['Flo', 'Ed'], lines: [6, 3] },
    { players: ['Gus'], lines: [7], required: false },
  ],
  apart: [
    { label: 'club', best: 2, required: false },
    { players: ['Cy', 'Di'], untilRound: 2 },
  ],
  byes: 'STANDARD_LINES',
};

describe('a problem file with every kind of rule', () => {
  it('comes back as it was given, and shows in the fields', async () => {
    const cup = await newCup(owner, EVENT);
    expect(await cup.problem()).toEqual(EVENT);
    const fields = `predictions seeds tiers byes placeRules { players { name } lines required }
      apartRules { untilRound untilFinal best required } players(nameContains: "ada") { labels { name value } }`;
    expect(await cup.read(fields)).toEqual({
      predictions: 'RATINGS',
      seeds: 3,
      tiers: [1, 2, 4],
      byes: 'STANDARD_LINES',
      placeRules: [
        { players: [{ name: 'Flo' }, { name: 'Ed' }], lines: [6, 3], required: true },
        { players: [{ name: 'Gus' }], lines: [7], required: false },
      ],
      apartRules: [
        { untilRound: 3, untilFinal: true, best: 2, required: false },
        { untilRound: 2, untilFinal: false, best: null, required: true },
      ],
      players: [{ labels: ['North', 'Quay'].map((value) => ({ name: 'club', value })) }],
    });
  });

  it('is imported, and changes nothing the second time', async () => {
    const cup = await newCup(owner);
    const file = { fileName: 'cup.json', contentBase64: btoa(JSON.stringify(EVENT)) };
    const fields = 'tournament { version problem placeRules { id } }';
    const first = await cup.edit('importFile', file, fields);
    expect(first.tournament.problem).toEqual(EVENT);
    expect(await cup.edit('importFile', file, fields)).toEqual(first);
  });

  it('goes with a copy, whose brackets are not stale', async () => {
    const cup = await newCup(owner, EVENT);
    await cup.draw();
    const fields = 'problem brackets { nodes { isStale misplaced clashes } }';
    expect(await owner.mutate('copyTournament', { sourceId: cup.id }, fields)).toEqual({
      problem: EVENT,
      brackets: { nodes: [{ isStale: false, misplaced: 1, clashes: [0, 0, 0] }] },
    });
  });

  it('can be built through the mutations alone', async () => {
    const cup = await newCup(owner, { players: EVENT.players, upsets: EVENT.upsets });
    const labels = ['North', 'Quay'].map((value) => ({ name: 'club', value }));
    await cup.edit('updatePlayers', { players: [{ playerId: cup.ids.Ada, labels: [] }] });
    await cup.edit('updatePlayers', { players: [{ playerId: cup.ids.Ada, labels }] });
    const { predictions, seeds, tiers, byes } = EVENT;
    await cup.edit('updateTournament', { predictions, seeds, tiers, byes });
    const rules = EVENT.places!.map(({ players, ...terms }) => ({
      playerIds: idsOf(cup, ...players),
      ...terms,
    }));
    await cup.edit('addPlaceRules', { rules });
    await cup.edit('addApartRule', { label: 'club', best: 2, required: false });
    await cup.edit('addApartRule', { playerIds: idsOf(cup, 'Cy', 'Di'), untilRound: 2 });
    expect(await cup.problem()).toEqual(EVENT);
  });
});

it('a bracket is stale after a change to any one term, and fresh once that is undone', async () => {
  const cup = await newCup(owner, EVENT);
  const draw = await cup.draw();
  const { placeRules, apartRules } = await cup.read('placeRules { id } apartRules { id }');
  const [[place, pin], [clubs]] = [placeRules, apartRules].map((rules) =>
    rules.map(({ id }: { id: string }) => ({ ruleId: id })),
  );
  const clubsOfAda = (...values: string[]) => ({
    players: [{ playerId: cup.ids.Ada, labels: values.map((value) => ({ name: 'club', value })) }],
  });
  const changes: [string, object, object, object?][] = [
    ['updateTournament', { predictions: 'RANKING' }, { predictions: 'RATINGS' }],
    ['updateTournament', { seeds: 4 }, { seeds: 3 }],
    ['updateTournament', { tiers: null }, { tiers: [1, 2, 4] }],
    ['updateTournament', { tiers: [2, 4] }, { tiers: [1, 2, 4] }],
    ['updateTournament', { byes: 'ANY' }, { byes: 'STANDARD_LINES' }],
    ['updatePlayers', clubsOfAda('North'), clubsOfAda('Quay', 'North')],
    ['updatePlaceRule', { lines: [3, 6, 7] }, { lines: [3, 6] }, place],
    ['updatePlaceRule', { playerIds: idsOf(cup, 'Ed') }, { playerIds: idsOf(cup, 'Ed', 'Flo') }, place],
    ['updatePlaceRule', { required: true }, { required: false }, pin],
    ['updatePlaceRule', { lines: [6] }, { lines: [7] }, pin],
    ['updateApartRule', { best: null }, { best: 2 }, clubs],
    ['updateApartRule', { required: true }, { required: false }, clubs],
    ['updateApartRule', { untilRound: 2 }, { untilFinal: true }, clubs],
  ];
  for (const [mutation, change, undoing, rule] of changes) {
    const states = [];
    for (const input of [change, undoing]) {
      await cup.edit(mutation, { ...rule, ...input });
      states.push((await draw.read('isStale')).isStale);
    }
    expect([change, states]).toEqual([change, [true, false]]);
  }
});

describe('rules on lines', () => {
  it('follow a new name, lose a removed player, and go with their last', async () => {
    const cup = await newCup(owner, EVENT);
    await cup.edit('updatePlayers', { players: [{ playerId: cup.ids.Ed, name: 'Eddie' }] });
    await cup.edit('removePlayers', { playerIds: idsOf(cup, 'Flo', 'Gus') });
    expect((await cup.problem()).places).toEqual([{ players: ['Eddie'], lines: [6, 3] }]);
    const [{ id }] = (await cup.read('placeRules { id }')).placeRules;
    expect(await cup.edit('removePlaceRules', { ruleIds: [id] }, 'tiers placeRules { id }')).toEqual({
      tiers: [1, 2, 4],
      placeRules: [],
    });
  });

  it.each([
    [{ tiers: [2, 5] }, /^Change the rule "tiers" first.*number of players, 4/],
    [{ places: [{ players: ['Ada'], lines: [8] }] }, /^Change the places rule for "Ada" first.* to 4/],
  ])('keep a field from becoming too small for %j', async (rules, message) => {
    const cup = await newCup(owner, { players: EIGHT.slice(0, 5), ...rules });
    await expect(cup.edit('removePlayers', { playerIds: [cup.ids.Ed] })).rejects.toMatchObject(
      faultAt('', message),
    );
  });

  it('have their faults pointed out in the input', async () => {
    const cup = await newCup(owner, { players: FOUR, places: [{ players: ['Bo'], lines: [4] }] });
    const pin = { playerIds: [cup.ids.Ada], lines: [1] };
    const add = (second: object) => cup.edit('addPlaceRules', { rules: [pin, { ...pin, ...second }] });
    await expect(add({ lines: [2, 5] })).rejects.toMatchObject(faultAt('rules[1].lines[1]', /to 4/));
    await expect(add({ lines: [] })).rejects.toMatchObject(faultAt('rules[1].lines'));
    await expect(add({ playerIds: [] })).rejects.toMatchObject(faultAt('rules[1].playerIds'));
    await expect(add({ playerIds: idsOf(cup, 'Cy', 'Cy') })).rejects.toMatchObject(
      faultAt('rules[1].playerIds[1]', /twice/),
    );
    await expect(add({ playerIds: [cup.id] })).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await expect(cup.edit('updateTournament', { tiers: [2, 2] })).rejects.toMatchObject(faultAt('tiers[1]'));
    expect((await cup.problem()).places).toHaveLength(1);
  });
});

it('a keep-apart rule until the final follows the size of the field', async () => {
  const cup = await newCup(owner, { players: FOUR, apart: [{ players: ['Ada', 'Bo'] }] });
  await cup.edit('addPlayers', { players: [{ name: 'Ed' }] });
  expect((await cup.read('apartRules { untilRound }')).apartRules).toEqual([{ untilRound: 3 }]);
});

describe('predictions from ratings', () => {
  it('need a rating for everyone, now and later', async () => {
    const unrated = await newCup(owner, { players: FOUR });
    await expect(unrated.edit('updateTournament', { predictions: 'RATINGS' })).rejects.toMatchObject(
      faultAt('predictions', /needs a rating/),
    );
    const cup = await newCup(owner, EVENT);
    await expect(cup.edit('addPlayers', { players: [{ name: 'Hal' }] })).rejects.toMatchObject(
      faultAt('players[0].rating', /RATINGS/),
    );
  });

  it('count as upsets against the ranking, of which the order by rating has fewest', async () => {
    const cup = await newCup(owner, { players: RATED, predictions: 'RATINGS' });
    const { upsetCount, fewestUpsets } = await cup.read(
      'upsetCount fewestUpsets { players { name } upsetCount }',
    );
    expect([upsetCount, fewestUpsets.upsetCount]).toEqual([28, 0]);
    expect(namesOf(fewestUpsets.players)).toEqual(EIGHT.toReversed());
  });

  it('are kept through a new order by upsets between equals alone', async () => {
    const players = FOUR.map((name, rank) => ({ name, rating: rank < 2 ? 1500 : 1500 + rank }));
    const cup = await newCup(owner, { players, predictions: 'RATINGS', upsets: [['Ada', 'Di']] });
    await cup.edit('reorderPlayers', {
      playerIds: idsOf(cup, 'Bo', 'Ada', 'Cy', 'Di'),
      keepPredictions: true,
    });
    expect((await cup.problem()).upsets.sort()).toEqual([
      ['Ada', 'Bo'],
      ['Ada', 'Di'],
    ]);
  });
});

describe('a saved draw', () => {
  const MISSES = 'misplaced clashes missedPreferences { rule entrants { name } round count message }';

  it('lists what it misses and breaks, under the names of today', async () => {
    const cup = await newCup(owner, {
      players: FOUR,
      tiers: [1],
      places: [{ players: ['Cy'], lines: [1], required: false }],
      apart: [{ players: ['Ada', 'Di'], required: false }],
    });
    const draw = await cup.draw(['Di', 'Ada', 'Bo', 'Cy']);
    await cup.edit('updatePlayers', { players: [{ playerId: cup.ids.Ada, name: 'Adele' }] });
    expect(await draw.read(`${MISSES} brokenRules { rule message }`)).toEqual({
      misplaced: 1,
      clashes: [1, 0],
      missedPreferences: [
        {
          rule: 'PLACES',
          entrants: [{ name: 'Cy' }],
          round: null,
          count: 1,
          message: 'Cy is on line 4, and was wanted on line 1.',
        },
        {
          rule: 'APART',
          entrants: [{ name: 'Di' }, { name: 'Adele' }],
          round: 1,
          count: 1,
          message: 'Di can meet Adele in round 1, though Adele and Di should not meet before the final.',
        },
      ],
      brokenRules: [
        { rule: 'TIERS', message: 'Adele is seeded 1 and must stand on line 1, but is on line 2.' },
      ],
    });
  });

  it('has no counts without preferences, and nor has a job without a bracket', async () => {
    const nothing = { misplaced: null, clashes: null, missedPreferences: [] };
    const cup = await newCup(owner, { players: FOUR });
    expect(await (await cup.draw()).read(MISSES)).toEqual(nothing);
    expect(await cup.edit('solveTournament', {}, MISSES)).toEqual(nothing);
  });
});
