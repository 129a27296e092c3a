import { newMember, newUser, type User } from '../../support/client';
import { drawOf, EIGHT, faultAt, finished, FOUR, newCup, published } from '../../support/cups';
import { startService, useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let second: Awaited<ReturnType<typeof startService>>;
let owner: User;
beforeAll(async () => {
  second = await startService({ MARQUEE_WORKERS: '0', DATABASE_URL: service.services.config.databaseUrl });
  owner = await newUser(service, 'Olive');
});
afterAll(() => second.close());

const places = async (draw: ReturnType<typeof drawOf>) =>
  (await draw.read('standings { place entrant { name } }')).standings.map(
    ({ place, entrant }: { place: number; entrant: { name: string } }) => `${place} ${entrant.name}`,
  );

describe('reporting a result', () => {
  it('advances the real winner, and leaves the predictions as they were', async () => {
    const { draw } = await published(owner);
    expect(await draw.report(1, 0, 'Di', { score: ' 6-4 7-5 ' })).toEqual({
      state: 'PLAYED',
      winner: { name: 'Di' },
      score: '6-4 7-5',
      version: 2,
    });
    expect(
      await draw.match(2, 0, 'predicted { name } predictedWinner { name } entrants { name } state'),
    ).toEqual({
      predicted: [{ name: 'Ada' }, { name: 'Bo' }],
      predictedWinner: { name: 'Ada' },
      entrants: [{ name: 'Di' }, null],
      state: 'WAITING',
    });
  });

  it('is refused for a bye, and for a match whose entrants are not known, in those words', async () => {
    const { draw } = await published(owner, FOUR.slice(0, 3));
    await expect(draw.report(1, 0, 'Ada')).rejects.toMatchObject(faultAt('matchId', /is a bye/));
    await expect(draw.report(2, 0, 'Ada')).rejects.toMatchObject(faultAt('matchId', /entrants .* not known/));
  });

  it('is refused for a winner who is not in the match, or a score that will not do', async () => {
    const { draw } = await published(owner);
    await expect(draw.report(1, 0, 'Bo')).rejects.toMatchObject(faultAt('winnerId', /"Ada" or "Di"/));
    await expect(draw.report(1, 0, 'Ada', { winnerId: undefined, score: '1-0' })).rejects.toMatchObject(
      faultAt('winnerId'),
    );
    await expect(draw.report(1, 0, 'Ada', { score: '1\n0' })).rejects.toMatchObject(faultAt('score'));
    await expect(draw.report(1, 0, 'Ada', { score: '1'.repeat(201) })).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
    });
  });

  it('is refused unless the bracket is the published one', async () => {
    const draw = await (await newCup(owner, { players: FOUR })).draw();
    await expect(draw.report(1, 0, 'Ada')).rejects.toMatchObject({
      code: 'CONFLICT',
      message: expect.stringMatching(/published/),
    });
  });

  it('advances the opponent after a forfeit, and gives the next opponent a walkover after a double one', async () => {
    const { draw } = await published(owner);
    expect(await draw.report(1, 0, 'Di', { forfeit: true })).toMatchObject({
      state: 'FORFEIT',
      winner: { name: 'Di' },
    });
    expect(await draw.report(1, 1, null)).toMatchObject({ state: 'DOUBLE_FORFEIT', winner: null });
    expect(await draw.match(2, 0, 'state winner { name }')).toEqual({
      state: 'WALKOVER',
      winner: { name: 'Di' },
    });
    await expect(draw.report(2, 0, 'Di')).rejects.toMatchObject(faultAt('matchId', /walkover/));
  });

  it('keeps both of two results sent at once for neighbouring matches', async () => {
    const { cup, draw } = await published(owner, EIGHT);
    const elsewhere = drawOf(await newMember(second, cup.id, 'REPORTER'), draw.id);
    await Promise.all(
      ['Hal', 'Di', 'Gus', 'Cy'].map((name, position) =>
        [draw, elsewhere][position % 2].report(1, position, name),
      ),
    );
    expect((await draw.sheet()).slice(4, 6)).toEqual(['Hal v Di: ?', 'Gus v Cy: ?']);
  });

  it('lets one of two reporters through who both saw the match open', async () => {
    const { cup, draw } = await published(owner);
    const elsewhere = drawOf(await newMember(second, cup.id, 'REPORTER'), draw.id);
    const seen = { expectedVersion: 1 };
    const outcomes = await Promise.allSettled([
      draw.report(1, 0, 'Ada', seen),
      elsewhere.report(1, 0, 'Di', seen),
    ]);
    expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([
      { reason: { code: 'CONFLICT' } },
    ]);
  });
});

describe('correcting a result', () => {
  it('clears the results that depend on a semi-final only when asked, and never the others', async () => {
    const { draw } = await finished(owner, true);
    const before = await draw.sheet();
    const matchIds = [(await draw.match(2, 0)).id, (await draw.match(2, 1)).id];
    await expect(draw.report(1, 0, 'Ada')).rejects.toMatchObject({
      code: 'CONFLICT',
      message: expect.stringContaining('"Di" v "Bo" (Final) and "Ada" v "Cy" (Third place)'),
      matchIds,
    });
    expect(await draw.sheet()).toEqual(before);

    await draw.report(1, 0, 'Ada', { clearLaterResults: true });
    expect(await draw.sheet()).toEqual(['Ada v Di: Ada', 'Bo v Cy: Bo', 'Ada v Bo: ?', 'Di v Cy: ?']);
  });

  it('does not bring a cleared result back when the correction is undone', async () => {
    const { draw } = await finished(owner);
    await draw.report(1, 0, 'Ada', { clearLaterResults: true });
    await draw.report(1, 0, 'Di');
    expect((await draw.sheet())[2]).toBe('Di v Bo: ?');
  });

  it('clears nothing for a new score, even when told that it may', async () => {
    const { draw } = await finished(owner);
    await draw.report(1, 1, 'Bo', { score: '3-1' });
    await draw.report(1, 1, 'Bo', { score: '3-2', clearLaterResults: true });
    expect([await draw.match(1, 1, 'score'), (await draw.sheet())[2]]).toEqual([
      { score: '3-2' },
      'Di v Bo: Di',
    ]);
  });

  it('works on a finished final', async () => {
    const { draw } = await finished(owner, true);
    await draw.report(2, 0, 'Bo');
    expect(await places(draw)).toEqual(['1 Bo', '2 Di', '3 Cy', '4 Ada']);
  });

  it('reaches past a walkover to the result after it', async () => {
    const { draw } = await published(owner, EIGHT);
    for (const [position, name] of [null, 'Di', 'Bo', 'Cy'].entries()) await draw.report(1, position, name);
    await draw.report(2, 1, 'Bo');
    await draw.report(3, 0, 'Di');
    await expect(draw.report(1, 0, 'Ada')).rejects.toMatchObject({ code: 'CONFLICT' });
    await draw.report(1, 0, 'Ada', { clearLaterResults: true });
    expect((await draw.sheet()).slice(4)).toEqual(['Ada v Di: ?', 'Bo v Cy: Bo', '? v Bo: ?']);
  });

  it('can take a result back altogether, under the same rule', async () => {
    const { draw } = await finished(owner);
    await expect(draw.clear(1, 0)).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(await draw.clear(1, 0, { clearLaterResults: true })).toEqual({ state: 'READY' });
    expect(await draw.sheet()).toEqual(['Ada v Di: ?', 'Bo v Cy: Bo', '? v Bo: ?']);
  });
});

describe('the match for third place', () => {
  it.each([[[0, 1]], [[1, 0]]])('and the final can be entered in the order %j', async (order) => {
    const { draw } = await published(owner);
    await draw.update({ hasThirdPlaceMatch: true });
    await draw.report(1, 0, 'Ada');
    await draw.report(1, 1, 'Bo');
    for (const position of order) await draw.report(2, position, ['Bo', 'Di'][position]);
    expect(await places(draw)).toEqual(['1 Bo', '2 Ada', '3 Di', '4 Cy']);
  });

  it('can be added late, and dropped only while it has no result', async () => {
    const { draw } = await finished(owner);
    expect(await places(draw)).toEqual(['1 Di', '2 Bo', '3 Ada', '3 Cy']);
    await draw.update({ hasThirdPlaceMatch: true });
    const { id: matchId, ...match } = await draw.match(2, 1, 'id isThirdPlace roundName');
    expect(match).toEqual({ isThirdPlace: true, roundName: 'Third place' });
    await draw.report(2, 1, 'Cy');
    await expect(draw.update({ hasThirdPlaceMatch: false })).rejects.toMatchObject({ code: 'CONFLICT' });
    await draw.clear(2, 1);
    await draw.update({ hasThirdPlaceMatch: false });
    expect(await draw.sheet()).toHaveLength(3);
    await expect(owner.mutate('reportResult', { matchId, winnerId: null })).rejects.toMatchObject({
      code: 'NOT_FOUND',
    });
  });

  it('needs four players', async () => {
    const { draw } = await published(owner, FOUR.slice(0, 3));
    await expect(draw.update({ hasThirdPlaceMatch: true })).rejects.toMatchObject(
      faultAt('hasThirdPlaceMatch'),
    );
  });
});

it('takes a report with no winnerId as a double forfeit, unless that would replace a winner', async () => {
  const { draw } = await published(owner);
  const report = (position: number) => draw.report(1, position, null, { winnerId: undefined });
  for (let repeat = 0; repeat < 2; repeat++) {
    expect(await report(0)).toMatchObject({ state: 'DOUBLE_FORFEIT' });
  }
  for (const forfeit of [false, true]) {
    await draw.report(1, 1, 'Bo', { forfeit });
    await expect(report(1)).rejects.toMatchObject(faultAt('winnerId', /has a winner/));
    expect(await draw.match(1, 1, 'winner { name }')).toEqual({ winner: { name: 'Bo' } });
  }
  expect(await draw.report(1, 1, null)).toMatchObject({ state: 'DOUBLE_FORFEIT' });
});
