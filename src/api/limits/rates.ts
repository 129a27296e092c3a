import type { Pool } from 'pg';
import { emailKey } from '../../accounts/email';
import type { Limits } from '../../platform/limit-settings';
import type { RequestInfo } from '../request-info';
import { RateLimit } from './rate-limit';

const MINUTE = 60;
/** One address may be a whole club, and a stranger should not be able to lock an account with a few guesses. */
const WIDER = 10;

/** How often a caller may do what. */
export class Rates {
  private readonly requests: RateLimit;
  private readonly anonymousRequests: RateLimit;
  private readonly signUps: RateLimit;
  private readonly guesses: RateLimit;
  private readonly widerGuesses: RateLimit;

  constructor(pool: Pool, limits: Limits) {
    const limit = (name: string, most: number, seconds: number, what: string): RateLimit =>
      new RateLimit(pool, { name, most, seconds, what });
    this.requests = limit('requests', limits.requestsPerMinute, MINUTE, 'requests');
    this.anonymousRequests = limit('anonymous', limits.anonymousRequestsPerMinute, MINUTE, 'requests');
    this.signUps = limit('sign-ups', limits.signUpsPerHour, 60 * MINUTE, 'sign-ups from this address');
    this.guesses = limit('guesses', limits.logInAttempts, 15 * MINUTE, 'wrong passwords');
    this.widerGuesses = limit('wider-guesses', WIDER * limits.logInAttempts, 15 * MINUTE, 'wrong passwords');
  }

  countRequest({ caller, address }: RequestInfo): Promise<void> {
    return caller ? this.requests.spend(caller.userId) : this.anonymousRequests.spend(address);
  }

  countSignUp({ address }: RequestInfo): Promise<void> {
    return this.signUps.spend(address);
  }

  /** Counts a failure against the account at this address, against the address, and against the account. */
  guardLogIn<Result>({ address }: RequestInfo, email: string, logIn: () => Promise<Result>): Promise<Result> {
    const account = emailKey(email);
    return this.guesses.countFailures(`${address} ${account}`, () =>
      this.widerGuesses.countFailures(`address ${address}`, () =>
        this.widerGuesses.countFailures(`account ${account}`, logIn),
      ),
    );
  }

  /** A stolen token must not be a way to guess the password at leisure. */
  guardPasswordChange<Result>(userId: string, change: () => Promise<Result>): Promise<Result> {
    return this.guesses.countFailures(userId, change);
  }
}
