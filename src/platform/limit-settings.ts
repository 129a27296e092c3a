import { readSetting, wholeNumber, type Environment } from './settings';

const setting = (variable: string, fallback: number): { variable: string; fallback: number } => ({
  variable,
  fallback,
});

/** What the service takes from one caller. docs/limits.md says what each counts. */
export const LIMIT_SETTINGS = {
  /** Room for the largest file that can be imported, in base64. */
  bodyBytes: setting('MARQUEE_MAX_BODY_BYTES', 16 * 2 ** 20),
  jsonDepth: setting('MARQUEE_MAX_JSON_DEPTH', 32),
  jsonValues: setting('MARQUEE_MAX_JSON_VALUES', 2_000_000),
  queryLength: setting('MARQUEE_MAX_QUERY_LENGTH', 200_000),
  queryTokens: setting('MARQUEE_MAX_QUERY_TOKENS', 20_000),
  queryDepth: setting('MARQUEE_MAX_QUERY_DEPTH', 12),
  queryAliases: setting('MARQUEE_MAX_QUERY_ALIASES', 100),
  queryCost: setting('MARQUEE_MAX_QUERY_COST', 300_000),
  answerValues: setting('MARQUEE_MAX_ANSWER_VALUES', 500_000),
  requestsPerMinute: setting('MARQUEE_MAX_REQUESTS_PER_MINUTE', 30_000),
  anonymousRequestsPerMinute: setting('MARQUEE_MAX_ANONYMOUS_REQUESTS_PER_MINUTE', 6000),
  logInAttempts: setting('MARQUEE_MAX_LOG_IN_ATTEMPTS', 10),
  signUpsPerHour: setting('MARQUEE_MAX_SIGN_UPS_PER_HOUR', 60),
  activeJobs: setting('MARQUEE_MAX_ACTIVE_JOBS', 200),
  subscriptionsPerConnection: setting('MARQUEE_MAX_SUBSCRIPTIONS', 50),
  pageViewers: setting('MARQUEE_MAX_PAGE_VIEWERS', 2000),
} as const;

export type Limits = { readonly [Name in keyof typeof LIMIT_SETTINGS]: number };

export function readLimits(env: Environment): Limits {
  const limits = Object.entries(LIMIT_SETTINGS).map(([name, { variable, fallback }]) => [
    name,
    readSetting(env, variable, wholeNumber(1, 1_000_000_000)) ?? fallback,
  ]);
  return Object.fromEntries(limits) as Limits;
}

/** Who may make an account: anyone, those who hold an invitation to a tournament, or nobody. */
export const SIGN_UP_POLICIES = ['open', 'invited', 'closed'] as const;
export type SignUpPolicy = (typeof SIGN_UP_POLICIES)[number];
