import {
  createPostgresBackend,
  createRedisBackend,
  Queue,
  Worker,
  type BackendFactory,
  type IQueueBackend,
} from 'bullmq';
import { connectionOptions } from './connection';
import { withDeadline } from './deadline';
import type { Log } from './log';
import { reasonOf, SetupError } from './setup-error';

const NAME = 'marquee-solves';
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

type Data = { readonly jobId: string };
type Backend = BackendFactory<IQueueBackend, object>;
type BullQueue = Queue<Data, void, string, Data, void, string, IQueueBackend, object>;

/** The queue of solves: BullMQ, in Redis if there is one and in PostgreSQL if not. */
export class SolveQueue {
  private readonly backend: Backend;
  private readonly connection: object;
  private readonly queue: BullQueue;
  private lastError: unknown;
  private complainedAt = -Infinity;

  private constructor(
    databaseUrl: string,
    redisUrl: string | undefined,
    private readonly log: Log,
  ) {
    this.backend = (redisUrl ? createRedisBackend : createPostgresBackend) as Backend;
    this.connection = redisUrl
      ? { url: redisUrl, retryStrategy: () => 500 }
      : // Tickets need not outlive a crash, so they need not wait for the disk.
        { ...connectionOptions(databaseUrl, 'synchronous_commit=off'), max: 3, migrate: true };
    // While Redis is away a request must hear so at once, not wait in a buffer.
    const connection = { ...this.connection, ...(redisUrl && { enableOfflineQueue: false }) };
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    this.queue = new Queue(NAME, { connection, defaultJobOptions }, this.backend);
    this.queue.on('error', (error) => this.complain(error));
  }

  static async open(databaseUrl: string, redisUrl: string | undefined, log: Log): Promise<SolveQueue> {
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

  /** A ticket that is there already stays as it is. Each attempt has its own, or a dead worker's would block the next. */
  async add(...tickets: Ticket[]): Promise<void> {
    const jobs = tickets.map(({ id, attempt, priority }) => ({
      name: 'solve',
      data: { jobId: id },
      opts: { jobId: `${id}.${attempt}`, priority },
    }));
    await withDeadline(ANSWER_MS, this.queue.addBulk(jobs));
  }

  /** How many tickets are waiting. Rejects if the queue does not answer. */
  waiting(): Promise<number> {
    return withDeadline(ANSWER_MS, this.queue.getJobCountByTypes('waiting', 'prioritized'));
  }

  /** Calls `run` for each ticket, `concurrency` at a time. */
  consume(concurrency: number, run: (jobId: string) => Promise<void>): Consumer {
    const worker = new Worker<Data, void, string, IQueueBackend, number, object>(
      NAME,
      (ticket) => run(ticket.data.jobId),
      {
        connection: this.connection,
        concurrency,
        lockDuration: 6000,
        stalledInterval: 3000,
        runRetryDelay: 500,
      },
      this.backend,
    );
    worker.on('error', (error) => this.complain(error));
    return { close: () => worker.close() };
  }

  async close(): Promise<void> {
    await withDeadline(ANSWER_MS, this.queue.close()).catch((error) => this.complain(error));
  }

  /** An outage raises an error for every retry on every connection: one line now and then says as much. */
  private complain(err: unknown): void {
    this.lastError = err;
    if (performance.now() - this.complainedAt < COMPLAINT_MS) return;
    this.complainedAt = performance.now();
    this.log.warn({ err }, 'The queue reported an error');
  }
}
