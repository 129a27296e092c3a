import type { Caller } from '../accounts/access';
import type { Database } from '../platform/database';
import type { Services } from '../platform/services';
import type { Rates } from './limits/rates';
import { requireCaller, type RequestInfo } from './request-info';

/** What the resolvers of one operation share. */
export class Context {
  /** How large the answer has grown: see limits/meter-answer.ts. */
  answerValues = 0;

  private readonly memory = new Map<object, unknown>();

  constructor(
    readonly services: Services,
    readonly rates: Rates,
    readonly requestInfo: RequestInfo,
  ) {}

  get db(): Database {
    return this.services.db;
  }

  /** Refuses with UNAUTHENTICATED if there is none. */
  get caller(): Caller {
    return requireCaller(this.requestInfo);
  }

  /** The value made for this key, which is made now if there is none. */
  remember<Value>(key: object, make: () => Value): Value {
    if (!this.memory.has(key)) this.memory.set(key, make());
    return this.memory.get(key) as Value;
  }

  /** Drops all that was loaded. The schema calls this around every mutation and before every event. */
  forget(): void {
    this.memory.clear();
  }
}
