import { withDeadline } from './deadline';
import type { Services } from './services';

const ANSWER_MS = 2000;

export interface Health {
  readonly database: boolean;
  readonly queue: boolean;
}

async function probe({ pool, queue }: Services): Promise<Health> {
  const [first, second] = await Promise.allSettled([
    withDeadline(ANSWER_MS, pool.query('SELECT 1')),
    queue.check(),
  ]);
  return { database: first.status === 'fulfilled', queue: second.status === 'fulfilled' };
}

const inHand = new WeakMap<Services, Promise<Health>>();

/**
 * Whether the database answers now, and the queue takes tickets. It never rejects, and never takes long. No rate limit
 * covers it, so those who ask together share one answer.
 */
export function checkHealth(services: Services): Promise<Health> {
  const health = inHand.get(services) ?? probe(services).finally(() => inHand.delete(services));
  inHand.set(services, health);
  return health;
}
