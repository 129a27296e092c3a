/**
 * An iterator that yields when it has been rung. Rings that come while its reader is busy count as one, so a slow
 * reader never falls behind. It is no generator, since a generator cannot be closed while it waits.
 */
export class Bell implements AsyncIterableIterator<void> {
  private isRung = false;
  private isClosed = false;
  private wake: (() => void) | undefined;

  constructor(private readonly onClose: () => void) {}

  ring(): void {
    this.isRung = true;
    this.wake?.();
  }

  close(): void {
    this.isClosed = true;
    this.onClose();
    this.wake?.();
  }

  async next(): Promise<IteratorResult<void>> {
    if (!this.isRung && !this.isClosed) await new Promise<void>((resolve) => (this.wake = resolve));
    this.isRung = false;
    return { done: this.isClosed, value: undefined };
  }

  return(): Promise<IteratorResult<void>> {
    this.close();
    return this.next();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
