/** Reports come four times a second from a solver that is looking at the clock. */
const SILENCE_MS = 500;

/**
 * How much memory a thread holds. Only the thread itself can tell, since a process's figures cover all its threads.
 * While it is too busy to say, whatever the process has grown by is put down to it.
 */
export class MemoryGauge {
  private reported = 0;
  private reportedAt = performance.now();
  private processBytes = process.memoryUsage.rss();
  private leastProcessBytes = this.processBytes;

  report(bytes: number): void {
    this.reported = bytes;
    this.reportedAt = performance.now();
    this.leastProcessBytes = Infinity;
  }

  /** For a time in which the thread was paused: its silence means nothing, and the process's growth is another's. */
  excuse(ms: number): void {
    this.reportedAt += ms;
    this.leastProcessBytes += process.memoryUsage.rss() - this.processBytes;
  }

  readMegabytes(): number {
    const processBytes = process.memoryUsage.rss();
    this.processBytes = processBytes;
    // Growth counts from the lowest point, or memory that another thread gave back would hide as much of this one's.
    this.leastProcessBytes = Math.min(this.leastProcessBytes, processBytes);
    const isSilent = performance.now() - this.reportedAt > SILENCE_MS;
    return (this.reported + (isSilent ? processBytes - this.leastProcessBytes : 0)) / 2 ** 20;
  }
}
