import { createHash } from 'node:crypto';
import { drawLot, type ProblemFile } from '../../../src';
import { newUser } from '../../support/client';
import { jobIn } from '../../support/jobs';
import { names, versus } from '../../support/problems';
import { useService } from '../../support/service';

const service = useService();

const PROBLEM: ProblemFile = {
  goal: 'MAX_WEIGHT',
  players: names(14).map((name, rank) => ({
    name,
    rating: 2037 - 40 * rank,
    labels: { club: `Harbour ${rank % 5}` },
  })),
  seeds: 2,
  apart: [{ label: 'club', untilRound: 2 }],
  rivalries: [{ ...versus(3, 4), required: true }, versus(5, 6), versus(1, 14), versus(7, 8)],
};
const LOT =
  'id sha256 terms discloses missesLeast isStale source announcedAt text drawnAt way command publicUrl';
const BRACKET = 'id origin value slots { name } brokenRules { rule } lot { id } rivalries { isLeftOut }';
const JOB = `query ($id: ID!) { solveJob(id: $id) {
  kind status conflict { rivalries { playerNames } } lot { ${LOT} } bracket { ${BRACKET} } } }`;

const namesIn = ({ slots }: { slots: ({ name: string } | null)[] }) =>
  slots.map((slot) => slot?.name ?? null);
const wordsAt = async (url: string) =>
  (await (await fetch(url)).text())
    .replace(/<[^>]*>/g, ' ')
    .replace(/&quot;/g, '"')
    .replace(/\s+/g, ' ');

async function newCup(problem: ProblemFile = PROBLEM) {
  const user = await newUser(service);
  const { id: tournamentId } = await user.mutate('createTournament', { name: 'Cup', problem });
  const run = async (name: string, input: object) => {
    const { id } = await user.mutate(name, { ...input });
    await jobIn(service.services, id, 'DONE');
    return { id, ...(await user.call(JOB, { id })) };
  };
  const byId = (name: string, id: string, fields = '') =>
    user.call(`mutation ($id: ID!) { ${name}(id: $id) ${fields} }`, { id });
  return {
    user,
    tournamentId,
    run,
    byId,
    prepare: async (input = {}) => (await run('prepareLot', { tournamentId, ...input })).lot,
    announce: (lotId: string, source = 'Saturday’s lottery') =>
      user.mutate('announceLot', { lotId, source }, LOT),
    draw: (lotId: string, text?: string) => run('drawLot', { lotId, text }),
    publish: async (id: string) => (await byId('publishBracket', id, '{ publicUrl }')).publicUrl,
  };
}

describe('an announced lot', () => {
  it('shows its digest first, then all that anybody needs to draw it again', async () => {
    const cup = await newCup();
    const prepared = await cup.prepare();
    expect(prepared).toMatchObject({ announcedAt: null, text: null, publicUrl: null, missesLeast: true });
    expect(prepared.discloses).toContain('1 required rivalry, with the rounds asked for.');
    expect(prepared.terms).not.toMatch(/Harbour|2037/);

    const { publicUrl, announcedAt } = await cup.announce(prepared.id, 'The <b>lottery</b>');
    const before = await wordsAt(publicUrl);
    expect(before).toContain(
      `${prepared.sha256} Source of the text The &lt;b&gt;lottery&lt;/b&gt; Drawn Not yet`,
    );
    expect((await fetch(`${publicUrl}/terms`)).status).toBe(404);

    const { lot, bracket } = await cup.draw(prepared.id, '03, 14, 15; $(x)');
    expect(bracket).toMatchObject({ origin: 'LOT', brokenRules: [], lot: { id: lot.id } });
    expect(lot).toMatchObject({ announcedAt, way: 'EXACT', text: '03, 14, 15; $(x)' });
    expect(lot.command).toBe(`marquee lot draw terms-${lot.sha256.slice(0, 8)}.json "3 14 15 x"`);

    const page = await cup.publish(bracket.id);
    const words = await wordsAt(page);
    expect(words).toContain('This draw was drawn by lot. One lot was announced for this tournament.');
    expect(words).toContain(lot.command);
    const [, link] = /href="([^"]*terms)"/.exec(await (await fetch(page)).text())!;
    const download = await fetch(new URL(link, page));
    expect(download.headers.get('content-disposition')).toContain(lot.command.split(' ')[3]);
    const terms = await download.text();
    expect(createHash('sha256').update(terms).digest('hex')).toBe(prepared.sha256);
    expect(drawLot(JSON.parse(terms), '3 14 15 x').slots).toEqual(namesIn(bracket));
  });

  it('is drawn once, even by requests that race, and again alike when its bracket is deleted', async () => {
    const cup = await newCup();
    const { id } = await cup.announce((await cup.prepare()).id);
    const raced = await Promise.allSettled(['1', '2', '3', '4'].map((text) => cup.draw(id, text)));
    const drawn = raced.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
    const refused = raced.flatMap((each) => (each.status === 'rejected' ? [each.reason.code] : []));
    expect(refused).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT']);
    const [first] = drawn;
    expect((await cup.draw(id, first.lot.text)).id).toBe(first.id);

    await cup.byId('deleteBracket', first.bracket.id);
    await expect(cup.draw(id, '5')).rejects.toMatchObject({ code: 'CONFLICT' });
    const again = await cup.draw(id);
    expect(namesIn(again.bracket)).toEqual(namesIn(first.bracket));
    expect(again.lot.drawnAt).toBe(first.lot.drawnAt);
  });

  it("is listed on the page of whichever draw is published, and on every other lot's", async () => {
    const cup = await newCup();
    const { bracket } = await cup.run('solveTournament', { tournamentId: cup.tournamentId });
    const page = await cup.publish(bracket.id);
    expect(await wordsAt(page)).not.toContain('announced');

    const disliked = await cup.announce((await cup.prepare()).id, 'First source');
    await cup.byId('deleteBracket', (await cup.draw(disliked.id, 'unlucky')).bracket.id);
    const second = await cup.announce((await cup.prepare()).id, 'Second source');
    expect(await wordsAt(page)).toContain('This draw was arranged, not drawn by lot. 2 lots were announced');
    for (const url of [page, second.publicUrl]) {
      expect(await wordsAt(url)).toMatch(/First source.*unlucky.*Second source.*Not yet/);
    }
    await cup.byId('deleteTournament', cup.tournamentId);
    expect((await fetch(second.publicUrl)).status).toBe(404);
    expect((await fetch(`${disliked.publicUrl}/terms`)).status).toBe(404);
  });

  it('keeps its source, and needs a plain text', async () => {
    const cup = await newCup();
    const { id } = await cup.prepare();
    await expect(cup.announce(id, ' ')).rejects.toMatchObject({ faults: [{ path: 'source' }] });
    const announced = await cup.announce(id);
    expect(await cup.announce(id)).toEqual(announced);
    await expect(cup.announce(id, 'Another')).rejects.toMatchObject({ code: 'CONFLICT' });
    for (const text of [undefined, '?!', '3\u00a014', '1\n2', 'x'.repeat(201)]) {
      await expect(cup.draw(id, text)).rejects.toMatchObject({ faults: [{ path: 'text' }] });
    }
  });

  it('is drawn for the players of its terms, but cannot be announced once they have changed', async () => {
    const cup = await newCup();
    const [early, late] = [await cup.prepare(), await cup.prepare()];
    await cup.announce(early.id);
    await cup.user.mutate('addPlayers', { tournamentId: cup.tournamentId, players: [{ name: 'Late' }] });
    await expect(cup.announce(late.id)).rejects.toMatchObject({ code: 'CONFLICT' });
    const { lot, bracket } = await cup.draw(early.id, '7');
    expect(lot.isStale).toBe(true);
    expect(namesIn(bracket)).not.toContain('Late');
  });
});

describe('a lot that was not announced', () => {
  it("takes the server's text, says so, and is public only while its bracket is", async () => {
    const cup = await newCup();
    const { id } = await cup.prepare();
    await expect(cup.draw(id, 'my own')).rejects.toMatchObject({ faults: [{ path: 'text' }] });
    const { lot, bracket } = await cup.draw(id);
    expect(lot).toMatchObject({ text: expect.stringMatching(/^\d{20,}$/), publicUrl: null });
    await expect(cup.announce(id)).rejects.toMatchObject({ code: 'CONFLICT' });

    const words = await wordsAt(await cup.publish(bracket.id));
    expect(words).toContain('This draw was drawn by lot. No lot was announced');
    expect(words).toContain('the server chose its text');
    const { publicUrl } = await cup.user.call('query ($id: ID!) { lot(id: $id) { publicUrl } }', { id });
    const download = await fetch(`${publicUrl}/terms`);
    expect([download.headers.get('content-encoding'), await download.text()]).toEqual(['gzip', lot.terms]);
    await cup.byId('withdrawBracket', bracket.id, '{ id }');
    for (const url of [publicUrl, `${publicUrl}/terms`]) expect((await fetch(url)).status).toBe(404);
  });

  it('is called amended once it is, and a copy of it claims less', async () => {
    const cup = await newCup();
    const { bracket } = await cup.draw((await cup.prepare()).id);
    const page = await cup.publish(bracket.id);
    const lines = names(14)
      .slice(12)
      .map((name) => namesIn(bracket).indexOf(name) + 1);
    await cup.user.mutate('swapLines', { bracketId: bracket.id, lines });
    for (const url of [page, `${page}/svg`]) {
      expect(await wordsAt(url)).toContain('This draw was drawn by lot, and has since been amended.');
    }
    const fields = 'brackets { nodes { origin lot { isImported } } }';
    expect(await cup.user.mutate('copyTournament', { sourceId: cup.tournamentId }, fields)).toEqual({
      brackets: { nodes: [{ origin: 'LOT_ELSEWHERE', lot: { isImported: true } }] },
    });
  });
});

describe('preparing a lot', () => {
  it('can require the rivalries that a solve played', async () => {
    const cup = await newCup();
    const { tournamentId } = cup;
    const solved = (await cup.run('solveTournament', { tournamentId })).bracket;
    expect(solved).toMatchObject({ origin: 'ARRANGED', value: 3, lot: null });
    const { bracket } = await cup.draw((await cup.prepare({ sameRivalriesAs: solved.id })).id);
    expect(bracket.value).toBe(3);

    await cup.user.mutate('addPlayers', { tournamentId, players: [{ name: 'Late' }] });
    await expect(cup.prepare({ sameRivalriesAs: solved.id })).rejects.toMatchObject({
      faults: [{ path: 'sameRivalriesAs' }],
    });
    await expect((await newCup()).prepare({ sameRivalriesAs: solved.id })).rejects.toMatchObject({
      code: 'NOT_FOUND',
    });
  });

  it('ends with the conflict if no bracket keeps the rules', async () => {
    const required = [versus(2, 4), versus(3, 4)].map((rivalry) => ({ ...rivalry, required: true }));
    const cup = await newCup({
      goal: 'MAX_WEIGHT',
      players: names(4),
      rivalries: [versus(1, 2), ...required],
    });
    expect(await cup.run('prepareLot', { tournamentId: cup.tournamentId })).toMatchObject({
      kind: 'PREPARE_LOT',
      status: 'INFEASIBLE',
      lot: null,
      bracket: null,
      conflict: { rivalries: required.map(({ players }) => ({ playerNames: players })) },
    });
  });

  it('is not the solve that had its idempotency key', async () => {
    const { user, tournamentId } = await newCup();
    const input = { tournamentId, idempotencyKey: 'one' };
    const job = await user.mutate('prepareLot', input);
    expect(await user.mutate('prepareLot', input)).toEqual(job);
    await expect(user.mutate('solveTournament', input)).rejects.toMatchObject({ code: 'CONFLICT' });
  });
});

describe('a comparison with fair lots', () => {
  const compare = async (players: ProblemFile['players'], seconds?: number) => {
    const { user, tournamentId } = await newCup({ players, rivalries: [versus(1, 2)] });
    const fields = `comparedWithLots${seconds ? `(timeLimitSeconds: ${seconds})` : ''} {
      lotCount entrants { entrant { name } firstRound { bracket lots error } } }`;
    return (await user.mutate('saveDraw', { tournamentId, slots: names(4) }, fields)).comparedWithLots;
  };

  it('names who gains most first, and who loses most last', async () => {
    const ratings = [2400, 2000, 1600, 1600];
    const { lotCount, entrants } = await compare(
      names(4).map((name, rank) => ({ name, rating: ratings[rank] })),
    );
    expect(lotCount).toBeGreaterThan(4);
    const { entrant, firstRound } = entrants.at(-1);
    expect(entrant.name).toBe(names(4)[1]);
    expect(firstRound.bracket).toBeCloseTo(1 / 11);
    expect(Math.abs(firstRound.lots - 7 / 11)).toBeLessThan(4 * firstRound.error);
  });

  it('is null without ratings, and has a limit', async () => {
    expect(await compare(names(4))).toBeNull();
    await expect(compare(names(4), 21)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  });
});
