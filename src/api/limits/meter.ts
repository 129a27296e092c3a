import { GraphQLError } from 'graphql';
import type { Limits } from '../../platform/limit-settings';
import { nextSlice } from '../../platform/next-slice';
import { exceeded } from './exceeded';

/** The work that is done without a break: this many items of a list, or a pass over a megabyte of JSON. */
const SLICE_ITEMS = 250;
const BYTES_AN_ITEM = 4000;

const COUNTS = ['answerValues', 'answerBytes', 'readBytes'] as const;

/**
 * What one operation, or one event of a subscription, really costs. It is refused once it has cost too much, and until
 * then it runs in slices, between which others are served.
 */
export class Meter {
  answerValues = 0;
  answerBytes = 0;
  readBytes = 0;
  private refusal: GraphQLError | undefined;
  private itemsLeft = SLICE_ITEMS;
  /** The latest slice that was asked for, until it has begun. */
  private slice: Promise<void> | undefined;

  constructor(
    private readonly limits: Limits,
    private readonly account: string,
  ) {}

  /** Set once a limit has been passed. The transport then sends this in place of the answer. */
  get excess(): GraphQLError | undefined {
    if (this.refusal) return this.refusal;
    const passed = COUNTS.find((count) => this[count] > this.limits[count]);
    if (!passed) return undefined;
    // With a path, graphql-js passes it on as it is, and makes no new error for each of thousands of fields.
    const originalError = exceeded(this.limits, passed);
    return (this.refusal = new GraphQLError(originalError.message, { originalError, path: [] }));
  }

  check(): void {
    if (this.excess) throw this.excess;
  }

  /** Counts stored data or arguments that the operation has read, and refuses if that is too much. */
  countRead(bytes: number): void {
    this.readBytes += bytes;
    this.check();
  }

  /** What to wait for before the work on so many items, unless the present slice has room for it. */
  pace(items: number): Promise<void> | undefined {
    if (items > this.itemsLeft) {
      const slice = nextSlice(this.account).then(() => {
        if (this.slice === slice) this.slice = undefined;
      });
      this.slice = slice;
      this.itemsLeft = SLICE_ITEMS;
    }
    this.itemsLeft -= items;
    return this.slice;
  }

  /** Wait for this before a pass over what was read from so much JSON. */
  async paceBytes(bytes: number): Promise<void> {
    await this.pace(Math.floor(bytes / BYTES_AN_ITEM));
    this.check();
  }
}
