import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { withConnection } from '../connection';
import { freePort } from '../free-port';
import { codeOf, SetupError } from '../setup-error';
import { createCluster } from './create-cluster';
import { DataFolder } from './data-folder';
import { Programs } from './programs';

/**
 * Runs the server until its input closes, which the system sees to however we end. So a server never outlives us,
 * and PostgreSQL's own lock on its files is all that is needed to keep two Marquees out of one folder.
 */
const UNTIL_INPUT_CLOSES = `
  exec 4<&0
  "$@" &
  server=$!
  { read -r line <&4; kill -INT $server; } &
  watcher=$!
  wait $server
  kill $watcher 2>/dev/null
  [ -z "$COPY" ] || rm -rf "$COPY"`;

const HANDOVER_MS = 1000;
const SHUTDOWN_MS = 60_000;
const LOG_BYTES = 10 * 2 ** 20;

export interface EmbeddedPostgres {
  readonly url: string;
  /** Resolves when the server has ended, asked to or not. */
  readonly ended: Promise<unknown>;
  stop(): Promise<void>;
}

/**
 * Runs a PostgreSQL of our own on loopback, with its data in `dataDir`. `settings` are as in postgresql.conf, and `bin`
 * is a folder of programs to use in place of the packaged ones.
 */
export async function startPostgres(
  dataDir: string,
  settings: string[] = [],
  bin?: string,
): Promise<EmbeddedPostgres> {
  const folder = new DataFolder(dataDir);
  let programs: Programs | undefined;
  try {
    folder.create();
    await waitUntilFree(folder);
    programs = new Programs(folder.cluster, bin);
    await prepare(folder, programs);
    return await launch(folder, programs, settings);
  } catch (error) {
    programs?.removeCopy();
    throw codeOf(error) ? folder.unusable(error) : error;
  }
}

/** The address of the server that is running in this folder now, if there is one. */
export async function findRunningPostgres(folder: DataFolder): Promise<string | undefined> {
  const { lock } = folder;
  if (lock?.status !== 'ready' || !isAlive(lock.pid)) return undefined;
  const url = folder.url(lock.port);
  return withConnection(url, () => Promise.resolve(url)).catch(() => undefined);
}

/** The server of a Marquee that has just been killed takes a moment to notice, and another to stop. */
async function waitUntilFree(folder: DataFolder): Promise<void> {
  const since = performance.now();
  for (let lock = folder.lock; lock && isAlive(lock.pid); lock = folder.lock) {
    if (performance.now() - since > (lock.status === 'stopping' ? SHUTDOWN_MS : HANDOVER_MS)) {
      if (await findRunningPostgres(folder)) throw inUse(folder);
      // The process id may have been given out again since a power cut. PostgreSQL has the means to tell.
      return;
    }
    await sleep(25);
  }
}

async function prepare(folder: DataFolder, programs: Programs): Promise<void> {
  if (!folder.version) await createCluster(folder, programs);
  if (folder.version !== programs.version) {
    throw new SetupError(
      `The database in ${folder.root} is for PostgreSQL ${folder.version} and this release has ${programs.version}: back it up with the release that wrote it, and restore that into a new folder.`,
    );
  }
  // A folder that was copied or unpacked may have lost the owner and the mode that PostgreSQL insists on.
  programs.handOver(folder.cluster);
  fs.chmodSync(folder.cluster, 0o700);
}

async function launch(folder: DataFolder, programs: Programs, settings: string[]): Promise<EmbeddedPostgres> {
  const port = await freePort();
  const url = folder.url(port);
  const all = [
    `port=${port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'log_checkpoints=off',
    ...settings,
  ];
  const isLong = (fs.statSync(folder.logFile, { throwIfNoEntry: false })?.size ?? 0) > LOG_BYTES;
  const log = fs.openSync(folder.logFile, isLong ? 'w' : 'a', 0o600);
  const args = all.flatMap((setting) => ['-c', setting]);
  const server = programs.run(UNTIL_INPUT_CLOSES, 'postgres', folder.cluster, args, log);
  fs.closeSync(log);
  const ended = once(server, 'exit');

  for (let lock = folder.lock; lock?.port !== port || lock.status !== 'ready'; lock = folder.lock) {
    if (server.exitCode !== null || server.signalCode !== null) throw failedToStart(folder);
    await sleep(10);
  }
  const stop = async (): Promise<void> => {
    server.stdin?.destroy();
    await ended;
  };
  return { url, ended, stop };
}

function failedToStart(folder: DataFolder): SetupError {
  const complaints = fs.readFileSync(folder.logFile, 'utf8').match(/(?<=(FATAL|PANIC): +)\S.*/g);
  const last = complaints?.at(-1) ?? 'it gave no reason';
  if (last.includes('postmaster.pid" already exists')) return inUse(folder);
  return new SetupError(`The embedded PostgreSQL did not start (${last}): see ${folder.logFile}.`);
}

function inUse({ root }: DataFolder): SetupError {
  return new SetupError(
    `The data folder ${root} is in use by another Marquee: stop that one, or choose another folder with --data-dir.`,
  );
}

function isAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
