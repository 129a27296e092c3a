import { setTimeout as sleep } from 'node:timers/promises';
import { Worker, type BackendFactory, type IQueueBackend, type Job } from 'bullmq';

const RETRY_MS = 500;

/** What a ticket carries. */
export type TicketData = { readonly jobId: string };

/** Where a queue is, and how to reach it. */
export interface QueuePlace {
  readonly name: string;
  readonly backend: BackendFactory<IQueueBackend, object>;
  readonly connection: object;
}

/** BullMQ's worker, which knows the runs that it has in hand and does not hammer a server that is in trouble. */
export class QueueConsumer extends Worker<TicketData, void, string, IQueueBackend, number, object> {
  private readonly runs: Set<Promise<void>>;

  constructor(
    { name, backend, connection }: QueuePlace,
    concurrency: number,
    run: (jobId: string) => Promise<void>,
  ) {
    const runs = new Set<Promise<void>>();
    const tracked = ({ data }: Job<TicketData>): Promise<void> => {
      const running = run(data.jobId).finally(() => runs.delete(running));
      runs.add(running);
      return running;
    };
    // The lock matters only for a ticket that was drawn and never claimed; a claimed job has its lease.
    const timing = { lockDuration: 6000, stalledInterval: 3000, runRetryDelay: RETRY_MS };
    super(name, tracked, { connection, concurrency, ...timing }, backend);
    this.runs = runs;
  }

  /** Unlike `close`, this does not need the queue to answer. */
  async runsEnded(): Promise<void> {
    await Promise.allSettled(this.runs);
  }

  /** BullMQ pauses only after a refused connection, and would retry at full speed on a PostgreSQL that is starting. */
  protected override async moveToActive(
    token: string,
    name?: string,
  ): Promise<Job<TicketData, void, string, number>> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      await sleep(RETRY_MS);
      throw error;
    }
  }
}
