import type { Response } from 'express';
import type { FairQueue } from '../../platform/fair-queue';
import { accountOf } from '../request-info';

/** Keeps a slot until the answer has been sent. False if the client left while it waited. */
export async function holdSlot(queue: FairQueue, response: Response): Promise<boolean> {
  const release = await queue.take(accountOf(response.locals.requestInfo));
  // A request that is queued behind another on its connection hears of the end only from the socket.
  const { socket } = response.req;
  if (socket.destroyed) {
    release();
    return false;
  }
  const end = (): void => {
    response.off('close', end);
    socket.off('close', end);
    release();
  };
  response.on('close', end);
  socket.setMaxListeners(0).on('close', end);
  return true;
}
