import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { Bell } from './bell';
import { connectionOptions } from './connection';
import { Prisma, type Transaction } from './database';
import type { Log } from './log';

const CHANNEL = 'marquee';
const PING_MS = 5000;
const RECONNECT_MS = 250;

// PostgreSQL takes an id in either case, so both must name one topic.
const topicFor = (kind: string) => (id: string) => `${kind}:${id.toLowerCase()}`;

export const topics = {
  job: topicFor('job'),
  cancellation: topicFor('cancellation'),
  bracket: topicFor('bracket'),
  tournament: topicFor('tournament'),
  user: topicFor('user'),
};

/** Tells every process that these topics have changed, when the transaction commits and not before. */
export async function announce(tx: Transaction, ...changed: string[]): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, topic) FROM unnest(${changed}::text[]) AS topic`;
}

/** The same as an expression, for the RETURNING list of a statement that then needs no transaction around it. */
export const announcing = (topic: string): Prisma.Sql => Prisma.sql`pg_notify(${CHANNEL}, ${topic})::text`;

/**
 * Hears what any process announces, through LISTEN. An event carries no data: a watcher reads the rows again.
 * So an event that is missed while the connection is down costs nothing, once every watcher has been rung.
 */
export class Events {
  private readonly bells = new Map<string, Set<Bell>>();
  private readonly closing = new AbortController();
  private readonly listening: Promise<void>;

  constructor(
    private readonly url: string,
    private readonly log: Log,
  ) {
    this.listening = this.keepListening();
  }

  /** Rings at once, and then whenever one of the topics may have changed, until `signal` aborts. */
  watch(watched: string | readonly string[], signal?: AbortSignal): Bell {
    const names = [watched].flat();
    const stop = (): void => bell.close();
    const bell: Bell = new Bell(() => {
      signal?.removeEventListener('abort', stop);
      for (const name of names) {
        const bells = this.bells.get(name);
        bells?.delete(bell);
        if (bells?.size === 0) this.bells.delete(name);
      }
    });
    for (const name of names) this.bells.set(name, (this.bells.get(name) ?? new Set<Bell>()).add(bell));
    signal?.addEventListener('abort', stop);
    if (signal?.aborted || this.closing.signal.aborted) stop();
    bell.ring();
    return bell;
  }

  async close(): Promise<void> {
    this.closing.abort();
    for (const bell of this.allBells()) bell.close();
    await this.listening;
  }

  private allBells(): Bell[] {
    return [...this.bells.values()].flatMap((bells) => [...bells]);
  }

  private async keepListening(): Promise<void> {
    const { signal } = this.closing;
    while (!signal.aborted) {
      await this.listen().catch(() => sleep(RECONNECT_MS, undefined, { signal }).catch(() => {}));
    }
  }

  /** Rejects when the connection is lost or closed. */
  private async listen(): Promise<never> {
    const client = new Client({ ...connectionOptions(this.url), query_timeout: PING_MS });
    const ended = new AbortController();
    const end = (): void => ended.abort();
    client.on('error', end);
    client.on('notification', ({ payload = '' }) => this.bells.get(payload)?.forEach((bell) => bell.ring()));
    this.closing.signal.addEventListener('abort', end);
    let wasListening = false;
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
      wasListening = true;
      for (const bell of this.allBells()) bell.ring();
      // A connection that dies in silence is only found out by using it.
      for (;;) {
        await sleep(PING_MS, undefined, { signal: ended.signal });
        await client.query('SELECT 1');
      }
    } finally {
      this.closing.signal.removeEventListener('abort', end);
      if (wasListening && !this.closing.signal.aborted) this.log.warn('Lost the connection for live updates');
      await client.end();
    }
  }
}
