/** What has happened to a draw travels with it: its amendments, its times, and the lot that drew it. */
import { gunzipSync } from 'node:zlib';
import { drawLot } from '../../../src';
import { LIMITS } from '../../../src/model/limits';
import { newUser, type User } from '../../support/client';
import { drawOf, EIGHT, faultAt, namesOf, newCup, published } from '../../support/cups';
import { jobIn } from '../../support/jobs';
import { useService } from '../../support/service';

const service = useService();
let ada: User;
beforeAll(async () => {
  ada = await newUser(service);
});

async function archiveOf(id: string) {
  const { contentBase64 } = await ada.call(`{ exportTournament(id: "${id}") { contentBase64 } }`);
  return JSON.parse(gunzipSync(Buffer.from(contentBase64, 'base64')).toString());
}

async function imported(archive: unknown) {
  const contentBase64 = Buffer.from(JSON.stringify(archive)).toString('base64');
  const made = await ada.mutate('importTournament', { contentBase64 }, 'id publishedBracket { id }');
  return { id: made.id, draw: drawOf(ada, made.publishedBracket.id) };
}

async function run(mutation: string, input: Record<string, unknown>) {
  const { id } = await ada.mutate(mutation, input);
  await jobIn(service.services, id, 'DONE');
  return ada.call(`{ solveJob(id: "${id}") { lot { id } bracket { id } } }`);
}

describe('an amended draw', () => {
  const SEEN = `version isStale value problem export(format: JSON) slots { name status } brokenRules { message }
    matches { state score startsAt venue note entrants { name } winner { name } }
    amendments { nodes { kind summary createdAt brokenRules { rule message } } }`;

  test('is the same after each kind of amendment, and can be amended further', async () => {
    const { cup, draw } = await published(ada, EIGHT.slice(0, 7), { seeds: 2 });
    const bracketId = draw.id;
    const [ivy] = await cup.edit('addPlayers', { players: [{ name: 'Ivy' }] }, 'id');
    const entrantOn = async (line: number) => (await draw.read('slots { id }')).slots[line - 1].id;
    const steps = [
      () => ada.mutate('swapLines', { bracketId, lines: [3, 5] }),
      () => ada.mutate('placeEntrant', { bracketId, line: 8, playerId: ivy.id }),
      async () => {
        const { id: matchId } = await draw.match(1, 1);
        const schedule = { startsAt: '2027-05-30T14:00:00.000Z', venue: 'Court 1', note: 'After the rain' };
        await ada.mutate('updateMatch', { matchId, ...schedule });
        await draw.report(1, 1, 'Bo', { score: '6-4' });
      },
      // Ed has lost, and returns as a lucky loser.
      () => ada.mutate('placeEntrant', { bracketId, line: 6, playerId: cup.ids.Ed }),
      async () => ada.mutate('withdrawEntrant', { entrantId: await entrantOn(7), disqualified: true }),
      async () => {
        await draw.report(1, 2, 'Di');
        const { bracket } = await run('solveTournament', {
          tournamentId: cup.id,
          near: bracketId,
          redraw: true,
        });
        await ada.mutate('adoptLines', { bracketId, fromBracketId: bracket.id });
      },
    ];
    for (const step of steps) {
      await step();
      expect(await (await imported(await archiveOf(cup.id))).draw.read(SEEN)).toEqual(await draw.read(SEEN));
    }
    const copy = (await imported(await archiveOf(cup.id))).draw;
    const { version, slots } = await copy.read('version slots { id }');
    const entrantId = slots.find(Boolean).id;
    expect(await ada.mutate('withdrawEntrant', { entrantId }, 'version')).toEqual({ version: version + 1 });
  });

  test('cannot bring more amendments than a draw takes', async () => {
    const { cup, draw } = await published(ada);
    await ada.mutate('swapLines', { bracketId: draw.id, lines: [1, 3] });
    const archive = await archiveOf(cup.id);
    const [bracket] = archive.brackets;
    bracket.amendments = Array(LIMITS.amendments + 1).fill(bracket.amendments[0]);
    await expect(imported(archive)).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
      faults: [{ path: 'brackets[0].amendments' }],
    });
  });
});

describe('a lot', () => {
  const RECORD =
    'sha256 terms discloses missesLeast source announcedAt text drawnAt way command createdAt isStale';
  let original: { id: string; draw: ReturnType<typeof drawOf> };

  beforeAll(async () => {
    const cup = await newCup(ada, { players: EIGHT, seeds: 2, rivalries: [{ players: ['Cy', 'Di'] }] });
    const [{ lot }] = [
      await run('prepareLot', { tournamentId: cup.id }),
      await run('prepareLot', { tournamentId: cup.id }),
    ];
    await ada.mutate('announceLot', { lotId: lot.id, source: 'Three dice' });
    const { bracket } = await run('drawLot', { lotId: lot.id, text: '3, 1, 4' });
    original = { id: cup.id, draw: drawOf(ada, bracket.id) };
    await original.draw.publish();
  });

  test('goes with its bracket, and members can draw it again', async () => {
    const { id, draw } = await imported(await archiveOf(original.id));
    const { lot, slots } = await draw.read(`lot { ${RECORD} } slots { name }`);
    expect({ lot }).toEqual(await original.draw.read(`lot { ${RECORD} }`));
    expect(drawLot(JSON.parse(lot.terms), lot.text)).toMatchObject({
      slots: namesOf(slots),
      sha256: lot.sha256,
    });
    expect((await archiveOf(id)).brackets).toEqual((await archiveOf(original.id)).brackets);
    expect(await ada.call(`{ tournament(id: "${id}") { lots { nodes { isImported } } } }`)).toEqual({
      lots: { nodes: [{ isImported: true }] },
    });
  });

  test('is not vouched for: it is never shown in public, announced or drawn', async () => {
    const { draw } = await imported(await archiveOf(original.id));
    const { lot, publicUrl } = await draw.read('publicUrl lot { id publicUrl }');
    expect(lot.publicUrl).toBeNull();
    expect(await (await fetch(publicUrl)).text()).not.toContain('Three dice');
    const { publicId } = await service.services.db.lot.findUniqueOrThrow({ where: { id: lot.id } });
    for (const path of [publicId, `${publicId}/terms`]) {
      expect((await fetch(`${service.url}/lots/${path}`)).status).toBe(404);
    }
    await draw.withdraw();
    await draw.remove();
    for (const [mutation, input] of [
      ['drawLot', {}],
      ['announceLot', { source: 'Other dice' }],
    ] as const) {
      await expect(ada.mutate(mutation, { lotId: lot.id, ...input })).rejects.toMatchObject({
        code: 'CONFLICT',
      });
    }
  });

  test.each<[string, object, string]>([
    ['terms that are none', { terms: {} }, 'terms'],
    ['a text with no word', { text: '…' }, 'text'],
    ['half an announcement', { announcedAt: null }, 'source'],
    ['a claim to be no import', { isImported: false }, 'isImported'],
  ])('with %s is refused', async (_, change, key) => {
    const archive = await archiveOf(original.id);
    Object.assign(archive.brackets[0].lots[0], change);
    await expect(imported(archive)).rejects.toMatchObject(faultAt(`brackets[0].lots[0].${key}`));
  });
});
