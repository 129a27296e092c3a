import { withDeadline } from '../src/platform/deadline';
import type { Runtime } from './start-runtime';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;
/** Inside the 30 s that docker-compose.yml and Kubernetes allow before they kill. */
const SHUTDOWN_MS = 25_000;

/** Runs a service until it is told to stop, shuts it down, and ends the process. */
export async function runUntilStopped(start: () => Promise<Runtime>): Promise<never> {
  // A repeated signal changes nothing: under npm, one Ctrl-C arrives twice.
  const signalled = new Promise<string>((resolve) =>
    SIGNALS.forEach((signal) => process.on(signal, resolve)),
  );
  const runtime = await start();
  const { log } = runtime.services;
  const cause = await Promise.race([signalled, runtime.failure]);
  let isClean = typeof cause === 'string';
  if (typeof cause === 'string') log.info({ signal: cause }, 'Stopping');
  else console.error(cause.message);

  try {
    await withDeadline(SHUTDOWN_MS, runtime.close());
  } catch (err) {
    log.error({ err }, 'Could not stop cleanly; other workers will take up the jobs that were running');
    isClean = false;
  }
  // A driver that is still trying to reach a server that has gone would keep the process alive.
  process.exit(isClean ? 0 : 1);
}
