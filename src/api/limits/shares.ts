import { FairQueue } from '../../platform/fair-queue';

/** A request or an answer of more than this is large. */
export const LARGE_BYTES = 2 ** 18;

/**
 * How much of a process one account may use at once; without a token, one address. The rest of its work waits, and
 * holds nothing that another needs. Work in a queue must never wait for other work in the same one.
 */
export class Shares {
  /** Operations in hand, each with its body and its answer in memory. */
  readonly operations = new FairQueue({ slotsEach: 16, waitingEach: 5000 });
  /** Those among them with a large body, which takes ten times its size once it is parsed. */
  readonly largeBodies = new FairQueue({ slotsEach: 2 });
  /** Those whose large answer is being sent. */
  readonly largeAnswers = new FairQueue({ slotsEach: 4 });
  /** Events of subscriptions that are being worked out. */
  readonly events = new FairQueue({ slotsEach: 4 });

  // Each of these needs a connection to the database, and together they leave a fifth of the pool to others.
  readonly mutations: FairQueue;
  readonly queries: FairQueue;
  readonly loads: FairQueue;

  /** An account's mutations of one thing, which may all be waiting for its lock, leave it room to change another. */
  readonly mutationsOfOne: FairQueue;
  /** Look-ups of one token. */
  readonly tokens: FairQueue;
  /** What subscriptions read when they are woken. One change can wake a crowd of accounts, so all of them share this. */
  readonly looks: FairQueue;

  constructor(connections: number) {
    const shareOf = (part: number): number => Math.max(1, Math.floor(part * connections));
    this.mutations = new FairQueue({ slotsEach: shareOf(0.3) });
    this.mutationsOfOne = new FairQueue({ slotsEach: shareOf(0.2) });
    this.queries = new FairQueue({ slotsEach: shareOf(0.3) });
    this.loads = new FairQueue({ slotsEach: shareOf(0.2) });
    this.tokens = new FairQueue({ slotsEach: shareOf(0.4), waitingEach: 5000 });
    this.looks = new FairQueue({ slots: shareOf(0.4), slotsEach: shareOf(0.2) });
  }
}
