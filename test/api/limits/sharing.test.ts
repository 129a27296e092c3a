import { setImmediate as nextTick } from 'node:timers/promises';
import { Pool, Client as PgClient } from 'pg';
import { Piscina } from 'piscina';
import { presentError } from '../../../src/api/errors';
import { LIMITS } from '../../../src/model/limits';
import { withConnection } from '../../../src/platform/connection';
import { createDatabase } from '../../../src/platform/database';
import { loadDraws } from '../../../src/tournaments/brackets/load-draws';
import { ThreadPool } from '../../../src/tournaments/threads/thread-pool';
import { newMember, newUser, type User } from '../../support/client';
import { FOUR, newCup, published, type Cup } from '../../support/cups';
import { eventually } from '../../support/eventually';
import { names } from '../../support/problems';
import { useService } from '../../support/service';

const service = useService({
  MARQUEE_WORKERS: '0',
  MARQUEE_MAX_ANSWER_BYTES: '2000000',
  MARQUEE_MAX_READ_BYTES: '4000000',
  MARQUEE_MAX_SOLVE_SECONDS: '10',
});
const past = (setting: string) => ({ code: 'LIMIT_EXCEEDED', setting: `MARQUEE_MAX_${setting}` });
const list = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));
const aliases = (count: number, field: string) => list(count, (index) => `a${index}: ${field}`).join(' ');

/** Large enough for threads. Its upsets are 3 MB as JSON. */
const PLAYERS = names(512);
const UPSETS = PLAYERS.flatMap((winner, rank) =>
  PLAYERS.slice(Math.max(0, rank - 40), rank).map((loser) => [winner, loser]),
);

let ada: User;
let bo: User;
let large: Cup;
let draw: Awaited<ReturnType<Cup['draw']>>;
beforeAll(async () => {
  [ada, bo] = [await newUser(service), await newUser(service, 'Bo')];
  large = await newCup(ada, { players: PLAYERS, upsets: UPSETS });
  draw = await large.draw();
  await draw.publish();
});
afterEach(() => jest.restoreAllMocks());

/** How much the database sends this process during some work. */
async function bytesRead(work: () => Promise<unknown>) {
  const query = jest.spyOn(PgClient.prototype, 'query');
  await work();
  const answers = await Promise.allSettled(query.mock.results.map(({ value }) => value));
  const sizes = answers.map((answer) => JSON.stringify(answer.value?.rows ?? '').length);
  query.mockRestore();
  return sizes.reduce((sum, bytes) => sum + bytes, 0);
}

describe('a large tournament', () => {
  it('is edited without its upsets being read, and its bracket knows whether it is stale', async () => {
    const { P1, P2, P400 } = large.ids;
    expect(await bytesRead(() => large.draw())).toBeGreaterThan(2e6);
    const small = async (mutation: string, input: Record<string, unknown>, isStale: boolean) => {
      let answer;
      expect(await bytesRead(async () => (answer = await large.edit(mutation, input, 'id')))).toBeLessThan(
        1e5,
      );
      expect(await draw.read('isStale')).toEqual({ isStale });
      return [answer].flat()[0].id;
    };
    await small('updateTournament', { name: 'Vase' }, false);
    await small('updatePlayers', { players: [{ playerId: P2, name: 'Second' }] }, false);
    const upsetId = await small('addUpsets', { upsets: [{ winnerId: P400, loserId: P1 }] }, true);
    await small('removeUpsets', { upsetIds: [upsetId] }, false);
    const rivalryId = await small('addRivalry', { playerIds: [P1, P2] }, true);
    await small('removeRivalries', { rivalryIds: [rivalryId] }, false);
  });

  it('gives a page of upsets, and their count, within any limit on reading', async () => {
    const page = await large.read(
      `upsetCount ${aliases(3, 'upsets(first: 1) { nodes { loser { name } isAgainstRanking } }')}`,
    );
    expect(page).toMatchObject({
      upsetCount: UPSETS.length,
      a2: { nodes: [{ loser: { name: 'P1' }, isAgainstRanking: true }] },
    });
  });

  it('is refused on a thread in the words that it would be off it', async () => {
    await expect(
      large.edit('removePlayers', { playerIds: list(2000, () => large.ids.P1) }),
    ).rejects.toMatchObject({
      faults: [{ path: 'playerIds[1]' }],
    });
    await expect(large.edit('removeUpsets', { upsetIds: list(2000, () => large.id) })).rejects.toMatchObject({
      code: 'NOT_FOUND',
    });
  });

  it('gives its problem whole, over HTTP and WebSocket', async () => {
    const query = `{ bracket(id: "${draw.id}") { problem export(format: SVG) } }`;
    for (const answer of [await ada.call(query), await ada.subscribe(query).next()]) {
      expect(answer.problem.upsets).toEqual(UPSETS);
      expect(answer.export).toMatch(/^<svg[^]*<\/svg>\s*$/);
    }
  });

  it.each([
    ['ANSWER_BYTES', () => draw.read(aliases(100, 'export(format: SVG)'))],
    ['ANSWER_BYTES', () => large.read(`players { ${'a'.repeat(5000)}: __typename }`)],
    [
      'ANSWER_BYTES',
      () => {
        const events = ada.subscribe(
          `subscription { bracketChanged(id: "${draw.id}") { ${aliases(9, 'problem')} } }`,
        );
        return events.next().finally(events.close);
      },
    ],
    ['READ_BYTES', () => large.read('problem fewestUpsets(timeLimitSeconds: 0.01) { isExact }')],
    [
      'READ_BYTES',
      () =>
        ada.call(
          `query ($text: String) { ${aliases(50, 'tournaments(nameContains: $text) { __typename }')} }`,
          { text: 'x'.repeat(1e5) },
        ),
    ],
  ])('is metered under %s (%#)', async (setting, ask) => {
    await expect(ask()).rejects.toMatchObject(past(setting));
  });

  it('is rendered and ranked once, however often that is asked for', async () => {
    await draw.report(1, 0, 'P1');
    const tasks = jest.spyOn(ThreadPool.prototype, 'run');
    await Promise.all(list(3, () => draw.read(aliases(3, 'export(format: CSV)'))));
    await large.read(aliases(3, 'fewestUpsets(timeLimitSeconds: 0.01) { isExact }'));
    expect(tasks.mock.calls.map(([, { name }]) => name)).toEqual(['writeExport', 'suggestRanking']);
  });

  it('has its lists worked out in slices, between which the event loop turns', async () => {
    const [saved] = await loadDraws(service.services.db, [draw.id]);
    let [turns, isDone] = [0, false];
    const turnsSeen = new Set<number>();
    for (const entrant of saved.entrants) {
      const { rank } = entrant;
      Object.defineProperty(entrant, 'rank', { get: () => (turnsSeen.add(turns), rank), configurable: true });
    }
    const reading = draw.read(aliases(10, 'slots { rank }')).finally(() => (isDone = true));
    while (!isDone) await nextTick(turns++);
    await reading;
    expect(turnsSeen.size).toBeGreaterThanOrEqual(20);
  });
});

describe('a draw', () => {
  it('is played out once for all until it changes, by whatever means', async () => {
    const { db } = service.services;
    const { draw } = await published(ada);
    const load = async () => (await loadDraws(db, [draw.id]))[0];
    const first = await load();
    expect(await load()).toBe(first);

    await draw.report(1, 0, 'Di');
    expect((await load()).drawnFor).toBe(first.drawnFor);
    await db.match.updateMany({ where: { bracketId: draw.id, winnerRank: 4 }, data: { score: '1-0' } });
    expect((await load()).draw.matches[0].score).toBe('1-0');
    await db.entrant.updateMany({
      where: { bracketId: draw.id, rank: 1 },
      data: { withdrawnFrom: 2 },
    });
    expect((await load()).entrants[0].status).toBe('WITHDRAWN');
  });

  it('is metered by what its rules come to, however short they are, and lists only so many misses', async () => {
    const cupOf = (teams: number) => {
      const players = names(512).map((name, rank) => ({ name, labels: { team: `${rank % teams}` } }));
      return newCup(ada, { players, apart: Array(50).fill({ label: 'team', required: false }) });
    };
    // Each of these brackets is 200 KB as JSON, and has 12,800 groups.
    const pairs = await cupOf(256);
    const [first] = [await pairs.draw(), await pairs.draw()];
    for (let time = 0; time < 2; time++) {
      await expect(pairs.read('brackets { nodes { misplaced } }')).rejects.toMatchObject(past('READ_BYTES'));
    }
    expect(await first.read('misplaced')).toEqual({ misplaced: 0 });

    const crowded = await (await cupOf(1)).draw();
    const { clashes, missedPreferences } = await crowded.read('clashes missedPreferences { count }');
    expect([clashes[0], missedPreferences.length]).toEqual([50 * 256, LIMITS.listedBreaches]);
  });

  it('is read once for a crowd of subscribers, each of whom is told', async () => {
    const { cup, draw } = await published(ada);
    const viewers = await Promise.all(list(4, () => newMember(service, cup.id, 'VIEWER')));
    const follow = `subscription { bracketChanged(id: "${draw.id}") { matches(state: PLAYED) { score } } }`;
    const crowd = list(40, (index) => viewers[index % 4].subscribe(follow));
    await Promise.all(crowd.map(({ next }) => next()));
    const [{ id: matchId, entrants }] = (await draw.read('matches { id entrants { id } }')).matches;

    const statements = jest.spyOn(PgClient.prototype, 'query');
    await ada.mutate('reportResult', { matchId, winnerId: entrants[0].id, score: '2-0' });
    for (const { next } of crowd) expect(await next()).toEqual({ matches: [{ score: '2-0' }] });
    expect(statements.mock.calls.length).toBeLessThan(crowd.length);
    await Promise.all(crowd.map(({ close }) => close()));
  });
});

describe("one account's work", () => {
  it("takes one thread at a time, and leaves the others for another's import", async () => {
    const cup = await newCup(bo);
    const run = Piscina.prototype.run;
    let letGo: () => void;
    const isHeld = new Promise<void>((resolve) => (letGo = resolve));
    let rankings = 0;
    jest.spyOn(Piscina.prototype, 'run').mockImplementation(async function (task, options) {
      if (task.name === 'suggestRanking' && ++rankings) await isHeld;
      return run.call(this, task, options);
    });
    const asked = jest.spyOn(ThreadPool.prototype, 'run');
    const ranking = large.read(
      list(5, (n) => `a${n}: fewestUpsets(timeLimitSeconds: 0.0${n + 1}) { isExact }`).join(' '),
    );
    await eventually(() => expect(asked).toHaveBeenCalledTimes(5));

    await cup.edit('importFile', { fileName: 'a.txt', contentBase64: btoa('Ada\nBo\n') });
    expect(rankings).toBe(1);
    letGo!();
    await ranking;
  });

  it.each([
    ['solveTournament', () => `SELECT pg_advisory_xact_lock(hashtextextended('jobs:${ada.id}', 0))`],
    ['updateTournament', () => 'SELECT FROM "Tournament" FOR UPDATE'],
  ])('holds no connection while %s waits for locks', async (mutation, lock) => {
    const { db, pool, config } = service.services;
    const cups = await Promise.all(list(12, () => newCup(ada, { players: FOUR })));
    const attempts = jest.spyOn(db, '$transaction');
    const waiting = await withConnection(config.databaseUrl!, async (other) => {
      await other.query(`BEGIN; ${lock()}`);
      const asked = cups.map((cup) => cup.edit(mutation, {}));
      await eventually(() => expect(attempts.mock.calls.length).toBeGreaterThan(5));
      await eventually(() => expect(pool.idleCount).toBe(pool.totalCount));
      expect(await bo.call('{ me { name } }')).toEqual({ name: 'Bo' });
      return asked;
    });
    await Promise.all(waiting);
  });

  it("takes only its share of the pool, and another's query passes it", async () => {
    const { pool, config } = service.services;
    const waiting = await withConnection(config.databaseUrl!, async (other) => {
      await other.query('BEGIN; LOCK "Invitation"');
      const asked = list(20, () => large.read(aliases(5, 'invitations { nodes { id } }')));
      await eventually(() => expect(pool.totalCount - pool.idleCount).toBeGreaterThanOrEqual(3));
      for (let count = 0; count < 10; count++) {
        expect(await bo.call('{ me { name } }')).toEqual({ name: 'Bo' });
      }
      return asked;
    });
    await Promise.all(waiting);
  });
});

it('says to try again when there is no connection to be had', async () => {
  const { config, log } = service.services;
  const pool = new Pool({ connectionString: config.databaseUrl, max: 1, connectionTimeoutMillis: 500 });
  const db = await createDatabase(pool);
  const taken = await pool.connect();
  const calls = [
    pool.query('SELECT 1'),
    db.user.count(),
    db.$queryRaw`SELECT 1`,
    db.$transaction(async () => {}),
    db.$transaction(async () => {}, { maxWait: 20 }),
  ];
  const errors = await Promise.all(
    calls.map((call) => call.catch((error: unknown) => presentError(error, log))),
  );
  taken.release();
  await pool.end();
  expect(errors).toMatchObject(
    calls.map(() => ({ extensions: { code: 'RATE_LIMITED', retryAfterSeconds: 5 } })),
  );
});

it("holds a solve to the operator's longest time limit", async () => {
  const cup = await newCup(bo, { players: FOUR });
  expect(await cup.edit('solveTournament', {}, 'timeLimitSeconds')).toEqual({ timeLimitSeconds: 10 });
  await expect(cup.edit('solveTournament', { timeLimitSeconds: 11 })).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    faults: [{ path: 'timeLimitSeconds' }],
  });
});
