import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Pool } from 'pg';
import { RateLimiterPostgres } from 'rate-limiter-flexible';
import { Refusal } from '../../platform/refusal';

export interface Rate {
  /** Keeps its counters apart from other limits'. */
  readonly name: string;
  readonly most: number;
  readonly seconds: number;
  /** What there were too many of, such as "requests". */
  readonly what: string;
}

/** A part of one key's allowance that this process has reserved. */
interface Lease {
  left: number;
  /** Whether the allowance has run out, so that there is no point in asking again before the window ends. */
  readonly isLast: boolean;
  readonly endsAt: number;
}

/** A process reserves this share of an allowance at a time, so small allowances are counted one by one. */
const LEASE_SHARE = 1 / 200;

/** An allowance for each key in each window of time, counted in PostgreSQL and so shared by all processes. */
export class RateLimit {
  private readonly counters: RateLimiterPostgres;
  private readonly leaseSize: number;
  private readonly leases = new LRUCache<string, Lease>({ max: 10_000 });
  private readonly renewals = new Map<string, Promise<Lease>>();

  constructor(
    pool: Pool,
    private readonly rate: Rate,
  ) {
    this.leaseSize = Math.ceil(rate.most * LEASE_SHARE);
    this.counters = new RateLimiterPostgres({
      storeClient: pool,
      storeType: 'pool',
      tableName: 'RateLimit',
      tableCreated: true,
      clearExpiredByTimeout: false,
      keyPrefix: rate.name,
      points: rate.most,
      duration: rate.seconds,
    });
  }

  /** Counts one, or refuses. Most calls use a lease, and write nothing to the database. */
  async spend(key: string): Promise<void> {
    let lease = this.leases.get(key);
    if (lease && lease.endsAt <= Date.now()) lease = undefined;
    while (!lease || (lease.left === 0 && !lease.isLast)) lease = await this.renew(key);
    if (lease.left === 0) throw this.refusal(lease.endsAt);
    lease.left--;
  }

  /** Counts an attempt while it runs, and for good if it fails. Counting first holds back a burst of guesses too. */
  async countFailures<Result>(key: string, attempt: () => Promise<Result>): Promise<Result> {
    const { consumedPoints, msBeforeNext } = await this.counters.penalty(digest(key));
    const isAllowed = consumedPoints <= this.rate.most;
    let isFailure = false;
    try {
      if (!isAllowed) throw this.refusal(Date.now() + msBeforeNext);
      return await attempt();
    } catch (error) {
      isFailure = !(error instanceof Refusal && error.code === 'RATE_LIMITED');
      throw error;
    } finally {
      if (!isFailure) await this.counters.reward(digest(key));
    }
  }

  private renew(key: string): Promise<Lease> {
    const renewal = this.renewals.get(key) ?? this.reserve(key).finally(() => this.renewals.delete(key));
    this.renewals.set(key, renewal);
    return renewal;
  }

  private async reserve(key: string): Promise<Lease> {
    const { consumedPoints, msBeforeNext } = await this.counters.penalty(digest(key), this.leaseSize);
    const unspent = this.rate.most - (consumedPoints - this.leaseSize);
    const left = Math.min(Math.max(unspent, 0), this.leaseSize);
    const lease = { left, isLast: unspent <= this.leaseSize, endsAt: Date.now() + msBeforeNext };
    this.leases.set(key, lease);
    return lease;
  }

  private refusal(endsAt: number): Refusal {
    const retryAfterSeconds = Math.max(1, Math.ceil((endsAt - Date.now()) / 1000));
    return new Refusal('RATE_LIMITED', `Too many ${this.rate.what}. Try again in ${retryAfterSeconds} s.`, {
      retryAfterSeconds,
    });
  }
}

/** Keys hold e-mail and network addresses, of any length. Neither belongs in the table. */
function digest(key: string): string {
  return createHash('sha256').update(key).digest('base64url');
}
