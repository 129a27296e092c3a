export interface LimitSetting {
  /** The environment variable that sets it, to a whole number. */
  readonly variable: string;
  readonly fallback: number;
  /** The least value that is accepted. */
  readonly least: number;
}

const setting = (variable: string, fallback: number, least = 1): LimitSetting => ({
  variable,
  fallback,
  least,
});

/** What the service takes from one caller. docs/limits.md says what each counts. */
export const LIMIT_SETTINGS = {
  /** Room for the largest file that can be imported, in base64. */
  bodyBytes: setting('MARQUEE_MAX_BODY_BYTES', 16 * 2 ** 20),
  jsonDepth: setting('MARQUEE_MAX_JSON_DEPTH', 32),
  jsonValues: setting('MARQUEE_MAX_JSON_VALUES', 1_000_000),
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
  /** How many proxies stand in front of the service, each adding to X-Forwarded-For. */
  trustedProxies: setting('MARQUEE_TRUSTED_PROXIES', 0, 0),
} as const;

export type Limits = { readonly [Name in keyof typeof LIMIT_SETTINGS]: number };

/** Who may make an account: anyone, those who hold an invitation to a tournament, or nobody. */
export const SIGN_UP_POLICIES = ['open', 'invited', 'closed'] as const;
export type SignUpPolicy = (typeof SIGN_UP_POLICIES)[number];
