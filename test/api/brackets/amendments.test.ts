import { newMember, newUser, type User } from '../../support/client';
import { drawOf, EIGHT, faultAt, finished, FOUR, namesOf, published } from '../../support/cups';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let owner: User;
beforeAll(async () => {
  owner = await newUser(service, 'Olive');
});

const rated = (names: string[]) => names.map((name) => ({ name, rating: 1500 }));
const places = async (draw: ReturnType<typeof drawOf>) =>
  Object.fromEntries(
    (await draw.read('standings { place entrant { name } }')).standings.map(
      ({ place, entrant }: { place: number; entrant: { name: string } }) => [entrant.name, place],
    ),
  );

describe('a withdrawal', () => {
  it("makes the draw's value follow the results of whoever has left", async () => {
    const { draw } = await published(owner, FOUR, { rivalries: [{ players: ['Ada', 'Bo'] }] });
    await draw.report(1, 0, 'Di');
    await draw.amendLine('withdrawEntrant', 2);
    expect(await draw.read('value')).toEqual({ value: 0 });
    await draw.report(1, 0, 'Ada');
    expect(await draw.read('value')).toEqual({ value: 1 });
  });

  it('keeps what was won, and gives the next match away once its opponent is known', async () => {
    const { draw } = await published(owner);
    await draw.report(1, 0, 'Ada', { score: '3-0' });
    await draw.amendLine('withdrawEntrant', 1);
    expect(await draw.sheet()).toEqual(['Ada v Di: Ada', 'Bo v Cy: ?', 'Ada v ?: ?']);
    await draw.report(1, 1, 'Cy');
    expect(await draw.match(2, 0, 'state winner { name }')).toEqual({
      state: 'WALKOVER',
      winner: { name: 'Cy' },
    });
    expect(await places(draw)).toEqual({ Cy: 1, Ada: 2, Bo: 3, Di: 3 });
    await expect(draw.report(2, 0, 'Ada')).rejects.toMatchObject(faultAt('matchId', /reinstate/));

    await draw.amendLine('reinstateEntrant', 1);
    expect(await draw.sheet()).toEqual(['Ada v Di: Ada', 'Bo v Cy: Cy', 'Ada v Cy: ?']);
  });

  it('leaves predictions, chances and rivalries to the others', async () => {
    const { draw } = await published(owner, rated(FOUR), {
      goal: 'MAX_WEIGHT',
      rivalries: [{ players: ['Ada', 'Bo'], weight: 5 }, { players: ['Di', 'Bo'] }],
    });
    await draw.amendLine('withdrawEntrant', 1);
    expect(await draw.match(2, 0, 'predicted { name } predictedWinner { name } isRivalry')).toEqual({
      predicted: [{ name: 'Di' }, { name: 'Bo' }],
      predictedWinner: { name: 'Bo' },
      isRivalry: true,
    });
    expect(await draw.read('value rivalries { state chanceNow } chances { ofWinningNow }')).toEqual({
      value: 1,
      rivalries: [
        { state: 'LOST', chanceNow: 0 },
        { state: 'POSSIBLE', chanceNow: expect.closeTo(0.5) },
      ],
      chances: [0, 0.25, 0.25, 0.5].map((chance) => ({ ofWinningNow: expect.closeTo(chance) })),
    });
  });

  it('cannot be taken back once the opponent has played on', async () => {
    const { draw } = await published(owner);
    await draw.amendLine('withdrawEntrant', 1);
    await draw.report(1, 1, 'Bo');
    await draw.report(2, 0, 'Di');
    await expect(draw.amendLine('reinstateEntrant', 1)).rejects.toMatchObject({
      code: 'CONFLICT',
      matchIds: [(await draw.match(2, 0)).id],
    });
  });

  it('takes a disqualified entrant out of the places, and out of the match for third', async () => {
    const { draw } = await published(owner);
    await draw.update({ hasThirdPlaceMatch: true });
    await draw.report(1, 0, 'Di');
    await draw.report(1, 1, 'Bo');
    await draw.amendLine('withdrawEntrant', 1, { disqualified: true });
    expect((await draw.sheet())[3]).toBe('? v Cy: Cy');
    expect(await places(draw)).toMatchObject({ Cy: 3, Ada: null });
  });

  it('leaves the results of a disqualified champion, and no champion', async () => {
    const { draw } = await finished(owner);
    await draw.amendLine('withdrawEntrant', 2, { disqualified: true });
    expect((await draw.sheet())[2]).toBe('Di v Bo: Di');
    expect(await places(draw)).toEqual({ Bo: 2, Ada: 3, Cy: 3, Di: null });
  });
});

describe('placing a player', () => {
  it('gives a reserve their own rating and rivalries, and the seeds keep their numbers', async () => {
    const { cup, draw } = await published(owner, rated(EIGHT), { seeds: 4, goal: 'MAX_WEIGHT' });
    await draw.report(1, 0, 'Hal');
    const playerId = await cup.enter('Ivy', { rating: 1900 });
    await cup.edit('addRivalry', { playerIds: [playerId, cup.ids.Gus] });
    await cup.edit('removePlayers', { playerIds: [cup.ids.Bo] });
    await draw.amend('placeEntrant', { line: 5, playerId });

    const { slots, rivalries, chances } = await draw.read(
      'slots { name rank } rivalries { state entrants { name } } chances { entrant { name } ofReachingNow }',
    );
    expect(slots.map(({ rank }: { rank: number }) => rank)).toEqual([1, 8, 4, 5, 9, 7, 3, 6]);
    expect(rivalries).toEqual([{ state: 'POSSIBLE', entrants: [{ name: 'Gus' }, { name: 'Ivy' }] }]);
    expect(chances.at(-1).entrant.name).toBe('Ivy');
    expect(chances.at(-1).ofReachingNow[1]).toBeCloseTo(10 / 11);
    expect((await draw.sheet())[0]).toBe('Ada v Hal: Hal');
  });

  it('puts a late entry into a bye, unless its holder has played since', async () => {
    const { cup, draw } = await published(owner, EIGHT.slice(0, 6));
    await draw.report(1, 1, 'Di');
    await draw.report(2, 0, 'Ada');
    const playerId = await cup.enter('Ivy');
    await expect(draw.amend('placeEntrant', { line: 2, playerId })).rejects.toMatchObject({
      code: 'CONFLICT',
      matchIds: [(await draw.match(2, 0)).id],
    });
    await draw.amend('placeEntrant', { line: 6, playerId });
    expect(await draw.match(1, 2, 'state entrants { name }')).toEqual({
      state: 'READY',
      entrants: [{ name: 'Bo' }, { name: 'Ivy' }],
    });
  });

  it('brings a lucky loser back, whose defeat stands and cannot then be reversed', async () => {
    const { cup, draw } = await published(owner, EIGHT, {
      goal: 'MAX_WEIGHT',
      rivalries: [{ players: ['Hal', 'Gus'] }],
    });
    const lucky = { line: 5, playerId: cup.ids.Hal };
    await expect(draw.amend('placeEntrant', lucky)).rejects.toMatchObject(faultAt('playerId', /swapLines/));
    await draw.report(1, 0, 'Ada');
    await draw.amend('placeEntrant', lucky);

    const { slots } = await draw.read('slots { id isLuckyLoser }');
    expect([slots[1].isLuckyLoser, slots[4].isLuckyLoser]).toEqual([false, true]);
    await expect(draw.report(1, 0, 'Hal')).rejects.toMatchObject({ code: 'CONFLICT' });
    await draw.report(1, 2, 'Hal', { winnerId: slots[4].id });
    expect((await draw.sheet()).slice(0, 3)).toEqual(['Ada v Hal: Ada', 'Di v Ed: ?', 'Hal v Gus: Hal']);
    expect((await draw.read('rivalries { state }')).rivalries).toEqual([{ state: 'PLAYED' }]);
    expect(Object.keys(await places(draw)).sort()).toEqual(EIGHT.filter((name) => name !== 'Bo'));
  });

  it("refuses a line that does not exist, and another tournament's player", async () => {
    const [{ cup, draw }, other] = [await published(owner), await published(owner)];
    await expect(draw.amend('placeEntrant', { line: 5, playerId: cup.ids.Ada })).rejects.toMatchObject(
      faultAt('line', /1 at the top to 4/),
    );
    await expect(draw.amend('placeEntrant', { line: 1, playerId: other.cup.ids.Ada })).rejects.toMatchObject({
      code: 'NOT_FOUND',
    });
  });
});

describe('a swap', () => {
  it('is allowed against a rule, and says which', async () => {
    const { draw } = await published(owner, EIGHT, { seeds: 2 });
    await draw.amend('swapLines', { lines: [2, 5] });
    expect((await draw.sheet())[0]).toBe('Ada v Bo: ?');
    expect(await draw.record('brokenRules { rule message }')).toEqual([
      { brokenRules: [{ rule: 'SEEDS', message: expect.stringContaining('Ada and Bo') }] },
    ]);
  });

  it('is refused against a result, with the matches', async () => {
    const { draw } = await published(owner, EIGHT);
    await draw.report(1, 0, 'Ada');
    await expect(draw.amend('swapLines', { lines: [2, 5] })).rejects.toMatchObject({
      code: 'CONFLICT',
      message: expect.stringContaining('"Ada" v "Hal" (Quarter-finals)'),
      matchIds: [(await draw.match(1, 0)).id],
    });
    expect(await draw.record()).toEqual([]);
  });

  it.each([[[1]], [[3, 3]], [[2, 6]], [[1, 6]]])('refuses the lines %j of a draw of six', async (lines) => {
    const { draw } = await published(owner, EIGHT.slice(0, 6));
    await expect(draw.amend('swapLines', { lines })).rejects.toMatchObject(faultAt('lines'));
  });
});

describe('a draw that is cut off from its players', () => {
  it('is linked to them again after the wrong problem file and then the right one', async () => {
    const { cup, draw } = await published(owner, FOUR, { rivalries: [{ players: ['Ada', 'Bo'] }] });
    await draw.report(1, 0, 'Ada');
    for (const problem of [{ players: ['X', 'Y'] }, await cup.problem()]) {
      const contentBase64 = Buffer.from(JSON.stringify(problem)).toString('base64');
      await cup.edit('importFile', { fileName: 'cup.json', contentBase64 });
    }
    expect(await draw.read('isStale')).toEqual({ isStale: true });

    await draw.amend('relinkEntrants');
    const { players, rivalries } = await cup.read('players { id } rivalries { id }');
    expect(await draw.read('isStale slots { playerId } rivalries { rivalryId }')).toEqual({
      isStale: false,
      slots: [0, 3, 1, 2].map((rank) => ({ playerId: players[rank].id })),
      rivalries: [{ rivalryId: rivalries[0].id }],
    });
    expect((await draw.sheet())[0]).toBe('Ada v Di: Ada');
  });

  it('takes a player back under another name, and says so, but never links one who has an entrant', async () => {
    const { cup, draw } = await finished(owner);
    const { slots } = await draw.read('slots { id }');
    await cup.edit('removePlayers', { playerIds: [cup.ids.Di] });
    const playerId = await cup.enter('Diana');
    const link = (entrantId: string, playerId: string) =>
      draw.amend('relinkEntrants', { links: [{ entrantId, playerId }] });
    await expect(link(slots[0].id, playerId)).rejects.toMatchObject(faultAt('links[0].entrantId'));
    await expect(link(slots[1].id, cup.ids.Bo)).rejects.toMatchObject(faultAt('links[0].playerId'));

    await link(slots[1].id, playerId);
    expect((await draw.sheet())[2]).toBe('Diana v Bo: Diana');
    expect(await draw.record()).toEqual([{ summary: expect.stringContaining('Di (now Diana)') }]);
  });
});

describe('every amendment', () => {
  it('is recorded with who and when, reaches subscribers, and is listed on the page', async () => {
    const { cup, draw } = await published(owner);
    const organiser = await newMember(service, cup.id, 'ORGANISER', 'Orla');
    const events = owner.subscribe(
      'subscription ($id: ID!) { bracketChanged(id: $id) { slots { name } } }',
      draw,
    );
    await events.next();
    await drawOf(organiser, draw.id).amend('placeEntrant', {
      line: 2,
      playerId: await cup.enter('<b>Ivy</b>'),
    });
    let lines;
    do lines = namesOf((await events.next()).slots);
    while (lines[1] === 'Di');
    expect(lines).toEqual(['Ada', '<b>Ivy</b>', 'Bo', 'Cy']);
    await events.close();

    const [{ createdAt, ...amendment }] = await draw.record('kind summary by { name } createdAt');
    const summary = '<b>Ivy</b> took line 2, in place of Di.';
    expect(amendment).toEqual({ kind: 'PLACEMENT', summary, by: { name: 'Orla' } });
    const page = await (await fetch((await draw.read('publicUrl')).publicUrl)).text();
    expect(page).toContain(`<time datetime="${createdAt}">`);
    expect(page).toContain('&lt;b&gt;Ivy&lt;/b&gt; took line 2, in place of Di.');
    expect(page).toContain('<a href="#amendments">');
    expect(page).not.toMatch(/<b>Ivy|Orla/);
  });

  it('takes expectedVersion', async () => {
    const { cup, draw } = await published(owner);
    const other = await cup.draw(['Ada', 'Cy', 'Bo', 'Di']);
    const playerId = await cup.enter('Ivy');
    expect(await draw.amend('swapLines', { lines: [1, 2], expectedVersion: 1 })).toEqual({ version: 2 });
    const stale = { expectedVersion: 1 };
    for (const attempt of [
      () => draw.amendLine('withdrawEntrant', 1, stale),
      () => draw.amendLine('reinstateEntrant', 1, stale),
      () => draw.amend('placeEntrant', { line: 1, playerId, ...stale }),
      () => draw.amend('swapLines', { lines: [1, 2], ...stale }),
      () => draw.amend('adoptLines', { fromBracketId: other.id, ...stale }),
      () => draw.amend('relinkEntrants', stale),
    ]) {
      await expect(attempt()).rejects.toMatchObject({ code: 'CONFLICT' });
    }
    expect(await draw.record()).toHaveLength(1);
  });

  it('is recorded once if it is sent twice', async () => {
    const { cup, draw } = await published(owner);
    const playerId = await cup.enter('Ivy');
    for (let times = 0; times < 2; times++) {
      await draw.amendLine('withdrawEntrant', 1);
      await draw.amend('placeEntrant', { line: 4, playerId });
    }
    expect(await draw.record('kind')).toEqual([{ kind: 'WITHDRAWAL' }, { kind: 'PLACEMENT' }]);
  });
});

describe("a match's version", () => {
  it('passes when an amendment or a correction changes who plays it', async () => {
    const { draw } = await published(owner);
    const reportAsSeen = async (round: number, change: () => Promise<unknown>) => {
      const { version } = await draw.match(round, 0, 'version');
      await change();
      return draw.report(round, 0, 'Ada', { expectedVersion: version });
    };
    const conflict = { code: 'CONFLICT' };
    await expect(reportAsSeen(1, () => draw.amend('swapLines', { lines: [2, 4] }))).rejects.toMatchObject(
      conflict,
    );
    await reportAsSeen(1, () => draw.report(1, 1, 'Bo'));
    await expect(reportAsSeen(2, () => draw.report(1, 1, 'Di'))).rejects.toMatchObject(conflict);
  });
});

describe("a match's time, venue and note", () => {
  it('are set one by one, cleared by null, and shown on the page and in the exports', async () => {
    const { draw } = await published(owner);
    const { id: matchId } = await draw.match(2, 0);
    const update = (input: object) =>
      owner.mutate('updateMatch', { matchId, ...input }, 'startsAt venue note');
    await update({ startsAt: '2027-03-06T15:30:00+01:00', venue: '=Court 1', note: 'Soon' });
    const startsAt = '2027-03-06T14:30:00.000Z';
    expect(await update({ note: null })).toEqual({ startsAt, venue: '=Court 1', note: null });
    await expect(update({ venue: 'Court\n1' })).rejects.toMatchObject(faultAt('venue'));

    const { publicUrl, ...files } = await draw.read(
      'publicUrl csv: export(format: CSV) json: export(format: JSON) text: export(format: TEXT) svg: export(format: SVG)',
    );
    expect(await (await fetch(publicUrl)).text()).toContain(
      `<time datetime="${startsAt}">6 Mar 2027, 14:30 UTC`,
    );
    expect(files.csv).toContain(`${startsAt},'=Court 1,`);
    expect(JSON.parse(files.json).matches[2]).toMatchObject({ startsAt, venue: '=Court 1' });
    for (const file of [files.text, files.svg]) expect(file).toContain('6 Mar 2027, 14:30 UTC');
    expect(await draw.record()).toEqual([]);
  });
});
