import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { ChangeSignal } from './change-signal';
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
  /** Which draw a tournament has published. */
  publication: topicFor('publication'),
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
 * So an event that is missed while the connection is down costs nothing, once every watcher has been woken.
 */
export class Events {
  private readonly signals = new Map<string, Set<ChangeSignal>>();
  private readonly closing = new AbortController();
  private readonly listening: Promise<void>;

  constructor(
    private readonly url: string,
    private readonly log: Log,
  ) {
    this.listening = this.keepListening();
  }

  /** Yields at once, and then whenever one of the topics may have changed, until `signal` aborts. */
  watch(watched: string | readonly string[], signal?: AbortSignal): ChangeSignal {
    const names = [watched].flat();
    const stop = (): void => changes.close();
    const changes: ChangeSignal = new ChangeSignal(() => {
      signal?.removeEventListener('abort', stop);
      for (const name of names) {
        const signals = this.signals.get(name);
        signals?.delete(changes);
        if (signals?.size === 0) this.signals.delete(name);
      }
    });
    for (const name of names) {
      this.signals.set(name, (this.signals.get(name) ?? new Set<ChangeSignal>()).add(changes));
    }
    signal?.addEventListener('abort', stop);
    if (signal?.aborted || this.closing.signal.aborted) stop();
    changes.raise();
    return changes;
  }

  async close(): Promise<void> {
    this.closing.abort();
    for (const changes of this.allSignals()) changes.close();
    await this.listening;
  }

  private allSignals(): ChangeSignal[] {
    return [...this.signals.values()].flatMap((signals) => [...signals]);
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
    client.on('notification', ({ payload = '' }) =>
      this.signals.get(payload)?.forEach((changes) => changes.raise()),
    );
    this.closing.signal.addEventListener('abort', end);
    let wasListening = false;
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
      wasListening = true;
      for (const changes of this.allSignals()) changes.raise();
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
