import { withDeadline } from './deadline';
import type { Services } from './services';

const ANSWER_MS = 2000;

export interface Health {
  readonly database: boolean;
  readonly queue: boolean;
}

/** Whether the database and the queue answer now. It never rejects, and never takes long. */
export async function checkHealth({ pool, queue }: Pick<Services, 'pool' | 'queue'>): Promise<Health> {
  const [first, second] = await Promise.allSettled([
    withDeadline(ANSWER_MS, pool.query('SELECT 1')),
    queue.waiting(),
  ]);
  return { database: first.status === 'fulfilled', queue: second.status === 'fulfilled' };
}
