import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Database } from './database';

const JOB_SECONDS = [0.01, 0.05, 0.25, 1, 5, 15, 30, 60, 300, 900, 3600];

export interface Metrics {
  readonly registry: Registry;
  readonly requestSeconds: Histogram<'route' | 'status'>;
  readonly waitSeconds: Histogram;
  readonly solveSeconds: Histogram<'algorithm'>;
  readonly jobsEnded: Counter<'state' | 'status'>;
  readonly crashes: Counter;
}

export function createMetrics(db: Database): Metrics {
  const registry = new Registry();
  const registers = [registry];

  new Gauge({
    name: 'marquee_jobs_active',
    help: 'Jobs that are queued or running, across all processes.',
    labelNames: ['state'],
    registers,
    async collect() {
      for (const state of ['QUEUED', 'RUNNING'] as const) {
        // The other figures matter most while the database is away, so they must not fail with it.
        this.set({ state }, await db.solveJob.count({ where: { state } }).catch(() => NaN));
      }
    },
  });

  return {
    registry,
    requestSeconds: new Histogram({
      name: 'marquee_request_seconds',
      help: 'Time to answer an HTTP request.',
      labelNames: ['route', 'status'],
      registers,
    }),
    waitSeconds: new Histogram({
      name: 'marquee_job_wait_seconds',
      help: 'Time from the request for a solve to the start of its first attempt.',
      buckets: JOB_SECONDS,
      registers,
    }),
    solveSeconds: new Histogram({
      name: 'marquee_solve_seconds',
      help: 'Time in the solver, by the algorithm that settled the job.',
      labelNames: ['algorithm'],
      buckets: JOB_SECONDS,
      registers,
    }),
    jobsEnded: new Counter({
      name: 'marquee_jobs_ended_total',
      help: 'Jobs that this process ended, by their outcome.',
      labelNames: ['state', 'status'],
      registers,
    }),
    crashes: new Counter({
      name: 'marquee_solve_crashes_total',
      help: 'Attempts that crashed, passed the memory cap or lost their worker.',
      registers,
    }),
  };
}
