import type { Pool } from 'pg';
import type { Caller } from '../accounts/access';
import type { Database } from '../platform/database';
import { nextSlice } from '../platform/next-slice';
import type { Services } from '../platform/services';
import { Meter } from './limits/meter';
import type { Rates } from './limits/rates';
import type { Shares } from './limits/shares';
import { accountOf, requireCaller, type RequestInfo } from './request-info';

/** What the resolvers of one operation, or of one event of a subscription, share. */
export class Context {
  /** Whose share of the process the operation uses. */
  readonly account: string;
  readonly meter: Meter;

  private readonly memory = new Map<object | string, unknown>();
  private rendering: Promise<unknown> = Promise.resolve();

  constructor(
    readonly services: Services,
    readonly rates: Rates,
    readonly shares: Shares,
    readonly requestInfo: RequestInfo,
  ) {
    this.account = accountOf(requestInfo);
    this.meter = new Meter(services.config.limits, this.account);
  }

  get db(): Database {
    return this.services.db;
  }

  get pool(): Pool {
    return this.services.pool;
  }

  /** Refuses with UNAUTHENTICATED if there is none. */
  get caller(): Caller {
    return requireCaller(this.requestInfo);
  }

  /** The value made for this key, which is made now if there is none. */
  remember<Value>(key: object | string, make: () => Value): Value {
    if (!this.memory.has(key)) this.memory.set(key, make());
    return this.memory.get(key) as Value;
  }

  /** Runs the operation's renderings one by one, each in a slice, so that none is begun once its answer is too large. */
  inOrder<Result>(render: () => Promise<Result>): Promise<Result> {
    const rendered = this.rendering.then(async () => {
      await nextSlice(this.account);
      this.meter.check();
      return render();
    });
    this.rendering = rendered.catch(() => {});
    return rendered;
  }

  /** A context for the same caller that has loaded and spent nothing. */
  afresh(): Context {
    return new Context(this.services, this.rates, this.shares, this.requestInfo);
  }

  /** Drops all that was loaded. The schema calls this around every mutation. */
  forget(): void {
    this.memory.clear();
  }
}
