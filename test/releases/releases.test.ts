/** The two promises, held against what each release wrote into its folder here: see scripts/record-release.mjs. */
import fs from 'node:fs';
import path from 'node:path';
import { buildSchema, findBreakingChanges, findDangerousChanges } from 'graphql';
import type { Server } from '../../cli/start-server';
import { offerOf } from '../../scripts/offer-of.cjs';
import { printApiSchema } from '../../src/api/schema';
import { restoreBackup } from '../../src/platform/backup/restore-backup';
import { withConnection } from '../../src/platform/connection';
import { Client, newUser } from '../support/client';
import { marquee, useFiles } from '../support/command';
import { drawOf } from '../support/cups';
import { createTestDatabase } from '../support/database';
import { eventually } from '../support/eventually';
import { startService } from '../support/service';

const RELEASES = fs.readdirSync(__dirname).filter((name) => /^\d/.test(name));
const writeFile = useFiles();

/** Matches a value that has all of this one, and perhaps more keys. Sums may differ in their last digits. */
function kept(old: unknown): unknown {
  if (typeof old === 'number') return expect.closeTo(old, 9);
  if (Array.isArray(old)) return old.map(kept);
  if (typeof old !== 'object' || old === null) return old;
  return Object.fromEntries(Object.entries(old).map(([key, value]) => [key, kept(value)]));
}

describe.each(RELEASES)('release %s', (release) => {
  const fileOf = (name: string) => path.join(__dirname, release, name);
  const read = (name: string) => fs.readFileSync(fileOf(name), 'utf8');

  describe('a program that was written against it', () => {
    const { offer, examples } = JSON.parse(read('programs.json'));

    test('finds its schema, with the same defaults', () => {
      const [old, now] = [read('schema.graphql'), printApiSchema()].map((text) => buildSchema(text));
      const defaults = findDangerousChanges(old, now).filter(
        ({ type }) => type === 'ARG_DEFAULT_VALUE_CHANGE',
      );
      expect([...findBreakingChanges(old, now), ...defaults]).toEqual([]);
    });

    test('finds its commands, flags, settings and exports', () => {
      const offered = offerOf(path.join(__dirname, '../..'));
      expect(offer.filter((name: string) => !offered.includes(name))).toEqual([]);
    });

    test.each<{ file: string; problem: unknown; status: string; value?: number; keys: string[] }>(examples)(
      'gets the same outcome for $file',
      async ({ file, problem, status, value, keys }) => {
        const outcome = JSON.parse((await marquee('solve', writeFile(file, problem), '--json')).stdout);
        expect([outcome.status, outcome.value]).toEqual(kept([status, value]));
        expect(Object.keys(outcome)).toEqual(expect.arrayContaining(keys));
      },
    );
  });

  describe('what it stored', () => {
    const stored = JSON.parse(read('stored.json'));
    let service: Server;
    let owner: Client;

    beforeAll(async () => {
      const url = await createTestDatabase('template0');
      await restoreBackup(url, fs.createReadStream(fileOf('database.backup')));
      // The backup may be years old, and these are meant to run out.
      await withConnection(url, (client) =>
        client.query(`
          UPDATE "Invitation" SET "expiresAt" = now() + interval '1 day';
          UPDATE "Token" SET "expiresAt" = now() + interval '1 day' WHERE kind = 'LOG_IN'`),
      );
      service = await startService({ DATABASE_URL: url });
      owner = new Client(service.url, stored.tokens[0]);
    });
    afterAll(() => service.close());

    test('reads as it did, with its tokens and with its password', async () => {
      const { token } = await new Client(service.url).mutate('logIn', stored.logIn, 'token');
      for (const each of [...stored.tokens, token]) {
        expect(await new Client(service.url, each).post(stored.query)).toMatchObject(
          kept({ data: stored.answer }) as object,
        );
      }
    });

    test('is at the same addresses', async () => {
      for (const [route, answer] of Object.entries(stored.routes)) {
        const { status, headers } = await fetch(service.url + route, {
          headers: { authorization: `Bearer ${owner.token}` },
        });
        expect([route, { status, type: headers.get('content-type') }]).toEqual([route, answer]);
      }
      expect(await (await fetch(`${service.url}${stored.publicPath}/json`)).json()).toMatchObject(
        kept(stored.draw) as object,
      );
    });

    test('can be archived, and imported again', async () => {
      const [copier, fields] = [
        await newUser(service),
        'problem brackets { nodes { isStale export(format: JSON) } }',
      ];
      for (const { id } of stored.answer.tournaments.nodes) {
        const archive = await owner.call(`{ exportTournament(id: "${id}") { contentBase64 } }`);
        expect(await copier.mutate('importTournament', archive, fields)).toEqual(
          await owner.call(`{ tournament(id: "${id}") { ${fields} } }`),
        );
      }
    });

    test('goes on: its job runs, its invitation admits, and its draw takes a result', async () => {
      await eventually(async () => {
        expect(await owner.call(`{ solveJob(id: "${stored.queuedJobId}") { status } }`)).toEqual({
          status: 'OPTIMAL',
        });
      });
      const guest = await newUser(service);
      expect(await guest.mutate('acceptInvitation', { code: stored.invitationCode }, 'myRole')).toEqual({
        myRole: 'VIEWER',
      });
      const [{ id, entrants }] = (
        await drawOf(owner, stored.bracketId).read('matches(state: READY) { id entrants { id } }')
      ).matches;
      expect(await owner.mutate('reportResult', { matchId: id, winnerId: entrants[0].id }, 'state')).toEqual({
        state: 'PLAYED',
      });
    });
  });
});
