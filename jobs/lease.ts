import type { Bell } from '../src/platform/bell';
import { topics } from '../src/platform/events';
import type { Services } from '../src/platform/services';
import type { Progress } from '../src/solver/outcome';
import { heartbeat, type Standing } from '../src/solving/heartbeat';
import type { Attempt, JobProgress } from '../src/solving/job';

const HEARTBEAT_MS = 500;

/** A worker's hold on a job while it solves: renews it, passes progress on, and hears when the solve must stop. */
export class Lease {
  standing: Standing = 'held';
  private progress: JobProgress | undefined;
  private readonly bell: Bell;
  private readonly timer: NodeJS.Timeout;

  /** `onStop` is called when the job has been cancelled or lost. */
  constructor(
    private readonly services: Services,
    private readonly attempt: Attempt,
    private readonly onStop: () => void,
  ) {
    // The event only brings the next heartbeat forward, so a cancellation gets through without it too.
    this.bell = services.events.watch(topics.cancellation(attempt.id));
    this.timer = setInterval(() => this.bell.ring(), HEARTBEAT_MS);
    void this.keepRenewing();
  }

  note({ phase, elapsedMs, value, bound }: Progress): void {
    this.progress = { phase, elapsedMs, value, bound };
  }

  end(): void {
    clearInterval(this.timer);
    this.bell.close();
  }

  private async keepRenewing(): Promise<void> {
    const { db, log } = this.services;
    // The bell's opening ring is let pass: the claim was a heartbeat, and most solves end before the next is due.
    await this.bell.next();
    while (!(await this.bell.next()).done) {
      try {
        this.standing = await heartbeat(db, this.attempt, this.progress);
        if (this.standing !== 'held') this.onStop();
      } catch (err) {
        log.debug({ err, jobId: this.attempt.id }, 'Missed a heartbeat');
      }
    }
  }
}
