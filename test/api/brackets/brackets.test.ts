import { Client as Connection } from 'pg';
import type { ProblemFile } from '../../../src/model/problem-file';
import { newUser, type User } from '../../support/client';
import { EIGHT, faultAt, FOUR, namesOf, newCup } from '../../support/cups';
import { names, versus } from '../../support/problems';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let owner: User;
beforeAll(async () => {
  owner = await newUser(service);
});

describe('a draw made elsewhere', () => {
  it('is saved with its value, the rivalries left out, and the rules that it breaks', async () => {
    const cup = await newCup(owner, {
      players: EIGHT.slice(0, 6),
      goal: 'MAX_WEIGHT',
      seeds: 2,
      champion: 'Bo',
      apart: [{ players: ['Cy', 'Di'], untilRound: 2 }],
      rivalries: [
        { players: ['Bo', 'Ada'], weight: 3 },
        { players: ['Ed', 'Flo'], required: true, round: 1 },
      ],
    });
    const draw = await cup.draw(['ada', 'Bo', 'Ed', null, 'Cy', 'Di', null, 'Flo']);
    const bracket = await draw.read(`value bound chances { ofWinning } slots { name } brokenRules { rule }
      matches(round: 1) { isRivalry state }
      rivalries(isLeftOut: true) { entrants { name } latestRound required state chance match { id } }`);

    expect(bracket).toMatchObject({ value: 3, bound: 4, chances: null });
    expect(namesOf(bracket.slots)).toEqual(['Ada', 'Bo', 'Ed', null, 'Cy', 'Di', null, 'Flo']);
    expect(bracket.brokenRules.map(({ rule }: { rule: string }) => rule)).toEqual([
      'BYES',
      'BYES',
      'SEEDS',
      'APART',
      'CHAMPION',
      'RIVALRY',
    ]);
    expect(bracket.matches.slice(0, 2)).toEqual([
      { isRivalry: true, state: 'READY' },
      { isRivalry: false, state: 'BYE' },
    ]);
    expect(bracket.rivalries).toEqual([
      {
        entrants: [{ name: 'Ed' }, { name: 'Flo' }],
        latestRound: 1,
        required: true,
        state: 'LOST',
        chance: null,
        match: null,
      },
    ]);
  });

  it('has the chances that the ratings give', async () => {
    const players = [
      { name: 'Ada', rating: 1900 },
      { name: 'Bo', rating: 1500 },
      { name: 'Cy', rating: 1500 },
    ];
    const cup = await newCup(owner, {
      players,
      goal: 'MAX_EXPECTED_WEIGHT',
      rivalries: [{ players: ['Ada', 'Cy'], weight: 4 }],
    });
    const { value, chances } = await (await cup.draw()).read('value chances { ofReaching ofWinning }');
    expect(value).toBeCloseTo(2);
    expect(chances[0]).toEqual({ ofReaching: [1, 1], ofWinning: expect.closeTo(10 / 11, 9) });
    expect(chances[2]).toEqual({
      ofReaching: [1, expect.closeTo(0.5, 9)],
      ofWinning: expect.closeTo(1 / 22, 9),
    });
  });

  it('must hold every player once', async () => {
    const cup = await newCup(owner, { players: FOUR });
    await expect(cup.draw(['Ada', 'Bo'])).rejects.toMatchObject(faultAt('slots', /4 slots/));
    await expect(cup.draw(['Ada', 'Bo', 'Cy', 'Cy'])).rejects.toMatchObject({
      faults: [{ path: 'slots[3]' }, { path: 'slots' }],
    });
    await expect((await newCup(owner)).draw([])).rejects.toMatchObject(faultAt('players', /two players/));
  });
});

describe('a saved bracket', () => {
  const PROBLEM: ProblemFile = { players: FOUR, rivalries: [{ players: ['Ada', 'Bo'] }] };
  type Ids = Record<string, string>;

  it.each([
    [true, 'addPlayers', () => ({ players: [{ name: 'Ed' }] })],
    [true, 'removePlayers', (ids: Ids) => ({ playerIds: [ids.Di] })],
    [true, 'updatePlayers', (ids: Ids) => ({ players: [{ playerId: ids.Di, rank: 3 }] })],
    [true, 'updatePlayers', (ids: Ids) => ({ players: [{ playerId: ids.Di, rating: 1500 }] })],
    [true, 'addUpsets', (ids: Ids) => ({ upsets: [{ winnerId: ids.Di, loserId: ids.Ada }] })],
    [true, 'addRivalry', (ids: Ids) => ({ playerIds: [ids.Cy, ids.Di] })],
    [true, 'addApartRule', (ids: Ids) => ({ playerIds: [ids.Cy, ids.Di], untilRound: 2 })],
    [true, 'updateTournament', (ids: Ids) => ({ championId: ids.Ada })],
    [true, 'updateTournament', () => ({ seeds: 2 })],
    [true, 'updateTournament', () => ({ goal: 'MAX_WEIGHT' })],
    [true, 'updateTournament', () => ({ byes: 'ANY' })],
    [false, 'updateTournament', () => ({ name: 'Shield' })],
    [false, 'updatePlayers', (ids: Ids) => ({ players: [{ playerId: ids.Ada, name: 'Adaeze' }] })],
  ])('has isStale %s, and the same draw, after %s (case %#)', async (isStale, mutation, input) => {
    const cup = await newCup(owner, PROBLEM);
    const draw = await cup.draw();
    const fields = 'isStale value slots { id rank } matches { id isRivalry predictedWinner { id } } problem';
    const before = await draw.read(fields);
    await cup.edit(mutation, input(cup.ids));
    expect([before.isStale, await draw.read(fields)]).toEqual([false, { ...before, isStale }]);
  });

  it('is fresh again when the edit is undone', async () => {
    const cup = await newCup(owner, PROBLEM);
    const draw = await cup.draw();
    await cup.edit('removeRivalries', { rivalryIds: [(await cup.read('rivalries { id }')).rivalries[0].id] });
    await cup.edit('addRivalry', { playerIds: [cup.ids.Bo, cup.ids.Ada] });
    expect(await draw.read('isStale')).toEqual({ isStale: false });
  });

  it('is exported under the names of today', async () => {
    const cup = await newCup(owner, PROBLEM);
    const draw = await cup.draw();
    await cup.edit('updatePlayers', { players: [{ playerId: cup.ids.Ada, name: 'Adaeze' }] });
    await cup.edit('updateTournament', { name: 'Shield' });
    const { list, text } = await draw.read('list: export(format: SEED_LIST) text: export(format: TEXT)');
    expect(list.trim().split('\n')).toEqual(['Adaeze', 'Bo', 'Cy', 'Di']);
    expect(text).toContain('Shield');
  });

  it('is named, listed, filtered and deleted', async () => {
    const cup = await newCup(owner, PROBLEM);
    const old = await cup.draw();
    await old.update({ name: 'Old' });
    await old.publish();
    await old.report(1, 0, 'Ada');
    await cup.edit('updateTournament', { seeds: 2 });
    const fresh = await cup.draw();
    const listed = async (args: string) =>
      namesOf((await cup.read(`brackets(${args}) { nodes { name } }`)).brackets.nodes);

    expect(await listed('first: 5')).toEqual([null, 'Old']);
    expect([await listed('isStale: true'), await listed('isStale: false')]).toEqual([['Old'], [null]]);
    expect([await listed('hasResults: true'), await listed('hasResults: false')]).toEqual([['Old'], [null]]);
    await expect(old.remove()).rejects.toMatchObject({ code: 'CONFLICT' });
    await fresh.remove();
    expect([await listed('first: 5'), await fresh.read('id')]).toEqual([['Old'], null]);
  });
});

describe('publishing', () => {
  const statusOf = async (url: string) => (await fetch(url, { method: 'HEAD' })).status;

  it('gives an address that works until the draw is withdrawn, and never again', async () => {
    const draw = await (await newCup(owner, { players: FOUR })).draw();
    expect(await draw.read('publicUrl publishedAt')).toEqual({ publicUrl: null, publishedAt: null });
    const { publicUrl } = await draw.publish();
    expect([await statusOf(publicUrl), await draw.publish()]).toEqual([200, { publicUrl }]);
    await draw.report(1, 0, 'Di');

    expect(await draw.withdraw()).toEqual({ publicUrl: null });
    const again = await draw.publish();
    expect([await statusOf(publicUrl), await statusOf(again.publicUrl)]).toEqual([404, 200]);
    expect((await draw.sheet())[0]).toBe('Ada v Di: Di');
  });

  it('replaces a draw that has results only when told to, and the old one keeps them', async () => {
    const cup = await newCup(owner, { players: FOUR });
    const [unplayed, played, last] = [await cup.draw(), await cup.draw(), await cup.draw()];
    await unplayed.publish();
    await played.publish();
    await played.report(1, 0, 'Di');
    await expect(last.publish()).rejects.toMatchObject({
      code: 'CONFLICT',
      message: expect.stringContaining('replaceResults'),
    });
    await last.publish(true);
    await played.withdraw();

    expect(await cup.read('publishedBracket { id }')).toEqual({ publishedBracket: { id: last.id } });
    expect([(await played.sheet())[0], (await last.sheet())[0]]).toEqual(['Ada v Di: Di', 'Ada v Di: ?']);
    await expect(played.report(1, 1, 'Bo')).rejects.toMatchObject({ code: 'CONFLICT' });
  });
});

describe('the number of SQL statements', () => {
  /** The least of many tries, since a log-in is looked up now and then, and background work is counted too. */
  async function statements(read: () => Promise<unknown>) {
    const query = jest.spyOn(Connection.prototype, 'query');
    const counts = [];
    for (let tries = 0; tries < 15; tries++) {
      query.mockClear();
      await read();
      counts.push(query.mock.calls.length);
    }
    query.mockRestore();
    return Math.min(...counts);
  }

  it('is the same for a bracket of 128 players as for one of 4', async () => {
    const entrant = '{ id name rank playerId }';
    const counts = [];
    for (const count of [4, 128]) {
      const draw = await (await newCup(owner, { players: names(count), rivalries: [versus(1, 2)] })).draw();
      await draw.publish();
      await draw.report(1, 0, 'P1');
      const fields = `isStale publicUrl slots ${entrant} standings { entrant ${entrant} } rivalries { match { id } }
        matches { predicted ${entrant} predictedWinner ${entrant} entrants ${entrant} winner ${entrant} score }
        resultChanges { nodes { by { name } match { id } winner { name } } }`;
      counts.push(await statements(() => draw.read(fields)));
    }
    expect(counts[1]).toBe(counts[0]);
    expect(counts[0]).toBeGreaterThan(0);
    expect(counts[0]).toBeLessThanOrEqual(10);
  });

  it('is the same for a page of 12 tournaments with their players as for a page of 1', async () => {
    const user = await newUser(service);
    for (let made = 0; made < 12; made++) {
      await (await (await newCup(user, { players: names(16), rivalries: [versus(1, 2)] })).draw()).publish();
    }
    const page = (size: number) => () =>
      user.call(`{ tournaments(first: ${size}) { nodes { players { name labels { name } } champion { name }
        rivalries { players { name } } publishedBracket { isStale slots { name } } } } }`);
    const count = await statements(page(1));
    expect(await statements(page(12))).toBe(count);
    expect(count).toBeGreaterThan(0);
    expect(count).toBeLessThanOrEqual(10);
  });
});
