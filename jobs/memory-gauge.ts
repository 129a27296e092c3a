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

  report(bytes: number): void {
    this.reported = bytes;
    this.reportedAt = performance.now();
    this.processBytes = process.memoryUsage.rss();
  }

  get megabytes(): number {
    const isSilent = performance.now() - this.reportedAt > SILENCE_MS;
    const growth = isSilent ? Math.max(0, process.memoryUsage.rss() - this.processBytes) : 0;
    return (this.reported + growth) / 2 ** 20;
  }
}
