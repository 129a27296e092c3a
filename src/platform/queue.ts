import {
  createPostgresBackend,
  createRedisBackend,
  Queue,
  RedisQueueBackend,
  type IQueueBackend,
  type JobsOptions,
} from 'bullmq';
import { Pool } from 'pg';
import { withDeadline } from './deadline';
import type { Log } from './log';
import { QueueConsumer, type QueuePlace, type TicketData } from './queue-consumer';
import { migrateQueue, openQueuePool } from './queue-tables';
import { reasonOf, SetupError } from './setup-error';

const ANSWER_MS = 2000;
const START_MS = 10_000;
const COMPLAINT_MS = 10_000;

/** BullMQ's highest priority number: the last place in the queue. */
export const LAST_PRIORITY = 2 ** 21 - 1;

/** All that the queue knows of a job. PostgreSQL has the rest, so a lost ticket can always be written again. */
export interface Ticket {
  readonly id: string;
  readonly attempt: number;
  readonly priority: number;
}

export interface Consumer {
  /** Takes no more tickets, and waits for those in hand. */
  close(): Promise<void>;
}

type BullQueue = Queue<TicketData, void, string, TicketData, void, string, IQueueBackend, object>;

const RECONNECTING = {
  retryStrategy: () => 500,
  // After a fail-over the old primary stays connected, as a replica. Its address by then leads to the new one.
  reconnectOnError: ({ message }: Error) => /\bREADONLY\b/.test(message),
};

function placeOf(databaseUrl: string, redisUrl: string | undefined): QueuePlace {
  const backend = (redisUrl ? createRedisBackend : createPostgresBackend) as QueuePlace['backend'];
  const connection = redisUrl ? { url: redisUrl, ...RECONNECTING } : openQueuePool(databaseUrl);
  return { name: 'marquee-solves', backend, connection };
}

/** Each attempt has an entry of its own, or the one that a dead worker holds would block the next. */
function entryFor({ id, attempt, priority }: Ticket): { name: string; data: TicketData; opts: JobsOptions } {
  return { name: 'solve', data: { jobId: id }, opts: { jobId: `${id}.${attempt}`, priority } };
}

/** The queue of solves: BullMQ, in Redis if there is one and in PostgreSQL if not. */
export class SolveQueue {
  private readonly place: QueuePlace;
  private readonly queue: BullQueue;
  private lastError: unknown;
  private complainedAt = -Infinity;

  private constructor(
    databaseUrl: string,
    redisUrl: string | undefined,
    private readonly log: Log,
  ) {
    this.place = placeOf(databaseUrl, redisUrl);
    // While Redis is away a request must hear so at once, not wait in a buffer.
    const connection = redisUrl
      ? { ...this.place.connection, enableOfflineQueue: false }
      : this.place.connection;
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    this.queue = new Queue(this.place.name, { connection, defaultJobOptions }, this.place.backend);
    this.queue.on('error', (error) => this.complain(error));
  }

  static async open(databaseUrl: string, redisUrl: string | undefined, log: Log): Promise<SolveQueue> {
    if (!redisUrl) await migrateQueue(databaseUrl);
    const opened = new SolveQueue(databaseUrl, redisUrl, log);
    try {
      await withDeadline(START_MS, opened.queue.waitUntilReady());
      return opened;
    } catch (error) {
      await opened.close();
      const cause = opened.lastError ?? error;
      const [place, setting] = redisUrl
        ? [`Redis at ${new URL(redisUrl).host}`, 'REDIS_URL']
        : ['PostgreSQL', 'DATABASE_URL'];
      throw new SetupError(
        `Cannot open the queue in ${place} (${reasonOf(cause)}): check ${setting} and that the server is running.`,
        { cause },
      );
    }
  }

  /** A ticket that is there already stays as it is. On PostgreSQL this is several times quicker than `addAll` of one. */
  async add(ticket: Ticket): Promise<void> {
    const { name, data, opts } = entryFor(ticket);
    await withDeadline(ANSWER_MS, this.queue.add(name, data, opts));
  }

  async addAll(tickets: readonly Ticket[]): Promise<void> {
    await withDeadline(ANSWER_MS, this.queue.addBulk(tickets.map(entryFor)));
  }

  /** How many tickets are waiting. Rejects if the queue does not answer. */
  waiting(): Promise<number> {
    return withDeadline(ANSWER_MS, this.queue.getJobCountByTypes('waiting', 'prioritized'));
  }

  /** Rejects unless the queue would take a ticket. A Redis that is full, or a replica, still answers reads. */
  async check(): Promise<void> {
    const backend = this.queue.getBackend();
    if (!(backend instanceof RedisQueueBackend)) return void (await this.waiting());
    const written = backend.client.then((redis) =>
      redis.set(this.queue.toKey('health'), 1, { PX: ANSWER_MS }),
    );
    await withDeadline(ANSWER_MS, written);
  }

  /** Calls `run` for each ticket, `concurrency` at a time. */
  async consume(concurrency: number, run: (jobId: string) => Promise<void>): Promise<Consumer> {
    const consumer = new QueueConsumer(this.place, concurrency, run);
    consumer.on('error', (error) => this.complain(error));
    const close = async (): Promise<void> => {
      const closed = consumer.close();
      await consumer.runsEnded();
      await withDeadline(ANSWER_MS, closed).catch((error) => this.complain(error));
    };
    // BullMQ never tries its first connection twice, so a worker that missed it would idle for ever.
    await withDeadline(START_MS, consumer.waitUntilReady()).catch(async (cause: unknown) => {
      await close();
      throw new SetupError(`Cannot take jobs from the queue (${reasonOf(cause)}): start again.`, { cause });
    });
    return { close };
  }

  async close(): Promise<void> {
    await withDeadline(ANSWER_MS, this.queue.close()).catch((error) => this.complain(error));
    const { connection } = this.place;
    if (connection instanceof Pool && !connection.ending) {
      await withDeadline(ANSWER_MS, connection.end()).catch((error) => this.complain(error));
    }
  }

  /** An outage raises an error for every retry on every connection: one line now and then says as much. */
  private complain(err: unknown): void {
    this.lastError = err;
    if (performance.now() - this.complainedAt < COMPLAINT_MS) return;
    this.complainedAt = performance.now();
    this.log.warn({ err }, 'The queue reported an error');
  }
}
