import { newUser, type User } from '../../support/client';
import { drawOf, EIGHT, faultAt, newCup, published, type Cup } from '../../support/cups';
import { useService } from '../../support/service';

const service = useService();
let owner: User;
beforeAll(async () => {
  owner = await newUser(service);
});

type Draw = ReturnType<typeof drawOf>;
const MOVES = 'status bracket { id value bound moves { name fromLine toLine } }';
const addRivalry = (cup: Cup, names: string[], rest = {}) =>
  cup.edit('addRivalry', { playerIds: names.map((name) => cup.ids[name]), ...rest }, 'id');

/** Solves near the draw and adopts the answer. */
async function mend(cup: Cup, draw: Draw, input = {}) {
  const job = await cup.solve({ near: draw.id, ...input }, MOVES);
  await draw.amend('adoptLines', { fromBracketId: job.bracket.id });
  return { status: job.status, ...job.bracket };
}

describe('a mend', () => {
  it('fits a new rivalry in with two moves, and keeps the address, the ids and the results', async () => {
    const { cup, draw } = await published(owner, EIGHT);
    await draw.report(1, 0, 'Hal', { score: '2-1' });
    const kept = 'publicUrl matches { id score }';
    const before = await draw.read(kept);
    await addRivalry(cup, ['Ed', 'Flo'], { round: 1 });

    const { status, moves } = await mend(cup, draw);
    expect([status, moves.length]).toEqual(['OPTIMAL', 2]);
    expect(await draw.read(`${kept} isStale value brokenRules { rule }`)).toEqual({
      ...before,
      isStale: false,
      value: 1,
      brokenRules: [],
    });
    const lines = await draw.lines();
    for (const { name, toLine } of moves) expect(lines[toLine - 1]).toBe(name);
    expect(await draw.record('kind')).toEqual([{ kind: 'ADOPTION' }]);
  });

  it('takes real results in place of predictions, and can carry only a rivalry to the page', async () => {
    const { cup, draw } = await published(owner, EIGHT);
    await draw.report(1, 0, 'Hal');
    await addRivalry(cup, ['Hal', 'Di']);
    expect(await mend(cup, draw)).toMatchObject({ status: 'OPTIMAL', moves: [], value: 1, bound: 1 });
    expect(await draw.record()).toEqual([{ summary: expect.stringContaining('Nobody moved') }]);
    const page = await (await fetch((await draw.read('publicUrl')).publicUrl)).text();
    expect(page).toContain('<bdi>Di</bdi> v <bdi>Hal</bdi>');
  });

  it('gives a reserve the line of a seed who withdrew, and moves nobody else', async () => {
    const cup = await newCup(owner, { players: EIGHT, tiers: [1, 2, 4] });
    const draw = await cup.draw(['Ada', 'Hal', 'Ed', 'Di', 'Cy', 'Flo', 'Gus', 'Bo']);
    await draw.publish();
    await draw.amendLine('withdrawEntrant', 8);
    await cup.enter('Ivy');
    expect((await mend(cup, draw)).moves).toEqual([
      { name: 'Ivy', fromLine: null, toLine: 8 },
      { name: 'Bo', fromLine: 8, toLine: null },
    ]);
  });

  it("gives a removed player's bye to the top seed", async () => {
    const { cup, draw } = await published(owner, EIGHT);
    await cup.edit('removePlayers', { playerIds: [cup.ids.Flo] });
    await mend(cup, draw);
    expect(await draw.lines()).toEqual(['Ada', null, 'Di', 'Ed', 'Bo', 'Gus', 'Cy', 'Hal']);
  });

  it('no longer predicts a removed player, who keeps the line on which they won', async () => {
    const players = EIGHT.map((name, rank) => ({ name, rating: 2000 - 50 * rank }));
    const { cup, draw } = await published(owner, players, { predictions: 'RATINGS' });
    await draw.report(1, 0, 'Ada');
    await cup.edit('removePlayers', { playerIds: [cup.ids.Ada] });
    await mend(cup, draw);
    expect((await draw.sheet())[0]).toBe('Ada v Hal: Ada');
    expect(await draw.match(3, 0, 'predictedWinner { name }')).toEqual({ predictedWinner: { name: 'Bo' } });
  });

  it.each([{ tiers: [1, 2, 4] }, { seeds: 4 }])(
    'does not ask for a line that a result has closed, when the seeds move up under %j',
    async (rules) => {
      const cup = await newCup(owner, { players: EIGHT, ...rules });
      const draw = await cup.draw(['Ada', 'Hal', 'Ed', 'Di', 'Cy', 'Flo', 'Gus', 'Bo']);
      await draw.publish();
      await draw.report(1, 2, 'Flo');
      await cup.edit('removePlayers', { playerIds: [cup.ids.Cy] });
      expect(await mend(cup, draw)).toMatchObject({ status: 'OPTIMAL', moves: [] });
      expect((await draw.read('brokenRules { message }')).brokenRules).toContainEqual({
        message: expect.stringContaining('Ed'),
      });
    },
  );

  it('names the rivalry that the results have made impossible', async () => {
    const { cup, draw } = await published(owner, EIGHT, { rivalries: [{ players: ['Ada', 'Hal'] }] });
    await draw.report(1, 0, 'Ada');
    const { id: rivalryId } = await addRivalry(cup, ['Ada', 'Bo'], { round: 1 });
    expect(
      await cup.solve({ near: draw.id }, 'status conflict { reason rivalries { rivalryId } }'),
    ).toMatchObject({
      status: 'INFEASIBLE',
      conflict: {
        reason: expect.stringMatching(/^Whoever has played.*Ada v Bo/),
        rivalries: [{ rivalryId }],
      },
    });
  });

  it('is not adopted once somebody who would move has played', async () => {
    const { cup, draw } = await published(owner, EIGHT);
    await addRivalry(cup, ['Ed', 'Flo'], { round: 1 });
    const { bracket } = await cup.solve({ near: draw.id });
    await draw.report(1, 1, 'Ed');
    await expect(draw.amend('adoptLines', { fromBracketId: bracket.id })).rejects.toMatchObject({
      code: 'CONFLICT',
      matchIds: [(await draw.match(1, 1)).id],
    });
  });

  it("refuses more newcomers than free lines, and another tournament's bracket", async () => {
    const [{ cup, draw }, other] = [await published(owner), await published(owner)];
    await cup.enter('Ivy');
    await expect(cup.solve({ near: draw.id })).rejects.toMatchObject(
      faultAt('near', /0 lines free for "Ivy"/),
    );
    const notFound = { code: 'NOT_FOUND' };
    await expect(cup.solve({ near: other.draw.id })).rejects.toMatchObject(notFound);
    await expect(draw.amend('adoptLines', { fromBracketId: other.draw.id })).rejects.toMatchObject(notFound);
  });
});

describe('a redraw', () => {
  const RIVALS: [string, string][] = [
    ['Ada', 'Di'],
    ['Hal', 'Cy'],
  ];

  it('pairs the survivors for the rivalries that are alive, and leaves round 1 as it was played', async () => {
    const rivalries = RIVALS.map((players) => ({ players }));
    const { cup, draw } = await published(owner, EIGHT, { goal: 'MAX_WEIGHT', rivalries });
    for (const [position, winner] of ['Hal', 'Di', 'Bo', 'Cy'].entries()) {
      await draw.report(1, position, winner);
    }
    const roundOne = async () =>
      new Set((await draw.read('matches(round: 1) { id entrants { id } winner { id } }')).matches);
    const played = await roundOne();
    expect(await draw.read('redrawableAfterRound')).toEqual({ redrawableAfterRound: 1 });

    expect(await mend(cup, draw, { redraw: true })).toMatchObject({ status: 'OPTIMAL', value: 1 });
    expect(await roundOne()).toEqual(played);
    expect(await draw.sheet()).toContainEqual(expect.stringMatching(/^(Hal v Cy|Cy v Hal): \?$/));
    expect(await draw.record('kind summary')).toEqual([
      { kind: 'REDRAW', summary: expect.stringMatching(/paired afresh for the semi-finals/) },
    ]);
  });

  it('needs a finished round, and a draw', async () => {
    const { cup, draw } = await published(owner, EIGHT);
    await draw.report(1, 0, 'Ada');
    expect(await draw.read('redrawableAfterRound')).toEqual({ redrawableAfterRound: null });
    await expect(cup.solve({ near: draw.id, redraw: true })).rejects.toMatchObject(faultAt('redraw', /open/));
    await expect(cup.solve({ redraw: true })).rejects.toMatchObject(faultAt('redraw', /near/));
  });
});
