import { setTimeout as sleep } from 'node:timers/promises';
import { requireLiveToken, requirePermission } from '../accounts/access';
import type { Database } from '../platform/database';
import { topics } from '../platform/events';
import { memoize } from '../platform/memoize';
import { Refusal } from '../platform/refusal';
import { SharedWork } from '../platform/shared-work';
import type { Context } from './context';

export interface Followed<Row> {
  /** Its name in a refusal: "job", "bracket". */
  readonly what: string;
  readonly tournamentId: string;
  /** Where its changes are announced. */
  readonly topic: string;
  /** The thing as it is now; null once it is gone. One call serves all who follow it, so it must decide no access. */
  readonly read: () => Promise<Row | null | undefined>;
  /** Whether a signal brought nothing that the client would see. */
  readonly isSame?: (row: Row, before: Row) => boolean;
  readonly isLast?: (row: Row) => boolean;
}

/** How long a subscription outlasts a database that does not answer. */
const RETRIES = { most: 120, pauseMs: 500 };

const sharedWorkOf = memoize<Database, SharedWork<unknown>>(() => new SharedWork());

async function look<Row>(context: Context, followed: Followed<Row>, signal: AbortSignal): Promise<Row> {
  const { db, caller, shares } = context;
  const { what, topic, tournamentId, read } = followed;
  const share = <Value>(key: string, work: () => Promise<Value>): Promise<Value> =>
    sharedWorkOf(db).run(key, () => shares.looks.run(caller.userId, work)) as Promise<Value>;
  for (let retries = 0; ; retries++) {
    try {
      const row = await share(topic, read);
      // Access is checked after reading, so nothing is sent that was written after the caller lost it.
      await share(`${caller.tokenId} ${topic}`, async () => {
        await requireLiveToken(db, caller);
        await requirePermission(db, caller, tournamentId, 'read', what);
      });
      if (!row) throw Refusal.notFound(what);
      return row;
    } catch (error) {
      if (error instanceof Refusal || retries === RETRIES.most) throw error;
      await sleep(RETRIES.pauseMs, undefined, { signal });
    }
  }
}

async function* changes<Row>(
  context: Context,
  followed: Followed<Row>,
  signal: AbortSignal,
): AsyncGenerator<Row> {
  const watched = [
    followed.topic,
    topics.tournament(followed.tournamentId),
    topics.user(context.caller.userId),
  ];
  const changes = context.services.events.watch(watched, signal);
  let before: Row | undefined;
  try {
    while (!(await changes.next()).done) {
      const row = await look(context, followed, signal);
      if (before === undefined || !followed.isSame?.(row, before)) yield row;
      if (followed.isLast?.(row)) return;
      before = row;
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await changes.return?.();
  }
}

/**
 * The source of a subscription: the thing as it is now, and again at each signal. It ends with a refusal when the
 * thing is deleted, the caller is removed from its tournament, or their token is revoked.
 */
export function follow<Row>(context: Context, followed: Followed<Row>): AsyncIterableIterator<Row> {
  const ending = new AbortController();
  const rows = changes(context, followed, ending.signal);
  return {
    next: () => rows.next(),
    // A generator takes `return` only at a yield, and this one may be waiting for a signal that never comes.
    return: () => {
      ending.abort();
      return rows.return(undefined);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
