import { setImmediate as nextTick } from 'node:timers/promises';
import {
  createSourceEventStream,
  execute,
  locatedError,
  type ExecutionArgs,
  type ExecutionResult,
} from 'graphql';
import type { FairQueue } from '../../platform/fair-queue';
import { nextSlice } from '../../platform/next-slice';
import type { Context } from '../context';
import { LARGE_BYTES } from '../limits/shares';

/** An operation that has been admitted, and the socket that it came on. */
export interface SocketOperation extends ExecutionArgs {
  readonly contextValue: Context;
  /** Resolves once all that has been sent on the socket has left the process. */
  readonly flushed: () => Promise<void>;
}

/** Works out one answer or event in its account's share, with loaders and a meter of its own. */
async function answer(queue: FairQueue, operation: SocketOperation): Promise<ExecutionResult> {
  const context = operation.contextValue.afresh();
  const { account, meter } = context;
  const release = await queue.take(account);
  try {
    await nextSlice(account);
    const result = await execute({ ...operation, contextValue: context });
    if (meter.excess) return { data: null, errors: [locatedError(meter.excess, undefined)] };
    await meter.paceBytes(meter.answerBytes);
    return result;
  } finally {
    // A large answer keeps its slot until it has been sent, or a client that reads nothing could fill the memory.
    if (meter.answerBytes > LARGE_BYTES) void nextTick().then(operation.flushed).then(release);
    else release();
  }
}

export const executeOnSocket = (operation: SocketOperation): Promise<ExecutionResult> =>
  answer(operation.contextValue.shares.operations, operation).catch((error: unknown) => ({
    errors: [locatedError(error, undefined)],
  }));

export async function subscribeOnSocket(
  operation: SocketOperation,
): Promise<AsyncIterableIterator<ExecutionResult> | ExecutionResult> {
  const { shares, account } = operation.contextValue;
  const source = await shares.queries.run(account, () => createSourceEventStream(operation));
  if (!(Symbol.asyncIterator in source)) return source;
  const events = source[Symbol.asyncIterator]();
  const answers: AsyncIterableIterator<ExecutionResult> = {
    async next() {
      const event = await events.next();
      return event.done
        ? event
        : { value: await answer(shares.events, { ...operation, rootValue: event.value }) };
    },
    async return() {
      await events.return?.();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => answers,
  };
  return answers;
}
