import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import {
  LEFT_OUT,
  LISTS,
  OTHER_TABLES,
  VERSION,
  type Lists,
} from '../../../src/tournaments/archive/archive-format';
import { newMember, newUser, type Client, type User } from '../../support/client';
import { drawOf, EIGHT, faultAt, newCup, published } from '../../support/cups';
import { randomProblem } from '../../support/problems';
import { useService } from '../../support/service';

/* eslint-disable @typescript-eslint/no-explicit-any -- Archives are taken apart and spoilt at will. */
const service = useService({ MARQUEE_WORKERS: '0' });
let ada: User;
beforeAll(async () => {
  ada = await newUser(service);
});

const sample = (version = VERSION) =>
  JSON.parse(fs.readFileSync(path.join(__dirname, `version-${version}.json`), 'utf8'));
const importBytes = (bytes: Buffer, user: Client = ada) =>
  user.mutate('importTournament', { contentBase64: bytes.toString('base64') });
const importJson = (archive: unknown) => importBytes(Buffer.from(JSON.stringify(archive)));

async function exportBytes(id: string, bracketIds?: string[]) {
  const query =
    'query ($id: ID!, $bracketIds: [ID!]) { exportTournament(id: $id, bracketIds: $bracketIds) { contentBase64 } }';
  return Buffer.from((await ada.call(query, { id, bracketIds })).contentBase64, 'base64');
}
const exportJson = async (id: string, bracketIds?: string[]) =>
  JSON.parse(gunzipSync(await exportBytes(id, bracketIds)).toString());

const WHOLE = `name problem players { id } rivalries { id } publishedBracket { id }
  brackets(first: 3) { nodes {
    id name createdAt value isStale problem hasThirdPlaceMatch export(format: JSON) brokenRules { message }
    slots { id playerId name } rivalries { rivalryId } matches { id }
    resultChanges { nodes { action result score createdAt match { id } winner { id } } }
  } }`;

/** All that an archive should carry, with each id as its number in order of appearance. */
async function whole(id: string, user: Client = ada) {
  const text = JSON.stringify(await user.call(`{ tournament(id: "${id}") { ${WHOLE} } }`));
  const ids: string[] = [...new Set(text.match(/[0-9a-f-]{36}/g))];
  return { ids, shape: JSON.parse(text.replace(/[0-9a-f-]{36}/g, (found) => `#${ids.indexOf(found)}`)) };
}

async function expectSame(id: string, original: string, user?: Client) {
  const [made, old] = [await whole(id, user), await whole(original)];
  expect(made.shape).toEqual(old.shape);
  expect(made.ids.filter((each) => old.ids.includes(each))).toEqual([]);
}

/** A stale published draw with a removed and a renamed player and every kind of result, and a bracket that is not stale. */
async function eventfulCup() {
  const players = EIGHT.slice(0, 7).map((name, rank) => ({
    name,
    rating: 1900 - 50.5 * rank,
    labels: { club: `Club ${rank % 4}` },
  }));
  const { cup, draw } = await published(ada, players, {
    upsets: [['Ed', 'Bo']],
    rivalries: [{ players: ['Di', 'Gus'] }, { players: ['Ada', 'Bo'], weight: 2.5, round: 3 }],
    apart: [
      { label: 'club', untilRound: 2 },
      { players: ['Ada', 'Cy'], untilRound: 2 },
    ],
    goal: 'MAX_EXPECTED_WEIGHT',
    seeds: 2,
    champion: 'Ada',
  });
  await draw.update({ name: 'Official', hasThirdPlaceMatch: true });
  await draw.report(1, 1, 'Di');
  await draw.clear(1, 1);
  await draw.report(1, 1, 'Ed', { score: '6-4 7-5' });
  await draw.report(1, 2, 'Gus', { forfeit: true });
  await draw.report(1, 3, null);
  await cup.edit('removePlayers', { playerIds: [cup.ids.Gus] });
  await cup.edit('updatePlayers', { players: [{ playerId: cup.ids.Flo, name: 'Gus' }] });
  const fresh = await cup.draw(['Ada', null, 'Di', 'Ed', 'Bo', null, 'Cy', 'Gus']);
  return { cup, draw, fresh };
}

test('the format has decided on every table and column of the database', async () => {
  const columnsOf = (lists: Lists): string[] =>
    Object.values(lists).flatMap(({ table, columns, lists: inner = {} }) => [
      ...Object.keys(columns).map((column) => `${table}.${column}`),
      ...columnsOf(inner),
    ]);
  const decided = [
    ...columnsOf(LISTS),
    ...OTHER_TABLES.flatMap(([table, columns]) => Object.keys(columns).map((column) => `${table}.${column}`)),
  ];
  const { rows } = await service.services.pool.query(
    `SELECT table_name || '.' || column_name AS name FROM information_schema.columns
     WHERE table_schema = 'public' AND table_name <> ALL ($1)`,
    [[...LEFT_OUT, '_prisma_migrations']],
  );
  expect(decided.sort()).toEqual(rows.map(({ name }) => name).sort());
});

describe('an export and an import', () => {
  test('give another user the same tournament under new ids, and it plays on at a new address', async () => {
    const { cup, draw } = await eventfulCup();
    const bytes = await exportBytes(cup.id);
    expect(gunzipSync(bytes).toString()).not.toMatch(/[0-9a-f-]{36}|@example/);
    const bo = await newUser(service, 'Bo');
    const { id } = await importBytes(bytes, bo);
    await expectSame(id, cup.id, bo);

    const made = await bo.call(
      `{ tournament(id: "${id}") { members { nodes { role user { name } } } publishedBracket { id publicUrl } } }`,
    );
    expect(made.members.nodes).toEqual([{ role: 'OWNER', user: { name: 'Bo' } }]);
    expect(made.publishedBracket.publicUrl).not.toBe((await draw.read('publicUrl')).publicUrl);
    expect(await drawOf(bo, made.publishedBracket.id).report(2, 0, 'Ed')).toMatchObject({ state: 'PLAYED' });
    expect(await draw.match(2, 0, 'state')).toEqual({ state: 'READY' });
  });

  test('keep any rules, and a bracket that was drawn for them', async () => {
    for (let seed = 0; seed < 8; seed++) {
      const cup = await newCup(ada, randomProblem(seed, { playerCounts: [2, 3, 6, 11] }));
      await cup.draw();
      await expectSame((await importBytes(await exportBytes(cup.id))).id, cup.id);
    }
  });

  test('keep a tournament that has one player or none', async () => {
    const cup = await newCup(ada);
    await expectSame((await importBytes(await exportBytes(cup.id))).id, cup.id);
    await cup.edit('addPlayers', { players: [{ name: 'Ada' }] });
    await expectSame((await importBytes(await exportBytes(cup.id))).id, cup.id);
  });

  test('keep one whose rows take many statements', async () => {
    const { cup, draw } = await published(
      ada,
      Array.from({ length: 4096 }, (_, rank) => `${rank}`.padEnd(120, '.')),
    );
    await draw.report(1, 2047, (await draw.match(1, 2047, 'predictedWinner { name }')).predictedWinner.name);
    const archive = await exportJson(cup.id);
    expect(await exportJson((await importJson(archive)).id)).toEqual(archive);
  });

  test.each(Array.from({ length: VERSION }, (_, index) => index + 1))(
    'lose nothing of an archive of version %i',
    async (version) => {
      expect(await exportJson((await importJson(sample(version))).id)).toMatchObject({
        ...sample(version),
        version: VERSION,
      });
    },
  );

  test('can leave brackets out, but take none of another tournament', async () => {
    const [{ cup, fresh }, other] = [await eventfulCup(), await published(ada)];
    const archive = await exportJson(cup.id, [fresh.id]);
    expect([archive.brackets.length, archive.publishedBracketId]).toEqual([1, undefined]);
    await expect(exportBytes(cup.id, [other.draw.id])).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });
});

test('a copy is whole, or has only the players and rules, and belongs to whoever made it', async () => {
  const { cup } = await eventfulCup();
  const viewer = await newMember(service, cup.id, 'VIEWER');
  await expectSame((await viewer.mutate('copyTournament', { sourceId: cup.id })).id, cup.id, viewer);
  const input = { sourceId: cup.id, name: 'Next year', bracketIds: [] };
  expect(
    await viewer.mutate('copyTournament', input, 'name myRole problem brackets { nodes { id } }'),
  ).toEqual({
    name: 'Next year',
    myRole: 'OWNER',
    problem: await cup.problem(),
    brackets: { nodes: [] },
  });
});

describe('a bad archive', () => {
  /** The sample with the value at a path such as `brackets[0].name` replaced. */
  function spoilt(at: string, value: unknown) {
    const archive = sample();
    const keys = at.match(/[^.[\]]+/g)!;
    keys.slice(0, -1).reduce((part, key) => part[key], archive)[keys.at(-1)!] = value;
    return archive;
  }

  test.each<[string, unknown, string?]>([
    ['version', VERSION + 1],
    ['name', 'Cup\u0000'],
    ['owner', 'me'],
    ['problem.champion', 'Nobody'],
    ['publishedBracketId', 9],
    ['brackets[1].id', 1],
    ['brackets[0].bound', 0],
    ['brackets[0].createdAt', '2026-02-30T00:00:00.000Z'],
    ['brackets[1].snapshot.problem.seeds', 99],
    ['brackets[1].snapshot.playerIds[1]', 1, 'brackets[1].snapshot.playerIds'],
    ['brackets[1].entrants[0].playerId', 99, 'brackets[1].entrants[0]'],
    ['brackets[1].entrants[0].playerId', '01a2982a-5e3a-7768-a7cf-702b8d2cf086'],
    ['brackets[1].entrants[1].slot', 0],
    ['brackets[1].entrants[1].slot', 8],
    ['brackets[1].entrants', []],
    ['brackets[1].matches[0].round', 2, 'brackets[1].matches'],
    ['brackets[0].matches[1].winnerRank', 1, 'brackets[0].matches[1]'],
    ['brackets[0].matches[0].result', 'DOUBLE_FORFEIT', 'brackets[0].matches[0]'],
    ['brackets[0].matches[3].winnerRank', 3],
    ['brackets[0].matches[1].score', '1\n0'],
    ['brackets[0].resultChanges[0].winnerRank', 8],
    ['brackets[0].resultChanges[0].action', 'CLEARED', 'brackets[0].resultChanges[0]'],
    [
      'brackets[1].resultChanges',
      [{ matchId: 2, action: 'CLEARED', createdAt: '2026-01-01T00:00:00.000Z' }],
      'brackets[1].resultChanges[0].matchId',
    ],
  ])('with %s = %j is refused, and nothing is stored', async (...[at, value, fault = at]) => {
    const count = () => service.services.db.tournament.count();
    const before = await count();
    await expect(importJson(spoilt(at, value))).rejects.toMatchObject(faultAt(fault));
    expect(await count()).toBe(before);
  });

  test('that is something else, cut short or too large is told so', async () => {
    const cut = gzipSync(JSON.stringify(sample())).subarray(0, 300);
    for (const bytes of ['', 'null', '{"players": ["A", "B"]}', '\xff', cut]) {
      await expect(importBytes(Buffer.from(bytes))).rejects.toMatchObject(faultAt('contentBase64'));
    }
    const manyRows = JSON.stringify(spoilt('brackets[0].resultChanges', Array(500_000).fill(0)));
    const spaces = gzipSync(' '.repeat(2 ** 20));
    for (const bytes of [
      Buffer.concat(Array(101).fill(spaces)),
      gzipSync('['.repeat(5_000_001)),
      gzipSync(manyRows),
    ]) {
      await expect(importBytes(bytes)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
    }
  });

  test('with any value anywhere is refused as bad input, or gives a tournament that can be read', async () => {
    const pathsIn = (part: any, at: string): string[] =>
      Object.entries(part).flatMap(([key, value]) => [
        `${at}.${key}`,
        ...(typeof value === 'object' ? pathsIn(value, `${at}.${key}`) : []),
      ]);
    const odd = fc.constantFrom<unknown>(
      undefined,
      null,
      true,
      -1,
      0,
      1,
      2,
      7,
      1.5,
      2 ** 31,
      '',
      'Ada',
      'PLAYED',
      '\u0000',
      '\ud800',
      [],
      [null],
      {},
    );
    const seen = new Set<string>();
    const property = fc.asyncProperty(
      fc.noBias(fc.constantFrom(...pathsIn(sample(), ''))),
      fc.noBias(odd),
      async (at, value) => {
        const made = await importJson(spoilt(at, value)).catch((error) => error);
        if (made.id) await whole(made.id);
        else expect(made).toMatchObject({ code: expect.stringMatching(/^(BAD_USER_INPUT|LIMIT_EXCEEDED)$/) });
        seen.add(made.code ?? 'imported');
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
    expect([...seen]).toEqual(expect.arrayContaining(['imported', 'BAD_USER_INPUT']));
  });
});
