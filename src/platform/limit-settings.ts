import { LIMITS } from '../model/limits';
import { readSetting, wholeNumber, type Environment } from './settings';

interface Setting {
  readonly variable: string;
  readonly fallback: number;
  readonly most: number;
}

const setting = (variable: string, fallback: number, most = 1_000_000_000): Setting => ({
  variable,
  fallback,
  most,
});

/** What the service takes from one caller. docs/limits.md says what each counts. */
export const LIMIT_SETTINGS = {
  /** Room for the largest file that can be imported, in base64. */
  bodyBytes: setting('MARQUEE_MAX_BODY_BYTES', 16 * 2 ** 20),
  anonymousBodyBytes: setting('MARQUEE_MAX_ANONYMOUS_BODY_BYTES', 2 ** 16),
  jsonDepth: setting('MARQUEE_MAX_JSON_DEPTH', 32),
  jsonValues: setting('MARQUEE_MAX_JSON_VALUES', 2_000_000),
  queryLength: setting('MARQUEE_MAX_QUERY_LENGTH', 200_000),
  queryTokens: setting('MARQUEE_MAX_QUERY_TOKENS', 20_000),
  queryDepth: setting('MARQUEE_MAX_QUERY_DEPTH', 12),
  queryAliases: setting('MARQUEE_MAX_QUERY_ALIASES', 100),
  queryCost: setting('MARQUEE_MAX_QUERY_COST', 300_000),
  queryComparisons: setting('MARQUEE_MAX_QUERY_COMPARISONS', 200_000),
  answerValues: setting('MARQUEE_MAX_ANSWER_VALUES', 500_000),
  /** No string is longer than twice the most. */
  answerBytes: setting('MARQUEE_MAX_ANSWER_BYTES', 2 ** 26, 2 ** 28),
  readBytes: setting('MARQUEE_MAX_READ_BYTES', 2 ** 27),
  requestsPerMinute: setting('MARQUEE_MAX_REQUESTS_PER_MINUTE', 30_000),
  anonymousRequestsPerMinute: setting('MARQUEE_MAX_ANONYMOUS_REQUESTS_PER_MINUTE', 6000),
  logInAttempts: setting('MARQUEE_MAX_LOG_IN_ATTEMPTS', 10),
  signUpsPerHour: setting('MARQUEE_MAX_SIGN_UPS_PER_HOUR', 60),
  activeJobs: setting('MARQUEE_MAX_ACTIVE_JOBS', 200),
  solveSeconds: setting('MARQUEE_MAX_SOLVE_SECONDS', LIMITS.solveSeconds, LIMITS.solveSeconds),
  storageMb: setting('MARQUEE_MAX_STORAGE_MB', 5120),
  subscriptionsPerConnection: setting('MARQUEE_MAX_SUBSCRIPTIONS', 50),
  pageViewers: setting('MARQUEE_MAX_PAGE_VIEWERS', 2000),
} as const;

export type Limits = { readonly [Name in keyof typeof LIMIT_SETTINGS]: number };

export function readLimits(env: Environment): Limits {
  const limits = Object.entries(LIMIT_SETTINGS).map(([name, { variable, fallback, most }]) => [
    name,
    readSetting(env, variable, wholeNumber(1, most)) ?? fallback,
  ]);
  return Object.fromEntries(limits) as Limits;
}

/** Who may make an account: anyone, those who hold an invitation to a tournament, or nobody. */
export const SIGN_UP_POLICIES = ['open', 'invited', 'closed'] as const;
export type SignUpPolicy = (typeof SIGN_UP_POLICIES)[number];
