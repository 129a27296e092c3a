import { availableParallelism } from 'node:os';
import path from 'node:path';
import { isId } from './ids';
import { readLimits, SIGN_UP_POLICIES, type Limits, type SignUpPolicy } from './limit-settings';
import {
  address,
  anyText,
  oneOf,
  origins,
  readSetting,
  wholeNumber,
  type Environment,
  type Kind,
} from './settings';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
const PORT = wholeNumber(0, 65_535);
const POSTGRES_URL = address('postgresql://user:password@host:5432/marquee', 'postgresql', 'postgres');
const REDIS_URL = address('redis://:password@host:6379', 'redis', 'rediss');
const PUBLIC_URL = address('https://draws.example.org', 'https', 'http');
const FOLDER: Kind<string> = { description: 'a folder', parse: (text) => path.resolve(text) };
// Not addresses, which nobody verifies and any user can change.
const ACCOUNT_IDS: Kind<string[]> = {
  description: 'ids of accounts, as `me { id }` gives them, with commas between',
  parse(text) {
    const ids = text.split(',').map((id) => id.trim().toLowerCase());
    return ids.every(isId) ? ids : undefined;
  },
};

/** docs/operations.md describes each setting. */
export interface Config {
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** Where users reach the service, with no slash at the end. */
  readonly publicUrl?: string;
  /** How many proxies stand in front of the service. */
  readonly trustProxy: number;
  /** The origins whose pages may call the service; `*` is any. */
  readonly allowedOrigins: readonly string[];
  readonly signUp: SignUpPolicy;
  /** The accounts whose invitations admit newcomers where sign-up is by invitation. Without it, all. */
  readonly inviters?: readonly string[];
  readonly limits: Limits;

  /** Without it, the database is the embedded one in `dataDir`. */
  readonly databaseUrl?: string;
  readonly databaseConnections: number;
  readonly dataDir: string;
  /** The folder of the programs that run the embedded database. Without it, they are the packaged ones. */
  readonly postgresBin?: string;
  /** Without it, the queue is in the database. */
  readonly redisUrl?: string;

  /** Solves at a time. */
  readonly workers: number;
  /** How many more solves may be in hand, taking turns with those, so that nobody waits for another's long ones. */
  readonly extraSolves: number;
  readonly solveMemoryMb: number;
  /** A job fails once this many attempts have crashed. */
  readonly solveAttempts: number;

  readonly logLevel: (typeof LOG_LEVELS)[number];
  readonly metricsHost: string;
  /** Without it, metrics are not served. */
  readonly metricsPort?: number;
}

/** The settings that the command line can give too, as typed there. */
export interface Flags {
  readonly host?: string;
  readonly port?: string;
  readonly dataDir?: string;
  readonly workers?: string;
}

/** A flag goes before the environment, and that before the default. */
export function readConfig(env: Environment, flags: Flags = {}): Config {
  const setting = <Value>(name: string, kind: Kind<Value>): Value | undefined => readSetting(env, name, kind);
  const flag = <Value>(name: string, text: string | undefined, kind: Kind<Value>): Value | undefined =>
    readSetting({ [name]: text }, name, kind);
  const workers = wholeNumber(0, 256);

  return {
    host: flag('--host', flags.host, anyText) ?? setting('MARQUEE_HOST', anyText) ?? '127.0.0.1',
    port: flag('--port', flags.port, PORT) ?? setting('MARQUEE_PORT', PORT) ?? 4000,
    publicUrl: setting('MARQUEE_PUBLIC_URL', PUBLIC_URL)?.replace(/\/+$/, ''),
    trustProxy: setting('MARQUEE_TRUST_PROXY', wholeNumber(0, 16)) ?? 0,
    allowedOrigins: setting('MARQUEE_ALLOWED_ORIGINS', origins) ?? [],
    signUp: setting('MARQUEE_SIGN_UP', oneOf(...SIGN_UP_POLICIES)) ?? 'open',
    inviters: setting('MARQUEE_INVITERS', ACCOUNT_IDS),
    limits: readLimits(env),

    databaseUrl: setting('DATABASE_URL', POSTGRES_URL),
    databaseConnections: setting('MARQUEE_DATABASE_CONNECTIONS', wholeNumber(2, 1000)) ?? 10,
    dataDir: path.resolve(
      flag('--data-dir', flags.dataDir, anyText) ?? setting('MARQUEE_DATA_DIR', anyText) ?? '.marquee',
    ),
    postgresBin: setting('MARQUEE_POSTGRES_BIN', FOLDER),
    redisUrl: setting('REDIS_URL', REDIS_URL),

    workers:
      flag('--workers', flags.workers, workers) ?? setting('MARQUEE_WORKERS', workers) ?? defaultWorkers(),
    extraSolves: setting('MARQUEE_EXTRA_SOLVES', workers) ?? 8,
    solveMemoryMb: setting('MARQUEE_SOLVE_MEMORY_MB', wholeNumber(32, 2 ** 20)) ?? 2048,
    solveAttempts: setting('MARQUEE_SOLVE_ATTEMPTS', wholeNumber(1, 100)) ?? 3,

    // On a terminal someone is watching, and a line for every request would bury what matters.
    logLevel: setting('MARQUEE_LOG_LEVEL', oneOf(...LOG_LEVELS)) ?? (process.stdout.isTTY ? 'warn' : 'info'),
    metricsHost: setting('MARQUEE_METRICS_HOST', anyText) ?? '127.0.0.1',
    metricsPort: setting('MARQUEE_METRICS_PORT', PORT),
  };
}

/** Leaves a core for requests and the database. */
function defaultWorkers(): number {
  return Math.min(4, Math.max(1, availableParallelism() - 1));
}
