/**
 * An iterator that yields when it has been raised. Signals that come while its reader is busy count as one, so a slow
 * reader never falls behind. It is no generator, since a generator cannot be closed while it waits.
 */
export class ChangeSignal implements AsyncIterableIterator<void> {
  private isRaised = false;
  private isClosed = false;
  private wake: (() => void) | undefined;

  constructor(private readonly onClose: () => void) {}

  raise(): void {
    this.isRaised = true;
    this.wake?.();
  }

  close(): void {
    this.isClosed = true;
    this.onClose();
    this.wake?.();
  }

  async next(): Promise<IteratorResult<void>> {
    if (!this.isRaised && !this.isClosed) await new Promise<void>((resolve) => (this.wake = resolve));
    this.isRaised = false;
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
