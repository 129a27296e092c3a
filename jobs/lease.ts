import type { ChangeSignal } from '../src/platform/change-signal';
import { topics } from '../src/platform/events';
import type { Services } from '../src/platform/services';
import type { Progress } from '../src/solver/outcome';
import { heartbeat, type LeaseState } from '../src/solve-jobs/heartbeat';
import type { Attempt, JobProgress } from '../src/solve-jobs/job';

const HEARTBEAT_MS = 500;

/** A worker's hold on a job while it solves: renews it, passes progress on, and hears when the solve must stop. */
export class Lease {
  state: LeaseState = 'held';
  private progress: JobProgress | undefined;
  private readonly changes: ChangeSignal;
  private readonly timer: NodeJS.Timeout;

  /** `onStop` is called when the job has been cancelled or lost. */
  constructor(
    private readonly services: Services,
    private readonly attempt: Attempt,
    private readonly onStop: () => void,
  ) {
    // The event only brings the next heartbeat forward, so a cancellation gets through without it too.
    this.changes = services.events.watch(topics.cancellation(attempt.id));
    this.timer = setInterval(() => this.changes.raise(), HEARTBEAT_MS);
    void this.keepRenewing();
  }

  note({ phase, elapsedMs, value, slots, bound }: Progress): void {
    this.progress = { phase, elapsedMs, value, slots, bound };
  }

  end(): void {
    clearInterval(this.timer);
    this.changes.close();
  }

  private async keepRenewing(): Promise<void> {
    const { db, log } = this.services;
    // The signal's opening wake-up is let pass: the claim was a heartbeat, and most solves end before the next is due.
    await this.changes.next();
    while (!(await this.changes.next()).done) {
      try {
        this.state = await heartbeat(db, this.attempt, this.progress);
        if (this.state !== 'held') this.onStop();
      } catch (err) {
        log.debug({ err, jobId: this.attempt.id }, 'Missed a heartbeat');
      }
    }
  }
}
