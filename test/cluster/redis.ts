import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { Redis } from 'ioredis';
import { freePort } from '../../src/platform/free-port';
import { eventually } from '../support/eventually';

/** A Redis of the test's own, set up as docker-compose.yml sets it up. */
export class TestRedis {
  private port = 0;
  private server: ChildProcess | undefined;

  constructor(private readonly folder: string) {}

  get url() {
    return `redis://:secret@127.0.0.1:${this.port}`;
  }

  async start() {
    this.port ||= await freePort();
    const settings = {
      bind: '127.0.0.1',
      port: this.port,
      dir: this.folder,
      requirepass: 'secret',
      appendonly: 'yes',
      'maxmemory-policy': 'noeviction',
    };
    const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
    this.server = spawn('redis-server', args, { stdio: 'ignore' });
    await once(this.server, 'spawn').catch(() => {
      throw new Error('The cluster test needs redis-server on the PATH.');
    });
    await eventually(() => this.command('PING'));
  }

  async kill() {
    const { server } = this;
    this.server = undefined;
    if (server?.kill('SIGKILL')) await once(server, 'exit');
  }

  async command(name: string, ...args: (string | number)[]) {
    const client = new Redis(this.url, { retryStrategy: () => null }).on('error', () => {});
    return client.call(name, ...args).finally(() => client.disconnect());
  }
}
