import type { ProblemFile } from '../../src/model/problem-file';
import { closeServices, openServices, type Services } from '../../src/platform/services';
import type { Environment } from '../../src/platform/settings';
import { Client, newUser } from '../support/client';
import { createTestDatabase, testConfig } from '../support/database';
import { MarqueeProcess } from '../support/process';
import type { TestRedis } from './redis';

/** Two API processes and two worker processes of one solve each, on a database of their own. */
export class Cluster {
  apis: MarqueeProcess[] = [];
  workers: MarqueeProcess[] = [];
  /** The test's own view of the database and the queue. It runs no worker and no sweep. */
  services!: Services;
  private env: Environment = {};
  private readonly everStarted: MarqueeProcess[] = [];

  constructor(private readonly redis?: TestRedis) {}

  get databaseUrl() {
    return this.env.DATABASE_URL!;
  }

  /** All four start at once on an empty database, as they do under Compose. */
  async start() {
    await this.redis?.start();
    this.env = { DATABASE_URL: await createTestDatabase('template0'), REDIS_URL: this.redis?.url };
    const starting = [this.startApi(), this.startApi(), this.startWorker(), this.startWorker()];
    const all = await Promise.all(starting);
    [this.apis, this.workers] = [all.slice(0, 2), all.slice(2)];
    this.services = await openServices(await testConfig(this.env), this.databaseUrl);
  }

  startApi() {
    return this.spawn(['serve', '--port', '0', '--workers', '0']);
  }

  startWorker(env: Environment = {}) {
    return this.spawn(['worker', '--workers', '1'], env);
  }

  /** A new user with a tournament for each problem. `via(n)` is their client for one API or the other. */
  async newOrganiser(...problems: ProblemFile[]) {
    const { token } = await newUser({ url: this.apis[0].url, services: this.services });
    const via = (api: number) => new Client(this.apis[api % 2].url, token);
    const tournamentIds: string[] = [];
    for (const problem of problems) {
      tournamentIds.push((await via(0).mutate('createTournament', { name: 'Cup', problem })).id);
    }
    const ask = async (input = {}, api = 0): Promise<string> =>
      (await via(api).mutate('solveTournament', { tournamentId: tournamentIds[0], ...input })).id;
    return { via, ask, tournamentIds };
  }

  async stop() {
    await Promise.all(this.everStarted.map((each) => each.stop('SIGKILL')));
    if (this.services) await closeServices(this.services);
    await this.redis?.kill();
  }

  private spawn(args: string[], env: Environment = {}) {
    const started = new MarqueeProcess(args, { ...this.env, ...env });
    this.everStarted.push(started);
    return started.ready();
  }
}
