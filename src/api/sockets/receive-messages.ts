import { nextSlice } from '../../platform/next-slice';
import { checkJson } from '../limits/check-json';
import { needsToken } from '../limits/exceeded';
import type { RequestGate } from '../request-gate';
import type { Opening } from './operations';

/**
 * Passes on a socket's messages in order, within the limits on size. A large one is parsed only for a known caller, in
 * their share, and nothing more is read from the socket until then.
 */
export function receiveMessages(
  gate: RequestGate,
  opening: Opening,
  receive: (message: string) => Promise<void>,
  fail: (error: unknown) => void,
): void {
  const { limits } = gate.services.config;
  const { socket } = opening;

  /** `receive` settles only when the operation ends, which for a subscription may be never. */
  function pass(bytes: Buffer): void {
    checkJson(bytes, limits);
    opening.messageBytes = bytes.length;
    receive(bytes.toString()).catch(fail);
  }

  async function take(bytes: Buffer): Promise<void> {
    if (socket.readyState !== socket.OPEN) return;
    if (bytes.length <= limits.anonymousBodyBytes) return pass(bytes);
    socket.pause();
    try {
      const caller = await gate.identify(opening.authorization);
      if (!caller) throw needsToken(limits);
      await nextSlice(caller.userId);
      pass(bytes);
    } finally {
      socket.resume();
    }
  }

  let taken = Promise.resolve();
  socket.on('message', (bytes: Buffer) => {
    taken = taken.then(() => take(bytes)).catch(fail);
  });
}
