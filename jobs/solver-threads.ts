import { SolverThread, type ThreadSettings } from './solver-thread';

const TURN_MS = 500;

/**
 * A worker's threads, of which only so many run at once. If more are in use they take turns, the newest first, so a
 * short solve is over within its first. The others are paused, which costs them none of their time limits.
 */
export class SolverThreads {
  /** A stack, so that the thread whose code is warmest takes the next job. */
  private readonly idle: SolverThread[];
  /** The first `cores` of these run. */
  private readonly busy: SolverThread[] = [];
  private readonly timer = setInterval(() => this.rotate(), TURN_MS);

  constructor(
    private readonly cores: number,
    private readonly settings: ThreadSettings,
  ) {
    this.idle = Array.from({ length: cores }, () => new SolverThread(settings));
  }

  async use<Result>(work: (thread: SolverThread) => Promise<Result>): Promise<Result> {
    const thread = this.idle.pop() ?? new SolverThread(this.settings);
    this.busy.unshift(thread);
    this.arrange();
    try {
      return await work(thread);
    } finally {
      this.busy.splice(this.busy.indexOf(thread), 1);
      this.arrange();
      if (this.idle.push(thread) > this.cores) void this.idle.shift()!.close();
    }
  }

  /** Call this once none is in use. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    await Promise.all(this.idle.map((thread) => thread.close()));
  }

  private rotate(): void {
    if (this.busy.length <= this.cores) return;
    this.busy.unshift(this.busy.pop()!);
    this.arrange();
  }

  private arrange(): void {
    this.busy.forEach((thread, place) => thread.setPaused(place >= this.cores));
  }
}
