import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { withConnection } from '../../src/platform/connection';
import { migrate } from '../../src/platform/migrations';
import type { Part } from './child';

export interface Running {
  readonly url: string;
  /** After a full collection. */
  memory(): Promise<NodeJS.MemoryUsage>;
}

/** Requests are still counted, against an allowance that no run reaches. */
const SETTINGS = { MARQUEE_PORT: '0', MARQUEE_LOG_LEVEL: 'info', MARQUEE_MAX_REQUESTS_PER_MINUTE: '1000000' };

function nextMessage<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error('A process of the benchmark ended early.'));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message as Message);
    });
  });
}

/** New databases on one server, and processes that use them. */
export class Lab {
  private readonly children: ChildProcess[] = [];
  private databases = 0;

  constructor(private readonly serverUrl: string) {}

  async newDatabase(): Promise<string> {
    const name = `bench_${++this.databases}`;
    await withConnection(this.serverUrl, (client) => client.query(`CREATE DATABASE ${name}`));
    const url = new URL(name, this.serverUrl).href;
    await migrate(url);
    return url;
  }

  async start(part: Part, databaseUrl: string, workers = 0): Promise<Running> {
    const child = fork(path.join(__dirname, 'child.js'), [part], {
      env: { ...SETTINGS, DATABASE_URL: databaseUrl, MARQUEE_WORKERS: String(workers) },
      execArgv: [...process.execArgv, '--expose-gc'],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.children.push(child);
    const { url } = await nextMessage<{ url: string }>(child);
    const memory = (): Promise<NodeJS.MemoryUsage> => {
      child.send('memory');
      return nextMessage(child);
    };
    return { url, memory };
  }

  async stopAll(): Promise<void> {
    const running = this.children.splice(0).filter(({ connected }) => connected);
    await Promise.all(running.map((child) => (child.disconnect(), once(child, 'exit'))));
  }
}
